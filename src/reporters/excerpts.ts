import { renderedRuns, type Run } from '../text/markdown/rendered.js';
import { fileNameOf } from '../text/paths.js';
import { collapseSpaces, shorten, shortenAtWord } from '../text/wording.js';
import { withoutFormatting } from '../text/words.js';
import { inertRuns } from './inert.js';

const LONGEST_TITLE = 120;
const LONGEST_PATH = 56;
const LONGEST_NAME = 72;
/**
 * Only this much of a title is parsed: parsing inline markup can take more than linear time, and
 * the rest would not be shown.
 */
const LONGEST_PARSED = 1000;
/** Chinese and Japanese have no spaces, so each of their characters counts as a word. */
const BEFORE_WORD = /(?=[ \p{sc=Han}\p{sc=Hira}\p{sc=Kana}])/u;

/**
 * Shortens a path. It drops leading folders first, and only then words from the end of a long name.
 * A short name such as `tasks.md` says little, so it keeps its folder.
 */
export function shortenPath(path: string): string {
  if (path.length <= LONGEST_PATH) return path;
  const parts = path.split('/');
  let kept = fileNameOf(path).length < LONGEST_PATH / 2 ? 2 : 1;
  while (parts.slice(-kept - 1).join('/').length < LONGEST_PATH) kept++;
  const names = parts.slice(-kept).map((name) => shortenAtWord(name, LONGEST_NAME, /[\s_-]/));
  return [...(kept < parts.length ? ['…'] : []), ...names].join('/');
}

/** A title as its reader sees it: code as code, other markup dropped, and shortened at a word. */
function titleRuns(title: string, length = LONGEST_TITLE): Run[] {
  const runs = renderedRuns(shorten(collapseSpaces(title), LONGEST_PARSED));
  const whole = runs.map(({ text }) => text).join('');
  const shown = shortenAtWord(whole, length);
  if (shown === whole) return runs;
  let left = shown.length - 1;
  const kept = runs.flatMap(({ text, isCode }) => {
    const part = text.slice(0, Math.max(left, 0));
    left -= text.length;
    return part ? { text: part, isCode } : [];
  });
  return [...kept, { text: '…', isCode: false }];
}

/** A title for a line that names several tasks. If it is too long, its paths lose their folders first. */
export function briefTitle(title: string, length: number): string {
  if (title.length <= length) return title;
  return shorten(title, LONGEST_PARSED).replace(
    /(?<![\w./:-])(?:[\w.@-]+\/){2,}(?=[\w.-]+\.\w)/g,
    '',
  );
}

/**
 * A whole title as plain text, for comparing. If it is too long to parse, only simple marks such as
 * `*` are removed.
 */
export function wholeTitleText(title: string): string {
  return title.length > LONGEST_PARSED ? withoutFormatting(title) : titleText(title, Infinity);
}

export function titleText(title: string, length = LONGEST_TITLE): string {
  return titleRuns(title, length)
    .map(({ text }) => text)
    .join('')
    .trim();
}

/** For a terminal, where only backticks can show what is code. */
export function terminalTitle(title: string, length = LONGEST_TITLE): string {
  return titleRuns(title, length)
    .map(({ text, isCode }) => (isCode ? `\`${text}\`` : text))
    .join('')
    .trim();
}

/** The words in which two texts differ, with up to `context` characters each side. `…` marks the rest. */
export function differingWords(from: string, to: string, context: number): [string, string] {
  const [a = [], b = []] = [from, to].map((text) => ` ${text}`.split(BEFORE_WORD));
  const shortest = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shortest && a[start] === b[start]) start++;
  while (start + end < shortest && a.at(-1 - end) === b.at(-1 - end)) end++;
  start -= wordsWithin(a.slice(0, start).reverse(), context);
  end -= wordsWithin(a.slice(a.length - end), context);
  const excerpt = (words: readonly string[]): string => {
    const part = words
      .slice(start, words.length - end)
      .join('')
      .trim();
    return part && (start > 0 ? '…' : '') + part + (end > 0 ? '…' : '');
  };
  return [excerpt(a), excerpt(b)];
}

function wordsWithin(words: readonly string[], length: number): number {
  let total = 0;
  const first = words.findIndex((word) => (total += word.length) > length);
  return first === -1 ? words.length : first;
}

/** Inline Markdown that shows a title as its reader sees it, and does nothing else. */
export function markdownTitle(title: string, length?: number): string {
  return inertRuns(titleRuns(title, length));
}
