const LABEL = String.raw`\[(?!\^|\s*\])(?:[^\\[\]]|\\[^]){1,999}\]`;
const ADDRESS_PART = String.raw`[^\s()\\]|\\[()\\]|\\(?![()\\])`;
const ADDRESS = String.raw`<(?:[^<>\n\\]|\\.)*>|(?!<)(?:${ADDRESS_PART}|\((?:${ADDRESS_PART})*\))+`;
const textWithout = (marks: string): string =>
  String.raw`[^${marks}\\]*(?:\\[^][^${marks}\\]*){0,999}`;
const TITLE = String.raw`"${textWithout('"')}"|'${textWithout("'")}'|\(${textWithout('()')}\)`;
const GAP = String.raw`[ \t]*(?:\n[ \t]*)?`;
const DEFINITION = new RegExp(
  String.raw`[ \t]*${LABEL}:${GAP}(?:${ADDRESS})(?:(?=\s)${GAP}(?:${TITLE}))?[ \t]*(?=\n|$)\n?`,
  'gy',
);

/**
 * How many lines at the start of a paragraph are link definitions, which GitHub does not show.
 * micromark cannot say, since it only sees the outline of each line, and a definition can span
 * lines.
 */
export function countDefinitionLines(paragraph: string): number {
  if (!paragraph.includes(']:')) return 0;
  let lines = 0;
  for (const [definition] of paragraph.matchAll(DEFINITION)) {
    lines += definition.trimEnd().split('\n').length;
  }
  return lines;
}
