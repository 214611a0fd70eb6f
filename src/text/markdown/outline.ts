import { LIMITS } from '../../model/index.js';

/** What opens a block quote, a list item or a footnote. */
const MARKER = String.raw`[ \t]*(?:>|(?:[-*+]|\d{1,9}[.)])(?![^ \t])|\[\^[^\s[\]\\]{1,999}\]:)`;
/**
 * Matches at most one marker more than the nesting limit, since micromark's time is quadratic in
 * their number.
 */
const MARKERS = new RegExp(String.raw`^(?:${MARKER}){0,${LIMITS.nestingDepth + 1}}[ \t]*`);
/** A row of `>` that is drawn as a separator, and would be quotes nested past the limit. */
const SEPARATOR = />{60,}(?!>)(?=[^[|]*$)/y;
const NUMBER_OR_LABEL = /\d\d+|[2-9]|(?<=\[\^)[^\]]+/g;

/** The start of most lines, before a word: a heading's marks, or a dash with or without a box. */
const USUAL_START = /^(?:#{1,6} | {0,8}(?:- (?:\[[ xX]\] )?)?)(?=[a-z]|(?<=[\]#] )[\d*`])/i;
const RULE = /^([-*_])(?:[ \t]*\1){2,}[ \t]*$/;
/** A heading's underline, or a table's delimiter row. */
const UNDERLINE = /^(?:=+[ \t]*|(?=[^-]*-)[-\t :|]+|\|[ \t]*)$/;
/** The usual form of a delimiter row. Its alignment marks do not affect the block structure. */
const FRAMED_DELIMITER_ROW = /^\|(?: *:?-+:? *\|)+$/;
/** A row of dashes with an empty cell, as in a table of ticks and dashes, is no delimiter row. */
export const EMPTY_CELL = /\| +\|/;
/** The start of a heading, a fence or a box. */
const OPENING = /^(?:#{1,6}(?:[ \t]|$)|`{3,}|~{3,}|\[[\t xX]\][\t ]*)?/;
/** The start of an HTML block, as far as it tells which kind. */
const HTML_OPENING = /^<(?:!--|!\[CDATA\[|![a-z]|\?|\/?[a-z][a-z\d-]*(?:[ \t>]|\/>|$))/i;
const ATTRIBUTE_VALUE = /=[ \t]*(?:"[^"]*"|'[^']*')/g;
const HTML_ENDINGS = ['-->', '?>', ']]>', '</pre>', '</script>', '</style>', '</textarea>'];

/**
 * A line cut down to what decides its block: `12. [x] Ship it` gives `00. [x] a`. Its markers and
 * its box stay in their columns. A file has few different outlines, so micromark has little to read.
 * @param mayHeadTable The next line looks like a delimiter row, so the number of cells matters.
 */
export function outlineOf(line: string, mayHeadTable = false): string {
  if (line === '') return line;
  const usual = mayHeadTable ? undefined : USUAL_START.exec(line)?.[0];
  if (usual !== undefined && !line.includes('>')) return `${usual}a`;
  const written = MARKERS.exec(line)?.[0] ?? '';
  const text = line.slice(written.length);
  const markers = written.replace(NUMBER_OR_LABEL, (found) => '0'.repeat(found.length));
  const separator = separatorStart(line, written);
  if (separator !== -1) return `${markers.slice(0, separator)}>a${htmlEndingsIn(line)}`;
  if (text === '') return markers;
  if (RULE.test(text)) return markers + shortenRuns(text.replace(/[ \t]+/g, ' '));
  if (FRAMED_DELIMITER_ROW.test(text)) return markers + text.replace(/[^|]+/g, '-');
  if (UNDERLINE.test(text) && !EMPTY_CELL.test(text)) return markers + shortenRuns(text);

  const html = HTML_OPENING.exec(text)?.[0];
  if (html && mayBeLoneTag(text)) return markers + loneTagOutline(text, mayHeadTable);
  const opening = html ?? OPENING.exec(text)?.[0] ?? '';
  const rest = text.slice(opening.length);
  if (rest === '') return markers + opening;
  // A later backtick on the line stops a fence from opening, so the outline keeps one.
  const backtick = opening.startsWith('`') && rest.includes('`') ? '`' : '';
  // A second `<` stops the outline from reading as a complete tag when the real line is not one.
  const word = `${html ? '<' : ''}a${backtick}${htmlEndingsIn(text)}`;
  const isBlank = !/[^ \t]/.test(rest);
  return markers + opening + (isBlank ? ' ' : mayHeadTable ? cellsOf(rest, word) : word);
}

function separatorStart(line: string, markers: string): number {
  if (!markers.includes('>>')) return -1;
  SEPARATOR.lastIndex = markers.indexOf('>');
  return SEPARATOR.exec(line)?.index ?? -1;
}

/**
 * Shortens runs of marks, since the length of a rule and the width of a table's columns do not
 * matter.
 */
function shortenRuns(text: string): string {
  return text.replace(/([-*_=])\1{3,}/g, '$1$1$1').replace(/[ \t]+/g, ' ');
}

/** A row with the same cells, in which each that is not empty holds `word`. */
function cellsOf(row: string, word: string): string {
  const cells = row.replace(/\\[\\|]/g, 'a').split('|');
  const outline = cells.map((cell) => (/[^ \t]/.test(cell) ? word : '')).join('|');
  return outline.includes(word) || word === 'a' ? outline : row;
}

/** Any tag opens an HTML block if it is complete and alone on its line. */
function mayBeLoneTag(text: string): boolean {
  return /^<\/?[a-z][^<>]*>[ \t]*$/i.test(text.replace(ATTRIBUTE_VALUE, '=""'));
}

function loneTagOutline(text: string, mayHeadTable: boolean): string {
  const needsValues = mayHeadTable || htmlEndingsIn(text) !== '>';
  return needsValues ? text : text.replace(ATTRIBUTE_VALUE, '=""');
}

/** What in the text would end an HTML block that it is part of. */
function htmlEndingsIn(text: string): string {
  if (!text.includes('>')) return '';
  const lowerCase = text.toLowerCase();
  return `>${HTML_ENDINGS.filter((ending) => lowerCase.includes(ending)).join('')}`;
}
