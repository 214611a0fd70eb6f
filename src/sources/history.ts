import { coAuthorsIn, commitAccount, EMPTY_SNAPSHOT } from '../engine/index.js';
import type { Account, ChangeDescription, People, Revisions } from '../engine/index.js';
import { UsageError, type Snapshot } from '../model/index.js';
import { baseCandidates, findDefaultBranch, noMergeBaseError, unknownRefError } from './base.js';
import type { BaseRef } from './base.js';
import { commitSnapshot } from './commit.js';
import { folderSnapshot } from './folder.js';
import { tryGit, findCommits, git } from './git.js';
import { otherBranches } from './other-branches.js';

export interface Refs {
  /** By default, the repository's default branch. */
  readonly base?: BaseRef;
  /** By default, the working tree. */
  readonly head?: string;
  /** The head is what is staged for the next commit, not the working tree. */
  readonly staged?: boolean;
  /** Compare with `base` itself, not with the merge base. */
  readonly direct?: boolean;
  /** The title that the pull request will have. By default, the branch name and commit subjects. */
  readonly title?: string;
  /** Other branches that are on their way into `base`, to look for clashes with. */
  readonly beside?: readonly string[];
}

/** What a pull request from `head` to `base` would compare, below a folder of a repository. */
export async function revisionsOf(folder: string, refs: Refs): Promise<Revisions> {
  const [head, incoming, ...tips] = await findCommits(folder, [
    refs.head ?? 'HEAD',
    'MERGE_HEAD',
    ...baseCandidates(refs.base),
  ]);
  const found = tips.find((commit) => commit !== null);
  // HEAD does not exist before the first commit, and a commit hook must work there too.
  if (!found && refs.base !== undefined && refs.base !== 'HEAD') {
    throw await unknownRefError(folder, refs.base);
  }
  if (!head && refs.head !== undefined) throw await unknownRefError(folder, refs.head);
  if (!head) return { base: EMPTY_SNAPSHOT, head: await uncommitted(folder, refs) };

  const tip = found ?? (await findDefaultBranch(folder));
  // During a merge, the working tree already holds the commits that are being merged in.
  const parents = incoming && refs.head === undefined ? [head, incoming] : [head];
  const [mergeBase, description] = await Promise.all([
    tip === head || refs.direct ? tip : tryGit(folder, ['merge-base', tip, ...parents]),
    describe(folder, refs, tip, head),
  ]);
  if (mergeBase === null) throw await noMergeBaseError(folder, refs.base);
  const base = commitSnapshot(folder, mergeBase);
  return {
    base,
    head: refs.head === undefined ? await uncommitted(folder, refs) : commitSnapshot(folder, head),
    tip: tip === mergeBase ? base : commitSnapshot(folder, tip),
    description,
    people: peopleOf(folder, tip, head),
    others: refs.beside && (await otherBranches(folder, refs.beside, { head, tip })),
  };
}

async function describe(
  folder: string,
  refs: Refs,
  tip: string,
  head: string,
): Promise<ChangeDescription | undefined> {
  if (refs.title !== undefined) return { titles: [refs.title] };
  // Staged changes are one commit, which need not finish the task that the branch is named after.
  if (refs.staged) return undefined;
  const ref = (refs.head ?? 'HEAD').replace(/^-.*/, 'HEAD');
  const [subjects, branch] = await Promise.all([
    tip === head ? '' : logOf(folder, '%s', tip, head),
    /^[\da-f]{40,}$/.test(ref) ? null : tryGit(folder, ['rev-parse', '--abbrev-ref', ref]),
  ]);
  return { titles: subjects.split('\0').filter(Boolean), branch: branch ?? undefined };
}

function logOf(folder: string, format: string, tip: string, head: string): Promise<string> {
  return git(folder, ['log', '-z', '--no-show-signature', `--format=${format}`, `${tip}..${head}`]);
}

async function uncommitted(folder: string, { staged }: Refs): Promise<Snapshot> {
  if (!staged) return folderSnapshot(folder, { inGit: true });
  try {
    return commitSnapshot(folder, (await git(folder, ['write-tree'])).trim());
  } catch (error) {
    if (!(await tryGit(folder, ['ls-files', '--unmerged']))) throw error;
    throw new UsageError('Some files have unresolved conflicts. Resolve and stage them first.');
  }
}

/** The paths in which the next commit differs from its parent, or in a merge from either parent. */
export async function stagedPaths(folder: string): Promise<string[]> {
  const staged = ['diff', '--cached', '--name-only', '--no-renames', '-z'];
  const lists = await Promise.all([
    git(folder, staged),
    tryGit(folder, [...staged, 'MERGE_HEAD', '--']),
  ]);
  return lists.flatMap((list) => list?.split('\0') ?? []);
}

/** Git records authors, but no approvals. */
export function peopleOf(folder: string, tip: string, head: string): People {
  return { authors: () => authorsOf(folder, tip, head), approvers: () => Promise.resolve([]) };
}

async function authorsOf(folder: string, tip: string, head: string): Promise<Account[]> {
  const commits = (await logOf(folder, '%an%n%ae%n%B', tip, head)).split('\0').filter(Boolean);
  return commits.flatMap((commit) => {
    const [name = '', email = ''] = commit.split('\n', 2);
    return [commitAccount(name, email), ...coAuthorsIn(commit)];
  });
}
