import type { TextFile, Value } from '../../../model/index.js';
import { withoutEscapes } from '../../../text/escapes.js';
import { locate, valueAt } from '../../../text/locate.js';
import type { Line } from './lines.js';

export const FIELD_NAMES = ['added', 'resolved', 'dep', 'ref', 'spec', 'conflict', 'note'] as const;
export type FieldName = (typeof FIELD_NAMES)[number];

export interface Field {
  readonly name: FieldName;
  /** The name as it is written, which may be in another case. */
  readonly label: Value;
  readonly value: Value;
  readonly line: Line;
  /** The lines of a note that goes on below its label. */
  readonly block: readonly Line[];
}

/** What a task's own line says. */
export interface Headline {
  readonly line: Line;
  /** With its brackets, and without escapes. */
  readonly box: Value;
  readonly id: Value | null;
  readonly title: string;
  readonly tags: readonly Value[];
}

/** A task as it is written. */
export interface Item extends Headline {
  readonly fields: readonly Field[];
  readonly children: readonly Item[];
  /**
   * A line that frame does not read ends the task's fields early, so a field that seems to be
   * missing may be below that line.
   */
  readonly interrupted: boolean;
}

export function readHeadline(file: TextFile, line: Line): Headline {
  const { text } = line;
  const number = line.at.line;
  const boxStart = text.search(/\\?\[/);
  // The mark of a task's box may itself be a bracket.
  const boxEnd = text.indexOf(']', boxStart + (line.isTask ? '[ '.length : 0)) + 1;
  const quoted = /^ ?`([^`]*)`/.exec(text.slice(boxEnd));
  const titleStart = boxEnd + (quoted?.[0].length ?? 0);
  const idText = quoted?.[1] ?? '';
  const idPlace = locate(file, number, titleStart - 1 - idText.length, titleStart - 1);

  const tags: Value[] = [];
  let titleEnd = text.length;
  while (titleEnd > titleStart) {
    const wordStart = Math.max(text.lastIndexOf(' ', titleEnd - 1) + 1, titleStart);
    const word = valueAt(file, number, wordStart, titleEnd);
    const plain = withoutEscapes(word.text);
    if (isTag(plain)) tags.push({ ...word, text: plain });
    else if (word.text !== '') break;
    titleEnd = wordStart - 1;
  }
  const box = valueAt(file, number, boxStart, boxEnd);
  return {
    line,
    box: box.text.length > '[ ]'.length ? { ...box, text: withoutEscapes(box.text) } : box,
    id: idText === '' ? null : { text: idText, at: idPlace },
    title: withoutEscapes(text.slice(titleStart, titleEnd).trim()),
    tags: tags.reverse(),
  };
}

function isTag(word: string): boolean {
  return /^#[^#]+$/.test(word);
}

/** Reads `- name: value`, whatever the name. */
export function readLabelled(file: TextFile, line: Line): Pick<Field, 'label' | 'value'> | null {
  const colon = line.text.indexOf(':');
  if (colon === -1 || !line.text.startsWith('- ', line.indent)) return null;
  return {
    label: valueAt(file, line.at.line, line.indent + '- '.length, colon),
    value: valueAt(file, line.at.line, colon + 1),
  };
}

export function fieldNamed(label: string): FieldName | undefined {
  return FIELD_NAMES.find((name) => name === label.toLowerCase());
}

export function fieldsOf(item: Item, name: FieldName): Field[] {
  return item.fields.filter((field) => field.name === name);
}

/** The entries of a field that holds a list, however often the field is repeated. */
export function entriesOf(item: Item, name: FieldName): Value[] {
  return fieldsOf(item, name).flatMap(({ value: { text, at } }) =>
    Array.from(text.matchAll(/[^,\s][^,]*/g), (match) => {
      const entry = match[0].trimEnd();
      const column = at.column + match.index;
      return {
        text: withoutEscapes(entry),
        at: { ...at, column, endColumn: column + entry.length },
      };
    }),
  );
}

/** Each item followed by its subtasks. */
export function withSubtasks(items: readonly Item[]): Item[] {
  return items.flatMap((item) => [item, ...withSubtasks(item.children)]);
}
