import { type RuleId } from '../../model/index.js';
import type { DateValue, Edit } from '../../model/index.js';
import { isVerbatim } from '../../text/locate.js';
import { certainMatch } from '../../text/nearest.js';
import { listOf, quote, shorten } from '../../text/wording.js';
import type { YamlNode, YamlScalar } from '../../text/yaml/index.js';

/** What a value must look like. */
export interface Shape {
  /** Completes "Write …". */
  readonly expected: string;
  accepts(node: YamlNode): boolean;
  /** The text to write instead, where that is certain. */
  fix?(node: YamlScalar): string | undefined;
  /** The format's own tool refuses anything else. */
  readonly enforced?: boolean;
  readonly required?: boolean;
  /** The rule that reports it, where it has one of its own. */
  readonly rule?: RuleId;
  /** The form of a date. The shared date rule validates the text. */
  readonly date?: DateValue['form'];
  /** For each item of a list, or each value of a mapping. */
  readonly each?: Shape;
  readonly fields?: ReadonlyMap<string, Shape>;
}

export type Fields = Readonly<Record<string, Shape>>;

export const enforced = (shape: Shape): Shape => ({ ...shape, enforced: true });
export const required = (shape: Shape): Shape => ({ ...shape, required: true });

function scalar(expected: string, test: (node: YamlScalar) => boolean): Shape {
  return { expected, accepts: (node) => node.kind === 'scalar' && test(node) };
}

/** js-yaml, which the formats' own tools use, turns these into dates unless they are quoted. */
const YAML_DATE = /^\d{4}-\d\d-\d\d(?:[Tt ]\d\d?:\d\d:\d\d(?:\.\d*)?(?: ?(?:Z|[-+][\d:]+))?)?$/;

function isString({ value, plain, text }: YamlScalar): boolean {
  return typeof value === 'string' && !(plain && YAML_DATE.test(text));
}

function textual(test: (text: string) => boolean): Shape {
  return {
    ...scalar('text', (node) => isString(node) && test(node.text)),
    fix: ({ text, plain }) => (plain && text !== '' ? `'${text}'` : undefined),
  };
}

export const ANYTHING: Shape = { expected: 'a value', accepts: () => true };
export const STRING = textual(() => true);
export const TEXT = textual((text) => text.trim() !== '');
export const SINGLE = scalar('a single value', () => true);
export const BOOLEAN = scalar('true or false', ({ value }) => typeof value === 'boolean');
export const NUMBER = scalar(
  'a number, 0 or more',
  ({ value }) => typeof value === 'number' && value >= 0,
);

export function integerFrom(least: number): Shape {
  return scalar(
    `a whole number, ${least} or more`,
    ({ value }) => Number.isInteger(value) && Number(value) >= least,
  );
}

export function matching(pattern: RegExp, expected: string): Shape {
  return scalar(expected, ({ value, text }) => typeof value === 'string' && pattern.test(text));
}

export function oneOf(words: readonly string[], rule?: RuleId): Shape {
  return {
    ...scalar(listOf(words, 'or'), ({ text }) => words.includes(text)),
    fix: ({ text }) => certainMatch(text, words),
    rule,
  };
}

export function date(form: DateValue['form']): Shape {
  return { ...SINGLE, expected: `a date such as ${form.example}`, date: form };
}

export function list(each?: Shape): Shape {
  return { expected: 'a list', accepts: (node) => node.kind === 'list', each };
}

export function mapping(fields: Fields, each?: Shape): Shape {
  const keys = Object.keys(fields).filter((key) => fields[key]?.required);
  return {
    expected: keys.length > 0 ? `a mapping with ${listOf(keys, 'and')}` : 'a mapping',
    accepts: (node) => node.kind === 'map',
    fields: new Map(Object.entries(fields)),
    each,
  };
}

/** What a message calls a value that is not as expected. */
export function describeValue(node: YamlNode): string {
  if (node.kind === 'map') return 'a mapping';
  if (node.kind === 'list') return node.items.length > 0 ? 'a list' : 'an empty list';
  if (node.text.trim() === '') return 'empty';
  return typeof node.value === 'string'
    ? quote(node.text)
    : `the ${typeof node.value} ${shorten(node.text, 80)}`;
}

/** The correction of a value that does not fit its shape, where that is certain. */
export function shapeFix(node: YamlNode, shape: Shape): Edit | undefined {
  if (node.kind !== 'scalar' || !isVerbatim(node)) return undefined;
  const text = shape.fix?.(node);
  return text === undefined ? undefined : { at: node.at, text };
}

/** Completes "NAME is …": what was found, and what to write. */
export function describeMismatch(node: YamlNode, shape: Shape): string {
  return `${describeValue(node)}. Write ${shapeFix(node, shape)?.text ?? shape.expected}.`;
}
