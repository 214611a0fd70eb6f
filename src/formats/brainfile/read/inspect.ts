import type { DateValue, ParserProblem, Location, TextFile } from '../../../model/index.js';
import { lineOf, valueAt } from '../../../text/locate.js';
import { quote, shorten } from '../../../text/wording.js';
import type { YamlEntry, YamlMap, YamlNode } from '../../../text/yaml/index.js';
import { entryOf, looseKey } from './keys.js';
import type { Shape } from './shape.js';

export interface Inspection {
  readonly problems: readonly ParserProblem[];
  readonly dates: readonly DateValue[];
}

export interface Subject {
  readonly file: TextFile;
  /** How a message opens. */
  readonly name: string;
  /** Where to report a key that it lacks. */
  readonly at: Location;
}

/** Keys without which Brainfile misplaces or loses tasks, besides the required ones. */
const STRUCTURAL_KEYS = new Set(['tasks', 'archive', 'column']);

/** Compares a value with its shape, down to the leaves. */
export function inspect(node: YamlNode, shape: Shape, subject: Subject): Inspection {
  const inspector = new Inspector(subject);
  inspector.visit(node, shape, '', subject.at);
  return inspector;
}

class Inspector implements Inspection {
  readonly problems: ParserProblem[] = [];
  readonly dates: DateValue[] = [];

  constructor(private readonly subject: Subject) {}

  /** @param field The keys that lead here. List positions are left out, as they shift. */
  visit(node: YamlNode, shape: Shape, field: string, start: Location): void {
    if (!shape.accepts(node)) this.reportMismatch(node, shape, field);
    else if (node.kind === 'map') this.visitMap(node, shape, field, start);
    else if (node.kind === 'list') {
      if (shape.each)
        for (const item of node.items) this.visit(item, shape.each, `${field}[]`, item.at);
    } else if (shape.date)
      this.dates.push({ field, text: node.text, at: node.at, form: shape.date });
  }

  private visitMap(map: YamlMap, shape: Shape, field: string, start: Location): void {
    const within = (key: string): string => (field === '' ? key : `${field}.${shorten(key, 80)}`);
    for (const [key, entry] of map.entries) {
      const inner = shape.fields?.get(key) ?? shape.each;
      if (inner) this.visit(entry.value, inner, within(key), entry.key.at);
      else this.checkSpelling(entry, map, shape);
      if (key === 'title' || key === 'description') this.checkTruncation(entry.value, within(key));
    }
    for (const [key, inner] of shape.fields ?? []) {
      if (!inner.required || entryOf(map, key)) continue;
      this.problems.push({
        rule: inner.rule ?? (inner.enforced ? 'field-missing' : 'brainfile/unexpected-value'),
        at: start,
        value: within(key),
        message: `${this.subject.name}${field && `: ${spoken(field)}`} has no ${key}. Add it, as ${inner.expected}.`,
      });
    }
  }

  private reportMismatch(node: YamlNode, shape: Shape, field: string): void {
    const found = describe(node);
    const mended = node.kind === 'scalar' ? shape.mend?.(node) : undefined;
    const { at } = node;
    const isVerbatim = node.kind === 'scalar' && at.endColumn - at.column === node.text.length;
    this.problems.push({
      rule:
        shape.rule ?? (shape.enforced ? 'brainfile/invalid-type' : 'brainfile/unexpected-value'),
      at,
      value: `${field}: ${found}`,
      message: `${this.subject.name}${field && `: ${spoken(field)}`} is ${found}. Write ${mended ?? shape.expected}.`,
      fix: mended !== undefined && isVerbatim ? { at, text: mended } : undefined,
    });
  }

  private checkSpelling({ key }: YamlEntry, map: YamlMap, shape: Shape): void {
    const loose = looseKey(key.text);
    for (const [known, { required }] of shape.fields ?? []) {
      if (looseKey(known) !== loose) continue;
      const isSole = entryOf(map, known)?.key === key;
      this.problems.push({
        rule: 'brainfile/misspelled-key',
        at: key.at,
        value: key.text,
        message: `${this.subject.name}: Brainfile ignores the key ${quote(key.text)}. Write ${known}.`,
        fix: isSole ? { at: key.at, text: known } : undefined,
        severity: isSole && (required ?? STRUCTURAL_KEYS.has(known)) ? 'warning' : undefined,
      });
    }
  }

  private checkTruncation(node: YamlNode, field: string): void {
    if (node.kind !== 'scalar' || !node.plain || node.value === null) return;
    const { file, name } = this.subject;
    const { line, endColumn } = node.at;
    if (!/^ +#\d/.test(lineOf(file, line).slice(endColumn - 1))) return;
    const lost = valueAt(file, line, endColumn - 1);
    this.problems.push({
      rule: 'brainfile/truncated-value',
      at: lost.at,
      value: `${field}: ${lost.text}`,
      message: `${name}: YAML drops ${quote(lost.text)} from ${spoken(field)} as a comment. Put the whole text in quotes.`,
    });
  }
}

/** `columns[].id` is "id in an entry of columns". */
function spoken(field: string): string {
  const [list = '', rest] = field.split(/\[\]\.?/);
  if (rest === undefined) return field;
  return `${rest && `${rest} in `}an entry of ${list}`;
}

function describe(node: YamlNode): string {
  if (node.kind === 'map') return 'a mapping';
  if (node.kind === 'list') return node.items.length > 0 ? 'a list' : 'an empty list';
  if (node.text.trim() === '') return 'empty';
  return typeof node.value === 'string'
    ? quote(node.text)
    : `the ${typeof node.value} ${shorten(node.text, 80)}`;
}
