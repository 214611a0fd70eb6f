/** An escape, or else a code span or a run of backticks that opens none, which are passed over. */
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

/** Text without the link syntax that remark puts round a bare web or mail address. */
export function withBareAddresses(text: string): string {
  return text.replace(LINKED_ADDRESS, '$1$2');
}
