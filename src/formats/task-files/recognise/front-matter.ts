import type { TextFile } from '../../../model/index.js';
import { opensFrontMatter, rawFrontMatter } from '../../../readers/front-matter/raw.js';

const KEY = /^["']?([\p{L}_][\p{L}\p{N}_ -]*?)["']? ?:(.*)/gmu;
/** Front matter that has lost its opening line, or has blank lines, a comment or a title above it. */
const MISPLACED =
  /^\s*(?:<!--.*-->\s*|# .*\s+(?=---))?(?:-{2,}[ \t]*\n)?[a-z_]+: .*\n(?:.+\n){0,200}?---/;
/** A note that starts with a horizontal rule. */
const RULE_AND_HEADING = /^---[ \t]*\n\n+#/;

/**
 * The top-level keys of a file's front matter in lower case, each with the rest of its line. It
 * goes by the text, so that a task file is still recognised when its front matter is broken.
 */
export function frontMatterLines(file: TextFile): Map<string, string> {
  if (RULE_AND_HEADING.test(file.text)) return new Map();
  const text = opensFrontMatter(file) ? rawFrontMatter(file) : MISPLACED.exec(file.text)?.[0];
  return new Map(
    Array.from((text ?? '').matchAll(KEY), ([, key = '', value = '']) => [
      key.toLowerCase(),
      value.trim().replace(/^(["'])(.*)\1$/, '$2'),
    ]),
  );
}

export function startsWithTitle(text: string): boolean {
  return /^\s*# /.test(text);
}
