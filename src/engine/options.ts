import type { FailOn, FileContent, Rule, Snapshot } from '../model/index.js';

export interface Options {
  /** Where the snapshots keep the configuration. */
  readonly configPath?: string;
  /** A configuration from outside the snapshots, which replaces theirs. */
  readonly configFile?: { readonly path: string; readonly content: FileContent };
  /** Replaces the configuration's. */
  readonly failOn?: FailOn;
  /** Globs. Only files that match are checked. */
  readonly only?: readonly string[];
  /** Ids. Only these rules run, and `file-unreadable`. */
  readonly rules?: readonly string[];
  /** Run on every board, after its own rules. */
  readonly extraRules?: readonly Rule[];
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
}

export interface Account {
  readonly name: string;
  readonly bot: boolean;
  /** Other names that `policy.agents` may know it by. */
  readonly aliases?: readonly string[];
  /** It is named only in a commit's `Co-authored-by` line. */
  readonly isCoAuthor?: boolean;
}

/** Asked only when a change finishes a task and the policy is on. */
export interface People {
  /** The author of the change, and the authors and co-authors of its commits. */
  authors(): Promise<readonly Account[]>;
  /** Those with write access, other than the change's author, who have approved the head commit. */
  approvers(): Promise<readonly Account[]>;
}

/** What the author of a change says that it is. All of it is untrusted text. */
export interface ChangeDescription {
  /** The title of a pull request, or else the subjects of its commits. */
  readonly titles: readonly string[];
  readonly branch?: string;
  readonly body?: string;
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
}

/** What comes before a repository's first commit. */
export const EMPTY_SNAPSHOT: Snapshot = {
  list: () => Promise.resolve([]),
  read: () => Promise.resolve(new Map()),
};
