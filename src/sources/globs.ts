import { existsSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import picomatch from 'picomatch';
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

/** The argument as a glob from the root, given its `base` from there. */
export function globFromRoot(base: string, { glob, negated }: PathArgument): string {
  const literal = base.replace(/[\\*?[\]{}()!+@|]/g, '\\$&');
  return (negated ? '!' : '') + (joinPath(literal, glob) || '**');
}
