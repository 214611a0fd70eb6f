import { extend } from '../../model/index.js';
import type { Board, BoardFile, Memo, ParsedBoard, ParserProblem } from '../../model/index.js';
import { unclosedFenceProblem } from '../../rules/factories/unclosed-fence.js';
import { findConflicts } from '../../text/conflicts.js';
import { locateLine, textBetween } from '../../text/locate.js';
import { hiddenLineTest, readMarkdown, unclosedLiteral } from '../../text/markdown/index.js';

/** A heading, a box or a table row. */
const MAY_BE_TASK = /^#{2,6} |^\s*(?:[-*+]|\d{1,9}[.)]) +\[.\]|^ *\|/;

interface FileProblems {
  readonly problems: readonly ParserProblem[];
  /** The text in which they may hide tasks. Null if it is not known, and empty if they hide none. */
  readonly hidden: string | null;
}

/** Adds merge conflicts and unclosed fences to a board, and marks it `partial` if they may hide tasks. */
export function withFileProblems(parsed: ParsedBoard, memo: Memo): Board {
  const byFile = parsed.files
    .filter(({ role }) => role !== 'inactive' && role !== 'companion')
    .map((file) => problemsIn(file, memo));
  const hidden = [parsed.hidesTasks ? null : '', ...byFile.map((each) => each.hidden)];
  return extend(parsed, {
    problems: [...byFile.flatMap(({ problems }) => problems), ...parsed.problems],
    partial: hidden.some((text) => text !== ''),
    hiddenText: hidden.includes(null) ? undefined : hidden.join(' '),
  });
}

function problemsIn({ file, role, isLiteral, task }: BoardFile, memo: Memo): FileProblems {
  // `inspect` reports an unreadable file.
  if (file.unreadable) return { problems: [], hidden: role === 'other' ? '' : null };
  const document = role === 'markdown' ? readMarkdown(file, memo) : null;

  const conflicts = findConflicts(file, document ? hiddenLineTest(document) : isLiteral);
  if (conflicts.length > 0) {
    const problems = conflicts.map(({ line, endLine }): ParserProblem => ({
      rule: 'merge-conflict',
      task,
      at: locateLine(file, line),
      source: textBetween(file, line + 1, endLine - 1),
      message: `A merge conflict runs from here to line ${endLine}. Keep both sides' edits, such as a tick or an added task, and delete the markers.`,
    }));
    if (role === 'other') return { problems, hidden: '' };
    // A conflict in YAML, or in a format's own syntax, can keep the whole file from being parsed.
    const texts = conflicts.map(({ line, endLine }) => textBetween(file, line, endLine));
    return { problems, hidden: role === 'data' ? null : texts.join(' ') };
  }

  const open = document && unclosedLiteral(document);
  if (!open) return { problems: [], hidden: '' };
  const at = locateLine(file, open.line);
  const problem = unclosedFenceProblem({ at, kind: open.kind === 'comment' ? 'comment' : 'fence' });
  const below = file.lines.slice(open.line);
  return {
    problems: [{ ...problem, rule: 'fence-unclosed' }],
    hidden: below.some((line) => MAY_BE_TASK.test(line)) ? below.join(' ') : '',
  };
}
