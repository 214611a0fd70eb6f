import { LimitError } from '../../model/index.js';
import type { FailOn, Level, ParserProblem, Location, Rule, TextFile } from '../../model/index.js';
import { startOf } from '../../text/locate.js';
import {
  childOf,
  isNull,
  itemsOf,
  readYaml,
  toPlain,
  type YamlNode,
} from '../../text/yaml/index.js';
import { rulesCovering } from './catalogue.js';
import { DEFAULT_CONFIG, type Config } from './config.js';
import { explainIssues } from './messages.js';
import { settingsByPath, type Layer } from './overrides.js';
import type { WrittenPolicy } from './policy.js';
import { GROUP_KEYS, readLevels } from './rule-levels.js';
import { configSchema, toJsonSchema } from './schema.js';

interface WrittenLayer {
  readonly rules?: Readonly<Record<string, Level | 'warn'>>;
  readonly policy?: WrittenPolicy;
}

/** What the schema lets through. */
interface Written extends WrittenLayer, Partial<Pick<Config, 'files' | 'ignore'>> {
  readonly 'fail-on'?: FailOn;
  readonly overrides?: readonly (WrittenLayer & { readonly files: readonly string[] })[];
}

interface Parsed {
  readonly config: Config;
  readonly problems: readonly ParserProblem[];
}

export async function parseConfig(file: TextFile, extraRules: readonly Rule[]): Promise<Parsed> {
  const root = readRoot(file);
  if (root === null) return { config: DEFAULT_CONFIG, problems: [] };
  if ('message' in root) return broken([root]);

  const overrideNodes = itemsOf(childOf(root, 'overrides'));
  const ruleKeys = [root, ...overrideNodes].flatMap(ruleKeysOf);
  const ids = ruleKeys.filter((key) => !GROUP_KEYS.includes(key));
  const rules = [...(await rulesCovering(ids)), ...extraRules];
  const schema = await configSchema(rules, ruleKeys);
  const result = schema.safeParse(withoutEmptySections(root));
  if (!result.success) {
    return broken(
      explainIssues(result.error.issues, { root, schema: toJsonSchema(schema), rules }),
    );
  }
  const {
    files,
    ignore,
    rules: levels,
    policy,
    overrides: written = [],
    'fail-on': failOn,
    ...settings
  } = result.data as Written;
  const top = readLayer({ rules: levels, policy }, root);
  const overrides = written.map((each, index) => ({
    files: each.files,
    ...readLayer(each, overrideNodes[index]),
  }));
  const config: Config = {
    files: files ?? [],
    ignore: ignore ?? [],
    failOn: failOn ?? DEFAULT_CONFIG.failOn,
    overrides: overrides.map(({ files }) => files),
    settingsAt: settingsByPath(top, overrides),
    agents: [top, ...overrides].flatMap(({ policy }) => policy?.agents ?? []),
    settings,
  };
  return { config, problems: [] };
}

function readLayer({ rules = {}, policy }: WrittenLayer, node: YamlNode | undefined): Layer {
  return { levels: readLevels(rules, ruleKeysOf(node)), policy };
}

/** The keys under a layer's `rules`, in the order of the file. */
function ruleKeysOf(layer: YamlNode | undefined): string[] {
  const node = childOf(layer, 'rules');
  return node?.kind === 'map' ? [...node.entries.keys()] : [];
}

function readRoot(file: TextFile): YamlNode | { at: Location; message: string } | null {
  const unread = (line: number, reason: string): { at: Location; message: string } => ({
    at: startOf(file.path, line),
    message: `The configuration could not be read: ${reason}`,
  });
  if (file.unreadable) return unread(file.unreadable.line, file.unreadable.reason);
  try {
    const { root, error } = readYaml(file);
    if (!error) return root && !isNull(root) ? root : null;
    return { at: error.at, message: `The configuration is not valid YAML. ${error.reason}` };
  } catch (thrown) {
    if (!(thrown instanceof LimitError)) throw thrown;
    return unread(thrown.line, thrown.message);
  }
}

/** Commenting out all that is under `rules:` should not break the file. */
function withoutEmptySections(root: YamlNode): unknown {
  if (root.kind !== 'map') return toPlain(root);
  return Object.fromEntries(
    [...root.entries].map(([key, { value }]) => [key, toPlain(value) ?? undefined]),
  );
}

function broken(problems: readonly Omit<ParserProblem, 'rule'>[]): Parsed {
  const filed = problems.map((problem) => ({ ...problem, rule: 'config-invalid' as const }));
  return { config: DEFAULT_CONFIG, problems: filed };
}
