import {
  NO_POLICY,
  type FailOn,
  type FilesEntry,
  type Level,
  type Policy,
} from '../../model/index.js';
import { matching, type PathTest } from './globs.js';

export const CONFIG_PATH = '.github/tasklint.yml';
/** Of these, the first that exists is read. */
export const CONFIG_PATHS = [CONFIG_PATH, '.github/tasklint.yaml'];

/** The part of the configuration that `overrides` can change for some files. */
export interface RuleSettings {
  /**
   * The `rules` at the top of the file, and then those of each override that applies. Each is by
   * rule id, `FORMAT/*` or `tag:NAME`, in the order of the file.
   */
  readonly levels: readonly ReadonlyMap<string, Level>[];
  readonly policy: Policy;
}

export interface Config {
  readonly files: readonly FilesEntry[];
  readonly ignore: readonly string[];
  readonly failOn: FailOn;
  /** The globs of each item of `overrides`. */
  readonly overrides: readonly (readonly string[])[];
  readonly settingsAt: (path: string) => RuleSettings;
  /** Every pattern under `policy.agents`, whichever files it is for. */
  readonly agents: readonly string[];
  /** Each format's section, by the format's name. */
  readonly settings: Readonly<Record<string, unknown>>;
}

const DEFAULT_SETTINGS: RuleSettings = { levels: [], policy: NO_POLICY };

export const DEFAULT_CONFIG: Config = {
  files: [],
  ignore: [],
  failOn: 'new-errors',
  overrides: [],
  settingsAt: () => DEFAULT_SETTINGS,
  agents: [],
  settings: {},
};

export function ignoredBy(config: Config): PathTest {
  const ignored = matching(config.ignore);
  return (path) => /(?:^|\/)node_modules\//.test(path) || ignored(path);
}

/** The test for the paths that the glob of a `files` entry matches. */
export function configuredBy(config: Config): PathTest {
  return matching(config.files.map(({ glob }) => glob));
}
