import { unique } from '../../model/index.js';
import { foldersAbove } from '../../text/paths.js';
import type { Options } from '../options.js';
import type { Revision } from '../revisions/revision.js';
import { CONFIG_PATH, CONFIG_PATHS } from './config.js';

/** A note on each configuration in a subfolder that lies above a checked file, and was not read. */
export function nestedConfigs(
  revision: Revision,
  checked: readonly { readonly path: string }[],
  { configFile, configPath = CONFIG_PATH }: Options,
): string[] {
  // A user who names a configuration file knows which one applies, and needs no note.
  if (configFile || configPath !== CONFIG_PATH) return [];
  return unique(checked.flatMap(({ path }) => foldersAbove(path)))
    .filter((folder) => folder !== '')
    .flatMap((folder) => CONFIG_PATHS.map((name) => `${folder}/${name}`))
    .filter((path) => revision.has(path))
    .map(
      (path) =>
        `${path} does not apply here or to a pull request: only ${CONFIG_PATH} at the root does. Move its rules there, under "overrides".`,
    );
}
