import { EMPTY_SNAPSHOT, type Account, type People, type Revisions } from '../engine/index.js';
import { UsageError, type Snapshot } from '../model/index.js';
import { baseCandidates, findDefaultBranch, noMergeBaseError, unknownRefError } from './base.js';
import type { BaseRef } from './base.js';
import { commitSnapshot } from './commit.js';
import { folderSnapshot } from './folder.js';
import { askGit, findCommits, git } from './git.js';

export interface Refs {
  /** By default, the repository's default branch. */
  readonly base?: BaseRef;
  /** By default, the working tree. */
  readonly head?: string;
  /** The head is what is staged for the next commit, not the working tree. */
  readonly staged?: boolean;
  /** Compare with `base` itself, not with the merge base. */
  readonly direct?: boolean;
}

/** What a pull request from `head` to `base` would compare, below a folder of a repository. */
export async function revisionsOf(folder: string, refs: Refs): Promise<Revisions> {
  const [head, ...tips] = await findCommits(folder, [
    refs.head ?? 'HEAD',
    ...baseCandidates(refs.base),
  ]);
  const found = tips.find((commit) => commit !== null);
  // Before the first commit HEAD names nothing, and a commit hook still asks for it.
  if (!found && refs.base !== undefined && refs.base !== 'HEAD') {
    throw await unknownRefError(folder, refs.base);
  }
  if (!head && refs.head !== undefined) throw await unknownRefError(folder, refs.head);
  if (!head) return { base: EMPTY_SNAPSHOT, head: await uncommitted(folder, refs) };

  const tip = found ?? (await findDefaultBranch(folder));
  const mergeBase =
    tip === head || refs.direct ? tip : await askGit(folder, ['merge-base', tip, head]);
  if (mergeBase === null) throw await noMergeBaseError(folder, refs.base);
  const base = commitSnapshot(folder, mergeBase);
  return {
    base,
    head: refs.head === undefined ? await uncommitted(folder, refs) : commitSnapshot(folder, head),
    tip: tip === mergeBase ? base : commitSnapshot(folder, tip),
    people: peopleOf(folder, tip, head),
  };
}

async function uncommitted(folder: string, { staged }: Refs): Promise<Snapshot> {
  if (!staged) return folderSnapshot(folder, { inGit: true });
  try {
    return commitSnapshot(folder, (await git(folder, ['write-tree'])).trim());
  } catch (error) {
    if (!(await askGit(folder, ['ls-files', '--unmerged']))) throw error;
    throw new UsageError('Some files have unresolved conflicts. Resolve and stage them first.');
  }
}

/** The paths in which the next commit differs from its parent, or in a merge from either parent. */
export async function stagedPaths(folder: string): Promise<string[]> {
  const staged = ['diff', '--cached', '--name-only', '--no-renames', '-z'];
  const lists = await Promise.all([
    git(folder, staged),
    askGit(folder, [...staged, 'MERGE_HEAD', '--']),
  ]);
  return lists.flatMap((list) => list?.split('\0') ?? []);
}

/** Git knows who wrote the commits, and nothing of approvals. */
export function peopleOf(folder: string, tip: string, head: string): People {
  return { authors: () => authorsOf(folder, tip, head), approvers: () => Promise.resolve([]) };
}

async function authorsOf(folder: string, tip: string, head: string): Promise<Account[]> {
  const log = await git(folder, [
    'log',
    '--no-show-signature',
    '--format=%an%x00%ae',
    `${tip}..${head}`,
  ]);
  return [...new Set(log.split('\n').filter(Boolean))].map((line) => {
    const [name = '', email = ''] = line.split('\0');
    const login = /^(?:\d+\+)?(.+)@users\.noreply\./.exec(email)?.[1] ?? name;
    return {
      name,
      aliases: [login, email],
      bot: [name, login].some((each) => each.endsWith('[bot]')),
    };
  });
}
