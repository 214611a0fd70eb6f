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

export interface Config {
  readonly files: readonly FilesEntry[];
  readonly ignore: readonly string[];
  readonly failOn: FailOn;
  /** By rule id, `FORMAT/*` or `tag:NAME`, in the order of the file. */
  readonly rules: ReadonlyMap<string, Level>;
  readonly policy: Policy;
  /** Each format's section, by the format's name. */
  readonly settings: Readonly<Record<string, unknown>>;
}

export const DEFAULT_CONFIG: Config = {
  files: [],
  ignore: [],
  failOn: 'new-errors',
  rules: new Map(),
  policy: NO_POLICY,
  settings: {},
};

export function ignoredBy(config: Config): PathTest {
  const ignored = matching(config.ignore);
  return (path) => /(?:^|\/)node_modules\//.test(path) || ignored(path);
}
