import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { UsageError } from '../model/index.js';
import { nearest } from '../text/nearest.js';
import { didYouMean, quote } from '../text/wording.js';

/**
 * The arguments with the command's name in front. The default command takes paths, so it would
 * look for a file of that name where the command is mistyped or follows a flag.
 */
export function commandFirst(args: readonly string[], { commands }: Command): readonly string[] {
  const flags = commands.flatMap(({ options }) => options);
  const takesValue = (arg = ''): boolean =>
    flags.some(({ long, required }) => required && long === arg);
  const index = args.findIndex((arg, at) => !arg.startsWith('-') && !takesValue(args[at - 1]));
  const word = args[index];
  if (word === undefined) return args;

  const names = commands.map((command) => command.name());
  if (names.includes(word)) return [word, ...args.toSpliced(index, 1)];
  const meant = existsSync(word) ? undefined : nearest(word, names);
  if (meant === undefined) return args;
  throw new UsageError(`There is no command or file ${quote(word)}.${didYouMean(meant)}`);
}
