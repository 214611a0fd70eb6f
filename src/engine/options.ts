import type { FailOn, FileContent, Rule, Snapshot } from '../model/index.js';

export interface Options {
  /** Where the snapshots keep the configuration. */
  readonly configPath?: string;
  /** A configuration from outside the snapshots, which replaces theirs. */
  readonly configFile?: { readonly path: string; readonly content: FileContent };
  /** Replaces the configuration's `fail-on`. */
  readonly failOn?: FailOn;
  /** Globs. Only files that match are checked. */
  readonly only?: readonly string[];
  /** Rule ids. Only these rules run, besides `file-unreadable`. */
  readonly rules?: readonly string[];
  /** Run on every board, after its own rules. */
  readonly extraRules?: readonly Rule[];
}

/** Whether the `rules` option lets a rule run. */
export function isRuleSelected({ id }: Rule, { rules }: Options): boolean {
  return rules?.includes(id) ?? true;
}

export interface CheckOptions extends Options {
  /** Files and folders to check, even if they are ignored. By default, everything. */
  readonly targets?: readonly string[];
  /** The format of the files among `targets`. In folders, only this format is looked for. */
  readonly format?: string;
  /** The format of a file among `targets` that no format recognises. */
  readonly fallbackFormat?: string;
}

export interface ReviewOptions extends Options {
  readonly configFrom?: 'base' | 'head';
  /**
   * The change is a merge queue's group of pull requests. Each has passed the `policy/` rules on its
   * own, with its approvals and acceptances, so those rules are not judged again.
   */
  readonly inMergeQueue?: boolean;
}

export interface Account {
  readonly name: string;
  readonly bot: boolean;
  /** Other names that `policy.agents` may know it by. */
  readonly aliases?: readonly string[];
  /** It is named only in a commit's `Co-authored-by` line. */
  readonly isCoAuthor?: boolean;
}

/**
 * The people behind a change. Each call may cost a request, so the engine asks only if a rule needs
 * the answer.
 */
export interface People {
  /** The author of the change, and the authors and co-authors of its commits. */
  authors(): Promise<readonly Account[]>;
  /** Those with write access, other than the change's author, who have approved the head commit. */
  approvers(): Promise<readonly Account[]>;
}

/** A review of a pull request, whose text may hold `/tasklint` commands. The text is untrusted. */
export interface SubmittedReview {
  readonly author: Account;
  readonly hasWriteAccess: boolean;
  /** Who last edited its text. Null if nobody did, or the source cannot tell. */
  readonly editor: string | null;
  readonly body: string;
  /** It was submitted on the head commit. */
  readonly isOfHead: boolean;
  /** The change as it was when reviewed. Null if that commit is gone. */
  reviewedChange(): Promise<Pick<Revisions, 'base' | 'head'> | null>;
}

/** What the author of a change says that it is. All of it is untrusted text. */
export interface ChangeDescription {
  /** The title of a pull request, or else the subjects of its commits. */
  readonly titles: readonly string[];
  readonly branch?: string;
  readonly body?: string;
}

/** The files of other changes that could clash with the reviewed one. */
export interface WantedFiles {
  readonly includes: (path: string) => boolean;
  /** The wanted files that the reviewed change itself adds or edits. */
  readonly changed: readonly string[];
}

/**
 * Another change that is on its way into the same branch. Its files are untrusted. The snapshots
 * may leave out any file that is not wanted, or that is the same in both.
 */
export interface OtherChange {
  /** What a message calls it: "pull request #12". */
  readonly name: string;
  /** Where its own work starts: its merge base, or its last commit in common with the reviewed change. */
  readonly base: Snapshot;
  readonly head: Snapshot;
  /** It has commits in common with the reviewed change that the base branch lacks. */
  readonly isStacked: boolean;
}

export interface OtherChanges {
  readonly changes: readonly OtherChange[];
  /** Sentences about what could not be read. */
  readonly notes: readonly string[];
  /** Asked before each change is compared, so that heavy files cannot hold up the review. */
  readonly isOutOfTime?: () => Promise<boolean>;
}

export interface Revisions {
  /** The merge base. */
  readonly base: Snapshot;
  readonly head: Snapshot;
  /** The tip of the base branch, which gives the configuration. By default, `base`. */
  readonly tip?: Snapshot;
  readonly description?: ChangeDescription;
  /** Absent or null when the authors are not to be judged. */
  readonly people?: People | null;
  /** Oldest first. Absent where there is no pull request, so that nothing can be accepted. */
  readonly reviews?: readonly SubmittedReview[];
  /**
   * Reads the other open changes. Called at most once, and only if this change adds, claims or
   * finishes something.
   */
  readonly others?: (wanted: WantedFiles) => Promise<OtherChanges>;
}

/** What comes before a repository's first commit. */
export const EMPTY_SNAPSHOT: Snapshot = {
  list: () => Promise.resolve([]),
  read: () => Promise.resolve(new Map()),
};
