import { UsageError, type Files, type Snapshot, type StarterOptions } from '../model/index.js';
import { formatNamed } from './catalogue.js';
import { loadConfig } from './config/load.js';
import type { Options } from './options.js';
import { Revision } from './revision.js';

const SPECIAL_OPTIONS = ['category', 'semantic', 'preset'] as const;

export interface Starter {
  readonly files: Files;
  /** The configuration that the files need and do not yet have, as YAML. */
  readonly needs: string | null;
}

/** The files of a new board, written to suit the configuration in force. */
export async function starterFor(
  snapshot: Snapshot,
  options: Options & StarterOptions & { readonly format: string },
): Promise<Starter> {
  const format = formatNamed(options.format);
  const parts = await format.load.starter();
  const unfit = SPECIAL_OPTIONS.find(
    (name) => options[name] && !parts.starterOptions?.includes(name),
  );
  if (unfit) throw new UsageError(`--${unfit} does not apply to ${format.name}. Leave it out.`);

  const { config, problems } = await loadConfig(await Revision.open(snapshot), options);
  const [problem] = problems;
  if (problem) throw new UsageError(`${problem.at.path}:${problem.at.line}: ${problem.message}`);

  const { path, category, prefix, semantic, preset } = options;
  const settings = config.settings[format.name] as { preset?: string } | undefined;
  const files = parts.starter({ path, category, prefix, semantic, preset }, settings);
  const isInForce = preset === undefined || preset === (settings?.preset ?? 'standard');
  return { files, needs: isInForce ? null : `${format.name}:\n  preset: ${preset}\n` };
}
