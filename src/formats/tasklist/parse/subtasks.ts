import type { Edit, Location, Value } from '../../../model/index.js';
import { partOf, withoutMarkup } from '../../../readers/table/index.js';
import { lineOf, locate, locateLine, valueAt } from '../../../text/locate.js';
import type { Heading } from '../../../text/markdown/document.js';
import type { IdScheme } from '../settings/ids.js';
import { LABELS } from '../settings/labels.js';
import { keyOf, labelAt, type Passage } from './passage.js';
import type { Lines, Source } from './source.js';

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
  readonly passage: Passage;
}

interface Checkbox extends Entry {
  readonly form: 'checkbox';
  readonly box: Location;
  readonly checked: boolean;
  readonly indented: boolean;
  /** The nearest label above it is Subtasks. */
  readonly listed: boolean;
  /** Set if GitHub would not show a box. */
  readonly fix: Edit | null;
}

export type Subtask = SubtaskSection | Checkbox;

const CHECKBOX = /^([ \t]*)([-*+])([ \t]*)(\[ {0,2}[xX]? {0,2}\])(?![(:[])([ \t]*)(?=\S)/;
const ID_IN_PARENTHESES = /\(([^()\s]+)\)/g;
const ID_LAST = /\[([^[\]\s]+)\][^\p{L}\p{N}[]*$/u;
const ID_FIRST = /^\*\*([^*:\s]+):?\*\*:?/;

/** Splits `ID: Title`. */
export function splitHeading({ content }: Heading): { id: Value; title: string } | null {
  const colon = content.text.indexOf(':');
  if (colon < 1) return null;
  const id = withoutMarkup(partOf(content, 0, content.text.slice(0, colon).trimEnd()));
  const title = content.text.slice(colon + 1).replace(/^\*\* /, '');
  return { id, title: title.trim() };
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
  const title = content.text.slice(number.length, entry?.index).trim();
  return { form: 'numbered', depth, at: content.at, id: idIn(content, entry, ids), title };
}

export function readCheckboxes(source: Source, [first, last]: Lines, ids: IdScheme): Checkbox[] {
  const { visible } = source;
  if (!visible.lines.slice(first - 1, last).some((text) => CHECKBOX.test(text))) return [];
  const checkboxes: Checkbox[] = [];
  let listed = false;
  for (let line = first; line <= last; line++) {
    const label = labelAt(visible, line);
    if (label || source.headings.has(line))
      listed = keyOf(label?.text ?? '') === keyOf(LABELS.subtasks);
    const match = CHECKBOX.exec(lineOf(visible, line));
    if (!match) continue;

    const [opening, indent = '', bullet = '', before = '', box = '', after = ''] = match;
    const content = valueAt(visible, line, opening.length);
    const entry = [ID_FIRST, ID_LAST]
      .map((pattern) => pattern.exec(content.text))
      .find((candidate) => idIn(content, candidate, ids) !== null);
    const checked = /x/i.test(box);
    const isRendered = before !== '' && box.length === 3 && after !== '';
    const boxStart = indent.length + bullet.length + before.length;
    const fix = {
      at: locate(visible, line, indent.length, opening.length),
      text: `${bullet} [${box.slice(1, -1).trim() || ' '}] `,
    };
    checkboxes.push({
      form: 'checkbox',
      id: idIn(content, entry, ids),
      title: content.text.replace(entry?.[0] ?? '', '').trim(),
      at: locateLine(visible, line),
      box: locate(visible, line, boxStart, boxStart + box.length),
      checked,
      indented: indent !== '',
      listed,
      fix: isRendered ? null : fix,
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
  const id = withoutMarkup(partOf(content, match.index + match[0].indexOf(match[1]), match[1]));
  return ids.parentOf(id.text) === null ? null : id;
}
