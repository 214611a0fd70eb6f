import type { OutputUnit } from '@cfworker/json-schema';
import type { ParserProblem } from '../../../../model/index.js';
import { startOf } from '../../../../text/locate.js';
import { quote, shorten, subject } from '../../../../text/wording.js';
import { childOf, textOf, type YamlNode } from '../../../../text/yaml/index.js';
import type { BrainfileTask } from '../../board.js';
import { MUST } from './compile.js';

export interface SchemaProblem extends ParserProblem {
  /** The key that is required and absent, if that is what is wrong. */
  readonly missing?: string;
}

/**
 * Keywords whose error only says that something inside them failed. The inner error is reported
 * instead.
 */
const WRAPPERS = new Set([
  '$ref',
  '$recursiveRef',
  'allOf',
  'if',
  'propertyNames',
  'properties',
  'additionalProperties',
  'unevaluatedProperties',
  'items',
  'prefixItems',
  'additionalItems',
  'unevaluatedItems',
]);
/** An error in one alternative of a choice. The choice's own error is reported instead. */
const WITHIN_CHOICE = /\/(?:anyOf|oneOf)\/\d+\/|(?<!\/properties)\/contains\//;
const CHOICES = new Set(['anyOf', 'oneOf', 'contains']);

/** The errors that are worth a finding. The validator lists each before those inside it. */
export function causes(errors: readonly OutputUnit[]): OutputUnit[] {
  let isInChoice = false;
  return errors.filter(({ keyword, keywordLocation, error }) => {
    // The error of a `false` schema has no location in the schema, so it is classed like the error
    // before it.
    const isAlternative = keyword === 'false' ? isInChoice : WITHIN_CHOICE.test(keywordLocation);
    isInChoice = isAlternative || CHOICES.has(keyword);
    return !isAlternative && !WRAPPERS.has(keyword) && !error.endsWith('dependant schema.');
  });
}

export function schemaProblem(
  error: OutputUnit,
  root: YamlNode,
  schema: string,
  owners: ReadonlyMap<YamlNode | null, BrainfileTask>,
): SchemaProblem {
  let node = root;
  let at = { ...startOf(root.at.path), endColumn: '---'.length + 1 };
  let task = owners.get(root);
  let keys: string[] = [];
  for (const encoded of error.instanceLocation.split('/').slice(1)) {
    const step = decodeURIComponent(encoded).replaceAll('~1', '/').replaceAll('~0', '~');
    const key = node.kind === 'map' ? node.entries.get(step)?.key : undefined;
    node = childOf(node, step) ?? node;
    at = key && (node.kind !== 'scalar' || error.keyword === 'false') ? key.at : node.at;
    if (key) keys.push(step);
    if (owners.has(node)) [task, keys] = [owners.get(node), []];
  }

  const field = shorten(keys.join('.'), 80);
  const found = error.keyword === 'false' ? null : textOf(node);
  const what = [
    task ? subject(task) : 'The board',
    [field, found && quote(found.text)].filter(Boolean).join(' '),
  ];
  const missing = error.keyword === 'required' ? /"(.*)"/s.exec(error.error)?.[1] : undefined;
  const demand = shorten(demandOf(error), 300);
  return {
    rule: 'brainfile/schema-violation',
    task,
    missing,
    at,
    value: `${field} ${found?.text ?? missing ?? ''} ${error.keyword}`,
    message: `${what.filter(Boolean).join(': ')} breaks ${schema}. ${demand}`,
  };
}

/** The validator's sentence, reworded to say what to write. */
function demandOf({ keyword, error }: OutputUnit): string {
  if (keyword === 'false') return 'It is not allowed there, so remove it.';
  return error
    .replace(new RegExp(`^String does not match format "(${MUST}.*)"\\.$`, 's'), 'It $1.')
    .replace(/^Instance does not have required property/, 'Add')
    .replace(/^Instance type "\w+" is invalid\. Expected/, 'Its type must be')
    .replace(/^Instance does not match any of/, 'Use one of')
    .replace(
      /^Instance does not match any subschemas/,
      'It must have one of the forms under "anyOf"',
    )
    .replace(/^Instance/, 'It');
}
