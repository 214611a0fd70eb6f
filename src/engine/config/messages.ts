import type { core } from 'zod/mini';
import type { Problem, Rule } from '../../model/index.js';
import { nearest } from '../../text/nearest.js';
import { didYouMean, listOf, quote, someOf } from '../../text/wording.js';
import { childOf, nearestNode, type YamlNode, type YamlPath } from '../../text/yaml/index.js';
import { unknownRule } from './catalogue.js';
import { GROUP_KEYS } from './rule-levels.js';

type Issue = core.$ZodIssue;
type JsonSchema = core.JSONSchema.JSONSchema;

interface Context {
  readonly root: YamlNode;
  readonly schema: JsonSchema;
  readonly rules: readonly Rule[];
}

const TYPES: Readonly<Record<string, string>> = {
  array: 'a list, such as [a, b]',
  tuple: 'a list, such as [a, b]',
  object: 'a set of "key: value" lines',
  record: 'a set of "key: value" lines',
  string: 'text; put it in quotes',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
};
/** What zod says where the schema gives no message. */
const NO_MESSAGE = 'Invalid input';

/** Turns the schema's issues into problems, each on its line and with a hint on what to write. */
export function explainIssues(issues: readonly Issue[], context: Context): Problem[] {
  return issues.flatMap((issue) => {
    if (issue.code === 'unrecognized_keys') {
      return issue.keys.map((key) => unknownKey(key, issue.path, context));
    }
    const inner = issue.code === 'invalid_union' ? branchMeant(issue.errors) : undefined;
    if (inner) {
      const placed = inner.map((each) => ({ ...each, path: [...issue.path, ...each.path] }));
      return explainIssues(placed, context);
    }
    const written = issue.path.reduce<YamlNode | undefined>(childOf, context.root);
    const name = issue.path.length > 0 ? nameAt(issue.path) : 'The configuration';
    const message = written ? explain(issue, name, written) : `${name} is missing. Add it.`;
    return { at: nearestNode(context.root, issue.path).at, message };
  });
}

/** Of a union's branches, the one whose type the value has. */
function branchMeant(branches: readonly Issue[][]): Issue[] | undefined {
  const isWrongType = ({ code, path }: Issue): boolean => code === 'invalid_type' && !path.length;
  return branches.find((issues) => !issues.some(isWrongType)) ?? branches[0];
}

function explain(issue: Issue, name: string, written: YamlNode): string {
  if (issue.message !== NO_MESSAGE) return `${name}: ${issue.message.replace(/\.?$/, '.')}`;
  switch (issue.code) {
    case 'invalid_type':
      return `${name} must be ${TYPES[issue.expected] ?? issue.expected}.`;
    case 'invalid_value': {
      const allowed = issue.values.map(String).filter((value) => value !== 'warn');
      const text = written.kind === 'scalar' ? written.text : '';
      const found = text === '' ? 'this value' : quote(text);
      return `${name}: ${found} is not allowed. Use ${listOf(allowed, 'or')}.${didYouMean(nearest(text, allowed))}`;
    }
    case 'too_small':
      if (written.kind !== 'scalar' || typeof written.value !== 'number') {
        return issue.minimum > 1
          ? `${name} needs a length of at least ${issue.minimum}.`
          : `${name} may not be empty.`;
      }
      return `${name} must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}.`;
    case 'too_big':
      return issue.origin === 'string' || issue.origin === 'array'
        ? `${name} may have a length of at most ${issue.maximum}.`
        : `${name} must be ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}.`;
    default:
      return `${name} does not have the form that this setting takes. See docs/configuration.md.`;
  }
}

function unknownKey(key: string, path: YamlPath, { root, schema, rules }: Context): Problem {
  const map = nearestNode(root, path);
  const at = (map.kind === 'map' ? map.entries.get(key)?.key.at : undefined) ?? map.at;
  if (/^(?:overrides\[\d+\]\.)?rules$/.test(nameAt(path))) {
    const advice = ' The id of a library rule needs a prefix of your own, such as team/.';
    return {
      at,
      message: /^tag:|\*/.test(key) ? unknownGroup(key) : unknownRule(key, rules, advice),
    };
  }

  const known = keysAt(schema, path);
  const home = keysAt(schema, []).find((section) => keysAt(schema, [section]).includes(key));
  const hint =
    home && path.length === 0
      ? ` Put it under "${home}:".`
      : didYouMean(nearest(key, known)) || ` The keys here are ${someOf(known, 12)}.`;
  return { at, message: `There is no setting ${quote(nameAt([...path, key]))}.${hint}` };
}

function unknownGroup(key: string): string {
  const groups = GROUP_KEYS.filter((group) => group.startsWith('tag:') === key.startsWith('tag:'));
  const hint = didYouMean(nearest(key, groups)) || ` Use ${listOf(groups, 'or')}.`;
  return `There is no group of rules ${quote(key)}.${hint}`;
}

function keysAt(schema: unknown, path: YamlPath): string[] {
  if (typeof schema !== 'object' || schema === null) return [];
  const { properties = {}, items, additionalProperties, anyOf } = schema as JsonSchema;
  if (anyOf) return anyOf.flatMap((branch) => keysAt(branch, path));
  const [step, ...rest] = path;
  if (step === undefined) return Object.keys(properties).filter((key) => key !== '$schema');
  return keysAt(properties[String(step)] ?? items ?? additionalProperties, rest);
}

function nameAt(path: YamlPath): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
  return steps.join('').slice(1);
}
