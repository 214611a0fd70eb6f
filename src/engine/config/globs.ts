import picomatch from 'picomatch';
import { isMarkdown } from '../../text/paths.js';

export type PathTest = (path: string) => boolean;

/** A glob that names a folder takes in all below it. A later `!glob` takes paths out again. */
export function matching(globs: readonly string[]): PathTest {
  const tests = globs.map((written) => {
    const negated = /^!(?!\()/.test(written);
    const glob = normalised(written.slice(negated ? 1 : 0));
    return { negated, test: picomatch([glob, `${glob}/**`], { dot: true, windows: false }) };
  });
  return (path) => tests.findLast(({ test }) => test(path))?.negated === false;
}

/** The folder that a glob such as `plans/**` or `plans/*.md` takes files of any name from. */
export function folderOfGlob(glob: string): string | null {
  const { base } = picomatch.scan(normalised(glob));
  const hasFixedName = /\*.*\/[^*/]+$/.test(glob);
  return base === '' || hasFixedName ? null : base;
}

function normalised(glob: string): string {
  return glob.replace(/^\.?\/|\/$/g, '') || '**';
}

/** The test for the `only` option. Globs that only take paths out start from every path. */
export function selecting(globs: readonly string[] = []): PathTest {
  if (globs.length === 0) return () => true;
  return matching(globs.every((glob) => glob.startsWith('!')) ? ['**', ...globs] : globs);
}

/** The test for the glob of a `files` entry. */
export function takenBy(glob: string): PathTest {
  const matches = matching([glob]);
  // A wide glob such as plans/** is not meant to take the pictures in that folder.
  const takesAnyFile = /\.\w+\}?$/.test(glob) || !/[*?]/.test(glob);
  return (path) =>
    matches(path) && (isMarkdown(path) || (takesAnyFile && !path.startsWith(`${glob}/`)));
}
