import type { TextFile } from '../../../model/index.js';
import { intendedFrontMatter, mangledFrontMatter } from '../../../readers/front-matter/raw.js';

const KEY = /^["']?([\p{L}_][\p{L}\p{N}_ -]*?)["']? ?:(.*)/gmu;
/**
 * The start of a file that opens with a horizontal rule and a heading, and so has no front matter.
 */
const RULE_AND_HEADING = /^---[ \t]*\n\n+#/;

/**
 * The top-level keys of a file's front matter in lower case, each with the rest of its line. It
 * goes by the text, so that a task file is still recognised when its front matter is broken.
 */
export function frontMatterLines(file: TextFile): Map<string, string> {
  if (RULE_AND_HEADING.test(file.text)) return new Map();
  const text = intendedFrontMatter(file) || mangledFrontMatter(file);
  return new Map(
    Array.from(text.matchAll(KEY), ([, key = '', value = '']) => [
      key.toLowerCase(),
      value.trim().replace(/^(["'])(.*)\1$/, '$2'),
    ]),
  );
}

/** A title or a code fence comes first, so what looks like front matter below it may be none. */
export function startsWithBody(text: string): boolean {
  return /^\s*(?:# |```)/.test(text);
}
