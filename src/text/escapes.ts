/**
 * Matches a backslash escape. It also matches code spans and unmatched backticks, so that
 * backslashes in code are skipped.
 */
const ESCAPE_OR_CODE = /\\([!-/:-@[-`{-~])|(`+)(?!`)[^]*?(?<!`)\2(?!`)|`+/g;

/**
 * Markdown text without its backslash escapes, which formatters add: `\[T1\]` gives `[T1]`. A
 * backslash stays in a code span and before anything but punctuation, as it does on GitHub.
 */
export function withoutEscapes(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(ESCAPE_OR_CODE, (found, escaped?: string) => escaped ?? found);
}

const LINKED_ADDRESS = /<((?:https?:|[\w.+-]+@)[^\s<>]+)>|\[(www\.[^\s[\]]+)\]\(http:\/\/\2\)/g;

/** Text without the link syntax that remark puts around a bare web or mail address. */
export function withBareAddresses(text: string): string {
  return text.replace(LINKED_ADDRESS, '$1$2');
}
