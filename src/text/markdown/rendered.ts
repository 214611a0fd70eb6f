import { decodeString } from 'micromark-util-decode-string';
import { tokenizeMarkup } from './micromark.js';

/** A stretch of text as its reader sees it. */
export interface Run {
  readonly text: string;
  readonly isCode: boolean;
}

const FORMATTING_TAG = /^<\/?(a|b|i|s|u|em|strong|del|ins|code|kbd|sub|sup|small|mark|span)[\s>]/i;
const PLAIN_CODE_SPAN = /(?<!`)`(?! )([^`]+)`(?!`)/;
const PLAIN_BOLD = /(?<!\*)\*\*([a-z\d][^*]*?)(?:(?<=[a-z\d])\*\*|(?<=\S)\*\*(?= ))(?!\*)/gi;
/** What may be an escape, a link, HTML, an entity, a strike or emphasis with underscores. */
const OTHER_MARKUP = /[\\`]|\]\(|<(?! )|&#?\w+;|~~|(?<![a-z\d])_|_(?![a-z\d])/i;
const HIDDEN = new Set(['resource', 'reference']);
const SHOWN = new Set([
  'data',
  'characterEscapeValue',
  'autolinkProtocol',
  'autolinkEmail',
  'lineEnding',
]);

/** The words and code spans of one line of Markdown, without its other markup. */
export function renderedRuns(source: string): Run[] {
  if (!/[\\`*_~[<&]/.test(source)) return [{ text: source, isCode: false }];
  return simpleRuns(source) ?? parsedRuns(source);
}

/**
 * The runs of a line whose only markup is plain code spans and bold words, or else null. That is
 * most titles, and parsing thousands of them would take longer than checking their files.
 */
export function simpleRuns(source: string): Run[] | null {
  if (source !== source.trim() || /[\n\r\t\0]/.test(source)) return null;
  const runs: Run[] = [];
  let isCode = true;
  for (const part of source.split(PLAIN_CODE_SPAN)) {
    isCode = !isCode;
    const text = isCode ? part : part.replace(PLAIN_BOLD, '$1');
    if (!isCode && (OTHER_MARKUP.test(part) || text.includes('*'))) return null;
    if (text !== '') runs.push({ text, isCode });
  }
  return runs;
}

export function parsedRuns(source: string): Run[] {
  const runs: Run[] = [];
  const add = (text: string, isCode = false): void => {
    const joined = runs.at(-1)?.isCode === isCode ? runs.pop() : undefined;
    runs.push({ text: (joined?.text ?? '') + text, isCode });
  };
  let hiddenUntil = 0;
  for (const [event, { type, start, end }] of tokenizeMarkup(source)) {
    if (event === 'exit' || start.offset < hiddenUntil) continue;
    const text = source.slice(start.offset, end.offset);
    if (HIDDEN.has(type)) hiddenUntil = end.offset;
    else if (SHOWN.has(type)) add(text);
    else if (type === 'codeTextData') add(text, true);
    else if (type === 'characterReference') add(decodeString(text));
    else if (type === 'htmlText' && /^<br/i.test(text)) add(' ');
    else if (type === 'htmlText' && !isMarkup(text, source)) add(text);
  }
  return runs;
}

/**
 * Whether something in angle brackets is HTML. `List<T>`, or a tag that is never closed, is meant
 * as text.
 */
function isMarkup(html: string, source: string): boolean {
  const name = FORMATTING_TAG.exec(html)?.[1];
  return html.startsWith('<!--') || (name !== undefined && source.includes(`</${name}>`));
}
