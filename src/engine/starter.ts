import { UsageError } from '../model/index.js';
import type { Files, Snapshot, StarterOptions, TextFile } from '../model/index.js';
import { formatNamed } from './config/catalogue.js';
import { ignoredBy, type Config } from './config/config.js';
import { loadConfig } from './config/load.js';
import { findBoards } from './boards/discovery.js';
import type { Options } from './options.js';
import { Revision } from './revisions/revision.js';

const SPECIAL_OPTIONS = ['category', 'semantic', 'preset'] as const;

export interface Starter {
  readonly files: Files;
  /** The preset that the files are written for, if the configuration does not have it yet. */
  readonly preset: NeededPreset | null;
  /** The boards that the repository already has, by their file or folder. */
  readonly existing: readonly { readonly path: string; readonly format: string }[];
}

export interface NeededPreset {
  readonly name: string;
  /** Why it was picked, unless it was asked for. */
  readonly explanation?: string;
  /** The text that sets it at the end of the configuration file. Null if none would. */
  readonly addition: string | null;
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

  const revision = await Revision.open(snapshot);
  const { config, file, problems } = await loadConfig(revision, options);
  const [problem] = problems;
  if (problem) throw new UsageError(`${problem.at.path}:${problem.at.line}: ${problem.message}`);

  const settings = config.settings[format.name] as { preset?: string } | undefined;
  const picked = settings ? undefined : parts.pickPreset?.(options, revision.paths);
  const name = options.preset ?? picked?.name;
  let preset: NeededPreset | null = null;
  if (name !== undefined && name !== (settings?.preset ?? 'standard')) {
    const section = `${format.name}:\n  preset: ${name}\n`;
    const addition = file ? await appendable(file, section, revision) : section;
    // A preset that was picked automatically is dropped if it cannot be added to the configuration,
    // as the new files would then fail the check.
    if (addition !== null || !picked) preset = { name, addition, explanation: picked?.explanation };
  }

  const { path, category, prefix, semantic } = options;
  const files = parts.starter({ path, category, prefix, semantic, preset: preset?.name }, settings);
  return { files, preset, existing: await existingBoards(revision, config) };
}

async function existingBoards(revision: Revision, config: Config): Promise<Starter['existing']> {
  const query = { config, ignored: ignoredBy(config), candidates: revision.paths };
  const boards = await findBoards(revision, query);
  return boards.map(({ plan, format }) => ({ path: plan.key, format: format.name }));
}

/**
 * The text to append to a configuration file to add a section. Null if the result would not be
 * valid.
 */
async function appendable(
  file: TextFile,
  section: string,
  revision: Revision,
): Promise<string | null> {
  const quirks = file.quirks.map(({ kind }) => kind);
  if (quirks.some((kind) => kind.startsWith('utf-16'))) return null;
  const text = file.text === '' || file.text.endsWith('\n') ? section : `\n${section}`;
  const configFile = { path: file.path, content: new TextEncoder().encode(file.text + text) };
  const { problems } = await loadConfig(revision, { configFile });
  if (problems.length > 0) return null;
  return quirks.includes('crlf') ? text.replaceAll('\n', '\r\n') : text;
}
