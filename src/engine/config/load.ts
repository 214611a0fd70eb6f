import type { ParserProblem, TextFile } from '../../model/index.js';
import { startOf } from '../../text/locate.js';
import { readTextFile } from '../../text/text-file.js';
import type { Options } from '../options.js';
import type { Revision } from '../revisions/revision.js';
import { CONFIG_PATH, CONFIG_PATHS, DEFAULT_CONFIG, type Config } from './config.js';

/** If there are problems, `config` holds only the defaults and must not be used. */
export interface LoadedConfig {
  readonly file: TextFile | undefined;
  readonly config: Config;
  readonly problems: readonly ParserProblem[];
}

export async function loadConfig(revision: Revision, options: Options): Promise<LoadedConfig> {
  const { configFile, extraRules = [] } = options;
  const file = configFile
    ? readTextFile(configFile.path, configFile.content)
    : await configFileIn(revision, options);
  if (!file) return { file, config: DEFAULT_CONFIG, problems: [] };
  // Most runs have no configuration, and need not load its schema.
  const { parseConfig } = await import('./parse.js');
  return { file, ...(await parseConfig(file, extraRules)) };
}

export async function configFileIn(
  revision: Revision,
  options: Options,
): Promise<TextFile | undefined> {
  const paths = configPaths(options);
  await revision.listing.openTowards(paths);
  const path = paths.find((each) => revision.has(each));
  return path === undefined ? undefined : revision.file(path);
}

/** A note on a configuration that is not read, because there is one with the other extension. */
export function shadowedConfig(revision: Revision, options: Options): string[] {
  if (options.configFile) return [];
  const [read, unread] = configPaths(options).filter((path) => revision.has(path));
  return read && unread
    ? [`${unread} is not read, since there is ${read}. Keep one of the two.`]
    : [];
}

function configPaths({ configPath = CONFIG_PATH }: Options): string[] {
  return configPath === CONFIG_PATH ? CONFIG_PATHS : [configPath];
}

/** The default configuration is optional. One that is asked for by name must exist. */
export function missingConfig({ configPath = CONFIG_PATH }: Options): ParserProblem[] {
  if (configPath === CONFIG_PATH) return [];
  const message = 'This configuration file does not exist. Create it, or correct its path.';
  return [{ rule: 'config-invalid', at: startOf(configPath), message }];
}
