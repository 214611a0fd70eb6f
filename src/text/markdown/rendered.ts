import { decodeString } from 'micromark-util-decode-string';
import { tokenizeMarkup } from './micromark.js';

/** A stretch of text as its reader sees it. */
export interface Run {
  readonly text: string;
  readonly isCode: boolean;
}

const FORMATTING_TAG = /^<\/?(a|b|i|s|u|em|strong|del|ins|code|kbd|sub|sup|small|mark|span)[\s>]/i;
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

/** Anything else in angle brackets, such as `List<T>` or a tag that is never closed, is meant as text. */
function isMarkup(html: string, source: string): boolean {
  const name = FORMATTING_TAG.exec(html)?.[1];
  return html.startsWith('<!--') || (name !== undefined && source.includes(`</${name}>`));
}
