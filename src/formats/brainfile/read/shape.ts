import type { DateValue } from '../../../model/index.js';
import { certainMatch } from '../../../text/nearest.js';
import { listOf } from '../../../text/wording.js';
import type { YamlNode, YamlScalar } from '../../../text/yaml/index.js';

/** What a value must look like. */
export interface Shape {
  /** Completes "Write …". */
  readonly expected: string;
  accepts(node: YamlNode): boolean;
  /** The text to write instead, where that is certain. */
  mend?(node: YamlScalar): string | undefined;
  /** Brainfile's own linter insists on it. */
  readonly enforced?: boolean;
  readonly required?: boolean;
  /** The rule that reports it, where it has one of its own. */
  readonly rule?: string;
  /** The shared date rule judges the text. */
  readonly date?: DateValue['form'];
  /** For each item of a list, or each value of a mapping. */
  readonly each?: Shape;
  readonly fields?: ReadonlyMap<string, Shape>;
}

export type Fields = Readonly<Record<string, Shape>>;

export const enforced = (shape: Shape): Shape => ({ ...shape, enforced: true });
export const required = (shape: Shape): Shape => ({ ...shape, required: true });
export const essential = (shape: Shape): Shape => enforced(required(shape));

function scalar(expected: string, test: (node: YamlScalar) => boolean): Shape {
  return { expected, accepts: (node) => node.kind === 'scalar' && test(node) };
}

/** Brainfile's YAML reader turns these into dates unless they are quoted. */
const YAML_DATE = /^\d{4}-\d\d-\d\d(?:[Tt ]\d\d?:\d\d:\d\d(?:\.\d*)?(?: ?(?:Z|[-+][\d:]+))?)?$/;

function isString({ value, plain, text }: YamlScalar): boolean {
  return typeof value === 'string' && !(plain && YAML_DATE.test(text));
}

function textual(test: (text: string) => boolean): Shape {
  return {
    ...scalar('text', (node) => isString(node) && test(node.text)),
    mend: ({ text, plain }) => (plain && text !== '' ? `'${text}'` : undefined),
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

export function oneOf(words: readonly string[], rule?: string): Shape {
  return {
    ...scalar(listOf(words, 'or'), ({ text }) => words.includes(text)),
    mend: ({ text }) => certainMatch(text, words),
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
