import type { Edit, Location } from './location.js';
import type { RuleId } from './rule-id.js';
import type { Task } from './task.js';

export const SEVERITIES = ['error', 'warning', 'notice'] as const;
export type Severity = (typeof SEVERITIES)[number];
export type Level = Severity | 'off';

/** For sorting: 0 for an error, and higher for what is less severe. */
export function severityRank({ severity }: { readonly severity: Severity }): number {
  return SEVERITIES.indexOf(severity);
}

/** What a rule reports. */
export interface Problem {
  readonly at: Location;
  /** Plain text that names the task, what was found and what to write. */
  readonly message: string;
  readonly task?: Task | null;
  /**
   * The offending value, which with the rule and the task tells an old finding from a new one, so
   * it holds no line number. Give a list where one finding names several things: fixing one of
   * them then leaves the finding old.
   */
  readonly value?: string | readonly string[];
  /**
   * For a problem that sums up the faults of several tasks: all of them, for the report to name.
   * `task` is the first.
   */
  readonly tasks?: readonly Task[];
  /**
   * A short reason, such as "done, but `src/login.ts` does not exist". A notice that has one is
   * shown as a row under "Look at".
   */
  readonly remark?: string;
  /** An automatic fix. Give one only if the right text is certain. */
  readonly fix?: Edit;
  /** Replaces the rule's default for this one problem. The configuration still wins. */
  readonly severity?: Severity;
  /**
   * For a fault that exists only between tasks, such as a duplicate id: all the tasks involved,
   * `task` among them. A reordering changes which of them is reported, so the baseline matches the
   * finding through any of them.
   */
  readonly sharedBy?: readonly Task[];
  /** The text that is at fault, where it spans lines. It tells this problem from another of its kind. */
  readonly source?: string;
  /** Recorded but not reported, so that the finding counts as old if a later change makes it certain. */
  readonly baselineOnly?: boolean;
}

/** A problem that a parser meets while it reads. */
export interface ParserProblem extends Problem {
  readonly rule: RuleId;
}

/** A person's decision that a finding need not block. */
export interface Acceptance {
  readonly by: string;
  /** Untrusted text. */
  readonly reason: string;
}

/** A problem once the engine has judged it. */
export interface Finding extends Location {
  readonly rule: RuleId;
  readonly severity: Severity;
  readonly task: string | null;
  readonly message: string;
  /** The tasks that it is about. */
  readonly tasks: readonly Task[];
  readonly remark: string | null;
  readonly new: boolean;
  /** It is a reason why the check fails. */
  readonly blocking: boolean;
  /** Its rule never fails a run, whatever the options say. */
  readonly neverBlocks?: boolean;
  readonly accepted?: Acceptance;
  /** It blocks, and a review of the pull request could accept it. */
  readonly acceptable?: boolean;
  /** How to mark it on its line, if at all. */
  readonly annotateAs: Severity | null;
  /** Its file is gone from the head, so the location is in the base. */
  readonly inBase: boolean;
  readonly fix: Edit | null;
  /** Unique within an outcome, and the same when lines move. */
  readonly fingerprint: string;
  /** The text of its first line. */
  readonly excerpt: string | null;
}

/**
 * Whether a finding is shown as a row under "Look at". If a team raises its rule above a notice, it
 * is listed with the other findings instead.
 */
export function isConcern(finding: Finding): boolean {
  const { remark, severity, accepted } = finding;
  return remark !== null && severity === 'notice' && finding.new && !accepted;
}
