import type { TextFile } from '../../../model/index.js';
import { opensFrontMatter, rawFrontMatter } from '../../../readers/front-matter/raw.js';

const KEY = /^["']?([\p{L}_][\p{L}\p{N}_ -]*?)["']? ?:/gmu;
/** Front matter that has lost its opening line, or has blank lines or a comment above it. */
const MISPLACED = /^\s*(?:<!--.*-->\s*)?(?:-{2,}[ \t]*\n)?[a-z_]+: .*\n(?:.+\n){0,200}?---/;

/**
 * The top-level keys of a file's front matter, in lower case. It goes by the text, so that a task
 * file is still recognised when its front matter is broken.
 */
export function frontMatterKeys(file: TextFile): Set<string> {
  const text = opensFrontMatter(file) ? rawFrontMatter(file) : MISPLACED.exec(file.text)?.[0];
  return new Set(Array.from((text ?? '').matchAll(KEY), ([, key = '']) => key.toLowerCase()));
}
