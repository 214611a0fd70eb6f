import type { Location, Value } from '../../../model/index.js';
import { readBoxLine, type BoxLine } from '../../../readers/boxes/index.js';
import { partOf, withoutMarkup } from '../../../readers/table/index.js';
import { withoutEscapes } from '../../../text/escapes.js';
import { lineOf, locateLine } from '../../../text/locate.js';
import type { Heading } from '../../../text/markdown/document.js';
import type { IdScheme } from '../settings/ids.js';
import { keyOf, LABELS } from '../settings/labels.js';
import { labelAt, type LabelIndex } from './label-index.js';
import { lineFrom, unescaped, type Lines, type Source } from './source.js';

interface Entry {
  readonly id: Value | null;
  readonly title: string;
  readonly at: Location;
}

/** `#### 1. Title (AB001-1)` is numbered, and `#### AB001-1: Title` is titled. */
interface SubtaskHeading extends Entry {
  readonly form: 'numbered' | 'titled';
  readonly depth: number;
}

export interface SubtaskSection extends SubtaskHeading {
  readonly lines: Lines;
  readonly labelIndex: LabelIndex;
}

interface Checkbox extends Entry {
  readonly form: 'checkbox';
  readonly lines: Lines;
  readonly box: BoxLine;
  readonly checked: boolean;
  /** The nearest label or heading above it, by `keyOf`. */
  readonly under: string;
  /** It is under the Subtasks label. */
  readonly listed: boolean;
}

export type Subtask = SubtaskSection | Checkbox;

const ID_IN_PARENTHESES = /\(([^()\s]+)\)/g;
const ID_LAST = /\\?\[([^[\]\s]+?)\\?\][^\p{L}\p{N}[]*$/u;
const ID_FIRST = /^\*\*([^*:\s]+):?\*\*:?/;

/** Splits `ID: Title`. */
export function splitHeading({ content }: Heading): { id: Value; title: string } | null {
  const colon = content.text.indexOf(':');
  if (colon < 1) return null;
  const id = unescaped(withoutMarkup(partOf(content, 0, content.text.slice(0, colon).trimEnd())));
  const title = content.text.slice(colon + 1).replace(/^\*\* /, '');
  return { id, title: withoutEscapes(title.trim()) };
}

export function readSubtaskHeading(heading: Heading, ids: IdScheme): SubtaskHeading | null {
  const { depth, content } = heading;
  const titled = depth >= 3 ? splitHeading(heading) : null;
  if (titled && ids.parentOf(titled.id.text) !== null) {
    return { form: 'titled', depth, at: content.at, ...titled };
  }
  const number = depth >= 4 ? /^\d+\\?\.(?!\d)/.exec(content.text)?.[0] : undefined;
  if (number === undefined) return null;
  const entry = [...content.text.matchAll(ID_IN_PARENTHESES)].findLast(
    (match) => idIn(content, match, ids) !== null,
  );
  if (!entry && depth > 4) return null;
  const title = withoutEscapes(content.text.slice(number.length, entry?.index).trim());
  return { form: 'numbered', depth, at: content.at, id: idIn(content, entry, ids), title };
}

export function readCheckboxes(source: Source, [first, last]: Lines, ids: IdScheme): Checkbox[] {
  const { visible } = source;
  if (!visible.lines.slice(first - 1, last).some((text) => text.includes('['))) return [];
  const checkboxes: Checkbox[] = [];
  let under = '';
  let listed = false;
  for (let line = first; line <= last; line++) {
    const label = labelAt(visible, line);
    const title = label ?? source.headings.get(line)?.content;
    if (title) {
      under = keyOf(title.text);
      listed = label !== null && under === keyOf(LABELS.subtasks);
    }
    const box = readBoxLine(visible, line);
    if (!box || box.kind === 'other' || box.content.text === '') continue;

    const content = lineFrom(source, line, box.content.at.column - 1);
    const match = [ID_FIRST, ID_LAST]
      .map((pattern) => pattern.exec(content.text))
      .find((candidate) => idIn(content, candidate, ids) !== null);
    // Without an id, a numbered or quoted item, or a box such as [~], is not taken for a subtask.
    if (!match && (box.kind === 'state' || !/^\s*[-*+]/.test(lineOf(visible, line)))) continue;
    checkboxes.push({
      form: 'checkbox',
      id: idIn(content, match, ids),
      title: withoutEscapes(content.text.replace(match?.[0] ?? '', '').trim()),
      at: locateLine(visible, line),
      lines: [line, line],
      box,
      checked: box.kind === 'ticked',
      under,
      listed,
    });
  }
  return checkboxes;
}

/** The first group of a match in the content, if that is a subtask id. */
function idIn(
  content: Value,
  match: RegExpExecArray | null | undefined,
  ids: IdScheme,
): Value | null {
  if (match?.[1] === undefined) return null;
  const id = unescaped(
    withoutMarkup(partOf(content, match.index + match[0].indexOf(match[1]), match[1])),
  );
  return ids.parentOf(id.text) === null ? null : id;
}
