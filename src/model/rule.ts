import type { Board } from './board.js';
import type { Change, Comparison } from './change.js';
import type { Claims } from './evidence.js';
import type { Level, Problem } from './finding.js';
import type { OtherWork, TasksElsewhere } from './parallel.js';
import type { Policy } from './policy.js';
import type { RuleId } from './rule-id.js';
import type { Task } from './task.js';

/** The kinds of rule. The configuration can set a severity for each, as `tag:NAME`. */
export const TAGS = {
  syntax: 'Text that is not read as it was meant.',
  structure: 'Missing or misplaced sections, tables and items.',
  ids: 'Ids that are missing, malformed or used twice.',
  fields: "A task's keys and values.",
  links: 'Dependencies, and references to other things.',
  project: "A project's settings, and where its files are.",
  workflow: 'What a change does to the tasks.',
  agents: 'What coding agents may do.',
  compatibility: "Text that tasklint reads, but that the format's own tool misreads or refuses.",
  elixir: "TaskValidator's demands of Elixir projects.",
} as const;
export type Tag = keyof typeof TAGS;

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
  /** `wrong` after its fixes, where that is not `right`. */
  readonly fixed?: Files;
  /** Files that stand beside both: a board's settings, or `.github/tasklint.yml`. */
  readonly given?: Files;
  /** For a rule that compares: the files before the change, laid over `given`. */
  readonly base?: Files;
  /** Files that the base branch has gained since. */
  readonly upstream?: Files;
  /** Files that another open pull request changes. */
  readonly other?: Files;
  /** The login of the change's author. */
  readonly author?: string;
  /** The title of the change. */
  readonly title?: string;
}

export interface Authorship {
  /** The agents among the authors of the change. Empty where `policy/agent-completed` is off. */
  readonly agents: readonly string[];
  /** A person with write access, other than the author, has approved the head commit. */
  readonly approved: boolean;
}

/** The repository's files, as a change leaves them. */
export interface ChangedFiles {
  /** The paths that it adds, edits or deletes. */
  readonly changed: readonly string[];
  /** Whether the head has this file. */
  has(path: string): boolean;
}

/** A task that the title, branch or description of a change names. */
export interface Mention {
  readonly task: Task;
  /** Completes "mentioned in …". */
  readonly source: string;
}

export interface ChangeContext<B extends Board = Board> extends Comparison<B>, Claims {
  /** What happened to the tasks, as the report tells it. */
  readonly changes: readonly Change[];
  readonly deletesBoard: boolean;
  readonly files: ChangedFiles;
  /** The board's tasks that the change names. */
  readonly mentions: readonly Mention[];
  /** The board at the tip of the base branch, when that has moved on. */
  readonly upstream: B | null;
  /**
   * What the base branch has meanwhile done to the tasks that the change works on or names. Like
   * `mentions`, it is given only to the rules that `engine/mentions` runs.
   */
  readonly upstreamTasks: TasksElsewhere;
  /** The names of the change's authors, if the base branch has reassigned one of those tasks. */
  readonly authors: readonly string[];
  /** What the other open changes into the same branch do to the board. */
  readonly others: readonly OtherWork[];
  /** Null when no task was closed, no rule asks, or the authors are not to be judged. */
  readonly authorship: Authorship | null;
}

export interface RuleContext<B extends Board = Board> {
  readonly board: B;
  /** Null when there is nothing to compare with. */
  readonly change: ChangeContext<B> | null;
  /** What each task was before the change. The trial merge has this too, though it has no `change`. */
  readonly origins?: ReadonlyMap<Task, Task>;
  readonly policy: Policy;
}

export interface Rule<B extends Board = Board> {
  readonly id: RuleId;
  /** One line. */
  readonly description: string;
  /** Why it matters. */
  readonly why: string;
  readonly severity: Level;
  readonly tags: readonly Tag[];
  /** The default severity where the team's policy changes it. */
  severityUnder?(policy: Policy): Level | undefined;
  /**
   * The rule reports a file that was not checked. Its findings fail every run, whatever the
   * configuration, the suppressions and the base say.
   */
  readonly isFatal?: boolean;
  /**
   * The rule depends on what others can change, such as a stranger's pull request. Its findings are
   * therefore never errors, and fail no run.
   */
  readonly neverBlocks?: boolean;
  /**
   * The rule judges what the other rules have found, so it means nothing unless all of them run.
   */
  readonly needsAllRules?: boolean;
  /**
   * The rule predicts what the merge will do to a task, so the trial merge does not report that
   * task again.
   */
  readonly foreseesMerge?: boolean;
  /**
   * The rule reports files that are not UTF-8, so the engine leaves out its own note about them.
   */
  readonly reportsEncoding?: boolean;
  /** The rule reads `Authorship.approved` even if no author is an agent, which costs a request. */
  readonly clearedByApproval?: boolean;
  /** The id of a rule whose findings on a board are dropped when this rule reports, as it sums them up. */
  readonly summarises?: RuleId;
  /** The id of a universal rule that this rule replaces in its own format. */
  readonly replaces?: RuleId;
  readonly examples: Examples;
  /** Not needed where the parser finds all its problems, and leaves them in `Board.problems`. */
  check?(context: RuleContext<B>): Iterable<Problem>;
}

/** Whether a rule judges how a team works, and not whether a file is sound. */
export function isPolicyRule(id: string): boolean {
  return id.startsWith('policy/');
}
