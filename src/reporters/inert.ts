import type { Run } from '../text/markdown/rendered.js';

/** Control characters, line and paragraph separators, and the marks that reorder text. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu;

/** Characters of markup and mentions, URLs, `:emoji:`, `GH-1`, and what looks like a commit id. */
const ACTIVE = /[\\`*~[\]<>|$@#^{}]|&\w*;|:\/\/|:\S*:|www\.|gh-\d|\b[\da-f]{7,}\b/i;
/** An underscore within a word is no markup. */
const EMPHASIS = /(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/u;
/** Markup that spans several words stays in one piece: code, bold, brackets, and a quoted line. */
const WORD =
  /(?:`[^`]{1,200}`|\*\*[^*]{1,200}\*\*|\[[^[\]]{1,200}\]|(?<!\S)"(?:[#*|<[]|- \[)[^"]{1,200}"|\S)+/g;
const CODE = /(?<![`\\])`([^`\s](?:[^`]{0,200}[^`\s])?)`(?!`)/;
const BLOCK_MARKER = /^(?:\d+[.)]|[-+=:]+)$/;

/** Text that is safe on one line of a terminal or a workflow log. */
export function oneLine(text: string): string {
  // The runner takes "##[" for a command wherever it stands in a line.
  return text.replace(UNPRINTABLE, ' ').replaceAll('##[', '## [');
}

/** A path that may start a line. A workflow log takes a line that starts with `::` for a command. */
export function printablePath(path: string): string {
  return oneLine(path).replace(/^(?=\s*::)/, './');
}

/** JSON that is safe to print, and that parses to the same value. */
export function printableJson(value: unknown): string {
  const escape = (text: string): string => `\\u${text.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value, null, 2)
    .replace(UNPRINTABLE, (character) => (character === '\n' ? character : escape(character)))
    .replaceAll('##[', `#${escape('#')}[`);
}

/**
 * Inline Markdown that shows the text and does nothing else. Backslashes do not stop GitHub from
 * linking a mention or a reference, so each run of words that could act goes in a code span.
 */
export function markdownText(text: string): string {
  return inertWords(text, true);
}

function inertWords(text: string, mayStartLine: boolean): string {
  const runs: { active: boolean; words: string[] }[] = [];
  for (const [index, word] of (oneLine(text).match(WORD) ?? []).entries()) {
    const active =
      ACTIVE.test(word) ||
      EMPHASIS.test(word) ||
      (mayStartLine && index === 0 && BLOCK_MARKER.test(word));
    const run = runs.at(-1);
    if (run?.active === active) run.words.push(word);
    else runs.push({ active, words: [word] });
  }
  return runs
    .map(({ active, words }) => (active ? inCode(words.join(' ')) : words.join(' ')))
    .join(' ');
}

/** As `markdownText`, for a message or a value, in which what stands between backticks is code. */
export function markdownProse(text: string): string {
  return inertRuns(text.split(CODE).map((text, index) => ({ text, isCode: index % 2 === 1 })));
}

/** Inline Markdown that shows these runs of text and code, and does nothing else. */
export function inertRuns(runs: readonly Run[]): string {
  let markdown = '';
  for (const { text, isCode } of runs) {
    const shown = isCode
      ? codeSpan(text)
      : oneLine(text).replace(/\S.*\S|\S/s, (words) => inertWords(words, markdown.trim() === ''));
    // The backticks of two code spans that touch would be read as one run.
    markdown += markdown.endsWith('`') && shown.startsWith('`') ? ` ${shown}` : shown;
  }
  return markdown.trim();
}

/** Leaves outside the span the punctuation of the sentence around it. */
function inCode(run: string): string {
  const [, opening = '', core = run, closing = ''] = /^(["(]?)(.+?)([")]?[.,]?)$/s.exec(run) ?? [];
  return opening + codeSpan(core) + closing;
}

export function codeSpan(text: string): string {
  const content = oneLine(text);
  const longest = longestBackticks(content);
  const fence = '`'.repeat(longest + 1);
  const padding = longest > 0 ? ' ' : '';
  return fence + padding + content + padding + fence;
}

/** A fenced code block that no line of the text can close. */
export function codeBlock(language: string, text: string): string {
  const fence = '`'.repeat(Math.max(longestBackticks(text) + 1, 3));
  return `${fence}${language}\n${text}\n${fence}`;
}

function longestBackticks(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
}
