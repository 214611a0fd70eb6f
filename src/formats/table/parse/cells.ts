import type { Criterion, Value } from '../../../model/index.js';
import { isPlaceholderId } from '../../../readers/own-lists.js';
import { splitSymbol } from '../../../readers/status.js';
import { orNone, partOf } from '../../../readers/table/index.js';
import { plainText } from '../../../text/plain-text.js';

const LINE_BREAK = /<br ?\/?>/gi;
const HTML_TAG = /<\/?(?:a|b|i|em|strong|span|font|code|small|mark)(?: [^<>]*)?>/gi;
const STRUCK_OUT = /~~[^~]+~~/g;
const TRAILING_SYMBOL = / (\p{Extended_Pictographic}\ufe0f?)$/u;
/** Parentheses in a list of dependencies hold a note, or the target of a link. */
const PARENTHESES = /\([^()]*\)/g;
const LIST_SEPARATOR = /[,;+&，、]|<br ?\/?>| and |(?<=\d) ?\/ ?(?=\w)/gi;
/** The ids after such a word are not waited for, as in "none, blocks T-2 and T-3". */
const OTHER_RELATION =
  /(?<![\w-])(?:(?:un)?blocks|before|enables|parallel|alongside|related|see|not)[ :][^;<]*/gi;
const WAITS_FOR = /^(?:after|needs|requires|depends on|blocked by):? /i;

/** A cell as it reads, without its markup. */
export function plainCell(cell: Value | null): Value | null {
  return cell && orNone(placed(cell, plainText(cell.text.replace(HTML_TAG, ''))));
}

/** A status without an earlier one that is struck out beside it: `~~Open~~ Done`. */
export function statusIn(cell: Value | null): Value | null {
  return (cell && plainCell(blanked(cell, STRUCK_OUT))) ?? plainCell(cell);
}

/** Some lists put a symbol beside the id, in place of a status column: `✅ T12`. */
export function readId(cell: Value | null): { id: Value | null; symbol: Value | null } {
  const whole = plainCell(cell)?.text;
  if (!cell || !whole) return { id: null, symbol: null };
  const { rest } = splitSymbol(whole);
  const symbol =
    whole.slice(0, whole.length - rest.length).trim() || TRAILING_SYMBOL.exec(rest)?.[1];
  const id = rest.replace(TRAILING_SYMBOL, '').replace(/^\[([^\]]+)\](?:\[[^\]]*\])?$/, '$1');
  return {
    id: isPlaceholderId(id) ? null : placed(cell, id),
    symbol: symbol ? placed(cell, symbol) : null,
  };
}

export function tagsIn(cell: Value | null): string[] {
  return partsOf(cell, /,/g).map(({ text }) => plainText(text));
}

export function criteriaIn(cell: Value | null): Criterion[] {
  return partsOf(cell, LINE_BREAK).flatMap(({ text, at }) => {
    const [, mark, rest] = /^(?:[-*] )?\[([ xX])\] (.+)/.exec(plainText(text)) ?? [];
    return rest === undefined ? [] : { text: rest, at, checked: mark !== ' ' };
  });
}

/** What may be ids in a cell: each item of its list, or each of a run of ids with spaces between. */
export function mentionsIn(cell: Value | null): Value[] {
  if (!cell) return [];
  const list = [PARENTHESES, STRUCK_OUT, OTHER_RELATION].reduce(blanked, cell);
  return partsOf(list, LIST_SEPARATOR).flatMap((item) => {
    const text = plainText(item.text.replace(/[[\]]/g, '')).replace(WAITS_FOR, '');
    const words = splitSymbol(text.replace(/\.$/, '')).rest.split(/\s+/);
    const ids = words.filter((word) => /[\p{L}\p{N}]/u.test(word));
    const isRun = words.every((word) => /\d/.test(word));
    return (isRun ? ids : [ids.join(' ')]).map((id) => placed(item, id));
  });
}

/** The cell with spaces in place of each match, so that the rest of its text keeps its position. */
function blanked(cell: Value, pattern: RegExp): Value {
  return { ...cell, text: cell.text.replace(pattern, (found) => ' '.repeat(found.length)) };
}

function partsOf(cell: Value | null, separator: RegExp): Value[] {
  if (!cell) return [];
  const lines = cell.text.replace(separator, (found) => '\n'.repeat(found.length));
  return Array.from(lines.matchAll(/\S[^\n]*/g), ({ 0: part, index }) =>
    partOf(cell, index, part.trimEnd()),
  );
}

/** Gives text from a cell its exact position, or the whole cell's if markup was removed from it. */
function placed(cell: Value, text: string): Value {
  const offset = cell.text.indexOf(text);
  return offset === -1 ? { text, at: cell.at } : partOf(cell, offset, text);
}
