import { LimitError } from '../../model/index.js';
import { readMarkdown } from '../../text/markdown/index.js';
import { readTextFile } from '../../text/text-file.js';
import { RunCache } from '../revisions/run-cache.js';

/** A line `/tasklint VERB RULE REASON`. A part that is missing is empty. */
export interface Command {
  readonly verb: string;
  readonly rule: string;
  readonly reason: string;
}

const COMMAND = /^ {0,3}\/tasklint(?:\s|$)/;
const OPENS_QUOTE = /^ {0,3}(?:>|<(?:blockquote|code|pre)\b)/i;

/** The commands in a review's Markdown. A line that is quoted, code or hidden in a comment is none. */
export function commandsIn(body: string): Command[] {
  const file = readTextFile('review.md', new TextEncoder().encode(body));
  let proseLines: readonly string[];
  try {
    // With a memo of its own, a stranger's review cannot use up the task files' parsing budget.
    ({ proseLines } = readMarkdown(file, new RunCache().memo));
  } catch (error) {
    if (error instanceof LimitError) return [];
    throw error;
  }

  const commands: Command[] = [];
  let isQuoted = false;
  for (const [index, line] of file.lines.entries()) {
    const prose = proseLines[index] ?? '';
    // A quote goes on until a blank line, even where a line has no ">".
    isQuoted = line.trim() !== '' && (isQuoted || OPENS_QUOTE.test(prose));
    if (isQuoted || !COMMAND.test(prose) || !COMMAND.test(line)) continue;
    const [, verb = '', rule = '', ...reason] = line.trim().split(/\s+/);
    commands.push({ verb, rule, reason: reason.join(' ') });
  }
  return commands;
}
