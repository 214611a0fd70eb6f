import { withoutEscapes } from './escapes.js';

/** Each pattern captures its content once, and stops at its next mark, which keeps it linear. */
const MARKUP = new RegExp(
  [
    /(?<!`)`{1,3}([^`]+)`{1,3}/,
    /<([\w.+-]+(?::\/\/|@)[^<>\s]+)>/,
    /!?\[([^[\]]*)\]\([^()]*\)/,
    /\*{3}(?!\s)([^*]+)\*{3}/,
    /\*\*(?!\s)((?:[^*]|\*(?!\*))+)\*\*/,
    /\*(?!\s)([^*]+)(?<!\s)\*/,
    /(?<!\w)__(?!\s)((?:[^_]|_(?!_))+)__(?!\w)/,
    /(?<!\w)_(?!\s)((?:[^_]|(?<=\w)_(?=\w))+)_(?!\w)/,
    /~~([^~]+)~~/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);
/**
 * How deeply markup is unwrapped. People nest it no deeper than bold in a link in struck-out text.
 */
const DEEPEST = 4;

/** A line of Markdown as it reads: without emphasis, code marks, link targets and escapes. */
export function plainText(markdown: string): string {
  return withoutMarks(withoutEscapes(markdown), DEEPEST).trim();
}

function withoutMarks(text: string, depth: number): string {
  if (depth === 0) return text;
  return text.replace(MARKUP, (_, literal?: string, address?: string, ...rest: unknown[]) => {
    const content = rest.find((group) => typeof group === 'string') ?? '';
    return literal ?? address ?? withoutMarks(content, depth - 1);
  });
}
