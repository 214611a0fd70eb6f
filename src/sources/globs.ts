import { existsSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { matching } from '../engine/index.js';
import { UsageError } from '../model/index.js';
import { joinPath } from '../text/paths.js';

/** A path or a glob, as given to the command. */
export interface PathArgument {
  readonly written: string;
  /** The path, or the folder in which the glob starts. */
  readonly base: string;
  /** What follows `base`. Empty for a path. */
  readonly glob: string;
  /** It starts with `!`, and takes files out. */
  readonly negated: boolean;
}

/** What exists on disk is a path, whatever characters it has. */
export function parsePathArgument(written: string, cwd: string): PathArgument {
  const path = { written, base: written, glob: '', negated: false };
  if (existsSync(resolve(cwd, written))) return path;
  const { prefix, base, glob, isGlob, negated } = picomatch.scan(written.replaceAll(sep, '/'), {
    unescape: true,
  });
  return isGlob || prefix.startsWith('!') ? { written, base: base || '.', glob, negated } : path;
}

/** The paths that the globs among the arguments match. Each glob must match some. */
export function expandGlobs(given: readonly PathArgument[], paths: readonly string[]): string[] {
  return given
    .filter(({ glob, negated }) => glob !== '' && !negated)
    .flatMap((argument) => {
      const matches = paths.filter(matching([toGlob(argument)]));
      if (matches.length === 0) throw new UsageError(`No file matches ${argument.written}.`);
      return matches;
    });
}

/** The whole argument as one glob, in which `base` matches only itself. */
export function toGlob({ base, glob, negated }: PathArgument): string {
  const literal = base.replace(/[\\*?[\]{}()!+@|]/g, '\\$&');
  return (negated ? '!' : '') + (joinPath(literal, glob) || '**');
}
