import type { Edit, Location, TextFile } from '../../model/index.js';
import { lineOf, valueAt } from '../locate.js';

/** A value that is not valid YAML without quotes. */
export interface Unquoted {
  /** What a message calls it. */
  readonly name: string;
  readonly at: Location;
  readonly quotedLine: string;
  readonly fix?: Edit;
}

/** What stands before a value: a key, a list marker, or both. */
const OPENING = /^ *(?:(?:- +)?([\w-]{1,80}): +|- +)(?=\S)/;
const PROSE_KEYS = ['title', 'description', 'name'];
/** A quoted string with nothing after it, or a block scalar's header. */
const VALID_TEXT = /^(?:'(?:[^']|'')*'|"(?:[^"\\]|\\.)*"|[|>][-+\d]*)(?: +#.*)?$/;
const PROSE_NEEDS_QUOTES = /^[-?] |^[[\]{}@`*%!'"|>,]|: |:$/;
/**
 * Under a key that holds no prose, a leading bracket, alias or quote may be broken YAML syntax, so
 * quoting it is not offered.
 */
const OTHER_NEEDS_QUOTES = /^`|^[^[{'"*&!|>#].*: /;

export function singleQuoted(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

export function unquotedValueAt(file: TextFile, line: number): Unquoted | undefined {
  const [opening, key] = OPENING.exec(lineOf(file, line)) ?? [];
  if (opening === undefined) return undefined;
  const { text, at } = valueAt(file, line, opening.length);
  const isProse = PROSE_KEYS.includes(key ?? '');
  const needsQuotes = isProse ? PROSE_NEEDS_QUOTES : OTHER_NEEDS_QUOTES;
  if (VALID_TEXT.test(text) || !needsQuotes.test(text)) return undefined;

  const meant = /^'(.*)'$/.exec(text)?.[1]?.replaceAll("''", "'") ?? text;
  const quoted = singleQuoted(meant);
  // With a quote that is never closed, or what may be a comment, the text meant is not certain.
  const fix = /^["']| #/.test(meant) ? undefined : { at, text: quoted };
  const name = key === undefined ? 'list item' : isProse ? key : `value of ${key}`;
  return { name, at, quotedLine: opening + quoted, fix };
}
