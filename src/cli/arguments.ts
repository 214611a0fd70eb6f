import { existsSync } from 'node:fs';
import { InvalidArgumentError, type Command } from 'commander';
import { UsageError } from '../model/index.js';
import { nearest } from '../text/nearest.js';
import { didYouMean, quote } from '../text/wording.js';
import { REPORTERS } from './output.js';

/** Commands of other tools, and what to type here. */
const COMMAND_HINTS = new Map([
  ['fix', '"tasklint check --fix"'],
  ['lint', 'check'],
  ['validate', 'check'],
  ['ls', 'list'],
  ['review', 'diff'],
  ['version', '--version'],
]);

/** Flags of other tools, and what to type here. */
const FLAG_HINTS = new Map([
  ['-c', 'Use --config.'],
  ['-v', 'Use --version.'],
  ['--cached', 'Use "tasklint diff --staged".'],
  ['--color', 'Set FORCE_COLOR=1.'],
  ['--fix', 'Use "tasklint check --fix".'],
  ['--no-color', 'Set NO_COLOR=1.'],
  ['--stdin', 'Use "tasklint check --stdin-filename NAME".'],
]);

/**
 * Moves the command's name to the front, and rejects a mistyped one. Otherwise `check`, the default
 * command, would take either for a path.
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
  if (existsSync(word)) return args;
  const meant = COMMAND_HINTS.get(word) ?? nearest(word, names);
  if (meant === undefined) return args;
  throw new UsageError(`There is no command or file ${quote(word)}.${didYouMean(meant)}`);
}

/** Other linters spell `--reporter json` as `--format json`, `-f json` or `--json`. */
export function rejectMisspeltReporter(args: readonly string[]): void {
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const words = flags.flatMap((arg) => (arg.startsWith('--format=') ? arg.split('=') : arg));
  for (const [index, word] of words.entries()) {
    const name = ['--format', '-f'].includes(word) ? words[index + 1] : /^--(.+)/.exec(word)?.[1];
    if (!REPORTERS.some((reporter) => reporter === name)) continue;
    const reason = word === '--format' ? ' --format names the format of a task file.' : '';
    throw new UsageError(`For that output, use --reporter ${name ?? ''}.${reason}`);
  }
}

/** Commander's error, with our own hint if it is about another tool's flag. */
export function withFlagHint(error: string): string {
  const [unknown, flag = ''] = /^unknown option '([^=']+).*/.exec(error) ?? [];
  const hint = FLAG_HINTS.get(flag);
  return unknown && hint ? `${unknown}. ${hint}` : error;
}

/** A parser for a flag's value. */
export function wholeNumberFrom(min: number): (value: string) => number {
  return (value) => {
    if (/^-?\d+$/.test(value) && Number(value) >= min) return Number(value);
    throw new InvalidArgumentError(`Use a whole number, ${min} or more.`);
  };
}
