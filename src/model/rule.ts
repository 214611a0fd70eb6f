import type { Board } from './board.js';
import type { Change, Comparison } from './change.js';
import type { Level, Problem } from './finding.js';

/** The text of files, by path. */
export type Files = Readonly<Record<string, string>>;

/**
 * A rule's examples, which are its documentation and run as tests. In `wrong`, « and » enclose the
 * place of each finding.
 */
export interface Examples {
  readonly wrong: Files;
  /** Laid over `given` in place of `wrong`. */
  readonly right: Files;
  /** Files that stand beside both: a board's settings, or `.github/tasklint.yml`. */
  readonly given?: Files;
  /** For a rule that compares: the files before the change, laid over `given`. */
  readonly base?: Files;
  /** Files that the base branch has gained since. */
  readonly upstream?: Files;
  /** The login of the change's author. */
  readonly author?: string;
}

export interface Authorship {
  /** The agents among the authors of the change. Empty where `policy/agent-completed` is off. */
  readonly agents: readonly string[];
  /** A person with write access, other than the author, has approved the head commit. */
  readonly approved: boolean;
}

export interface ChangeContext<B extends Board = Board> extends Comparison<B> {
  /** What happened to the tasks, as the report tells it. */
  readonly changes: readonly Change[];
  /** The board at the tip of the base branch, when that has moved on and the change adds ids. */
  readonly upstream: B | null;
  /** Null when no task was finished, no rule asks, or the authors are not to be judged. */
  readonly authorship: Authorship | null;
  /** The statuses that each status may go to. */
  readonly transitions: Readonly<Record<string, readonly string[]>>;
}

export interface RuleContext<B extends Board = Board> {
  readonly board: B;
  /** Null when there is nothing to compare with. */
  readonly change: ChangeContext<B> | null;
}

export interface Rule<B extends Board = Board> {
  readonly id: string;
  /** One line. */
  readonly description: string;
  /** Why it matters. */
  readonly why: string;
  readonly severity: Level;
  /** It reads `Authorship.approved` even where no author is an agent, which costs a request. */
  readonly clearedByApproval?: boolean;
  readonly examples: Examples;
  check(context: RuleContext<B>): Iterable<Problem>;
}

/** A rule whose problems the parser finds, and leaves in `Board.faults`. */
export function parserRule(rule: Omit<Rule, 'check'>): Rule {
  return { ...rule, check: ({ board }) => board.faults.filter((fault) => fault.rule === rule.id) };
}
