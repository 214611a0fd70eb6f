import { extend } from '../../model/index.js';
import type { TextFile, Value } from '../../model/index.js';
import { lineOf, locate, valueAt } from '../../text/locate.js';

const MARKER = /^([ \t>]*)([-*+]|\d{1,9}[.)])([ \t]*)(?=\\?\[)/;
/**
 * Brackets around one character or none, and Kiro's star. A formatter may have escaped any of it.
 * It is no box if what follows makes it a link or a link's definition, and a star that opens
 * emphasis is not Kiro's.
 */
const BOX =
  /^(\\?\[ {0,3}(?:\\?([^\s\\\]]\ufe0f?) {0,3})?\\?\])(?![([:])(\\?\*(?![^\s\d].*\*))?([ \t]*)/u;
/** The marks to which Obsidian, Kiro and other tools give a meaning, and symbols such as ✓. */
const STATE_MARK = /^[-~/>!?*\p{So}\p{Extended_Pictographic}]/u;

/** A box, or something close to one. `text` is its brackets as written. */
export interface Box extends Value {
  /** The character between the brackets, or a space if there is none. */
  readonly mark: string;
  /** `state` is `[-]`, `[~]` and the like. `other` may well be no box: `[1]`, `[P]`, `[]string`. */
  readonly kind: 'empty' | 'ticked' | 'state' | 'other';
  /** A star follows it, which is how Kiro marks an optional task. */
  readonly starred: boolean;
  /** All that comes before the item's text, the spaces after the box included. */
  readonly opening: Value;
  /** `opening` with the box in its usual form, and a space added on each side that lacks one. */
  readonly proper: string;
  /** The rest of the line, which may be empty. */
  readonly content: Value;
}

/** A box that follows a list marker. `opening` starts at the marker. */
export interface BoxLine extends Box {
  /** Empty for a bare box, and where a format takes a symbol or a heading for a box. */
  readonly marker: string;
  /** The line starts with the box, as when its dash was deleted. */
  readonly isBare?: boolean;
  /** How many spaces, tabs and `>` come before the marker. */
  readonly indent: number;
}

/**
 * Reads a line that starts with a list marker and a box, however they are spaced. The box is well
 * formed if `opening.text` equals `proper`. The caller knows whether the line is code.
 */
export function readBoxLine(file: TextFile, line: number): BoxLine | null {
  const match = MARKER.exec(lineOf(file, line));
  if (!match) return null;
  const [whole, indent = '', marker = '', gap = ''] = match;
  const box = readBox(file, line, whole.length);
  if (!box) return null;
  const end = box.opening.at.endColumn - 1;
  // `*[x]*` is emphasis.
  if (gap === '' && marker === '*' && lineOf(file, line)[box.at.endColumn - 1] === '*') return null;
  // Written out, since this runs for every task and `extend` is slower.
  return {
    text: box.text,
    at: box.at,
    mark: box.mark,
    kind: box.kind,
    starred: box.starred,
    opening: { text: marker + gap + box.opening.text, at: locate(file, line, indent.length, end) },
    proper: marker + (gap || ' ') + box.proper,
    content: box.content,
    marker,
    indent: indent.length,
  };
}

/** Reads a line that starts with a box and has no list marker. */
export function readBareBox(file: TextFile, line: number): BoxLine | null {
  const indent = /^[ \t]*(?=\\?\[)/.exec(lineOf(file, line))?.[0].length;
  const box = indent === undefined ? null : readBox(file, line, indent);
  // `[!]` and the like start a note. If the line above ends with a dash, a line break has split an item.
  if (!box || '!?>*'.includes(box.mark) || /(?<!-)-$/.test(lineOf(file, line - 1).trimEnd()))
    return null;
  return extend(box, { marker: '', isBare: true, indent: indent ?? 0, proper: `- ${box.proper}` });
}

/** Reads a box that starts at this offset in a line. */
export function readBox(file: TextFile, line: number, start: number): Box | null {
  const match = BOX.exec(lineOf(file, line).slice(start));
  if (!match) return null;
  const [opening, text = '', mark = ' ', star = '', gap = ''] = match;
  const end = start + opening.length;
  const content = valueAt(file, line, end);
  const touchesText = gap === '' && content.text !== '';
  // `[]string` is a type, and `[-]x` an option.
  const isCode = touchesText && (kindOf(mark) === 'state' || /^\\?\[\\?\]$/.test(text));
  return {
    text,
    at: locate(file, line, start, start + text.length),
    mark,
    kind: isCode ? 'other' : kindOf(mark),
    starred: star !== '',
    opening: { text: opening, at: locate(file, line, start, end) },
    proper: `[${mark}]${star}${touchesText ? ' ' : gap}`,
    content,
  };
}

function kindOf(mark: string): Box['kind'] {
  if (mark === ' ') return 'empty';
  if (mark === 'x' || mark === 'X') return 'ticked';
  return STATE_MARK.test(mark) ? 'state' : 'other';
}
