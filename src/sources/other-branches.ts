import type { OtherChange, OtherChanges } from '../engine/index.js';
import { unique } from '../model/index.js';
import { unknownRefError } from './base.js';
import { commitSnapshot } from './commit.js';
import { findCommits, git, tryGit } from './git.js';

/** The commits of the reviewed change, and of the branch that it goes into. */
interface Reviewed {
  readonly head: string;
  readonly tip: string;
}

/**
 * Gives a reader of what these branches would merge into the base branch. The names are checked at
 * once, so that a misspelt one is an error even for a change that needs no comparison.
 */
export async function otherBranches(
  folder: string,
  names: readonly string[],
  reviewed: Reviewed,
): Promise<() => Promise<OtherChanges>> {
  const refs = unique(names);
  const commits = await findCommits(folder, refs);
  const branches = new Map<string, string>();
  for (const [index, ref] of refs.entries()) {
    const commit = commits[index];
    if (!commit) throw await unknownRefError(folder, ref);
    branches.set(ref, commit);
  }
  return () => readBranches(folder, branches, reviewed);
}

async function readBranches(
  folder: string,
  branches: ReadonlyMap<string, string>,
  { head, tip }: Reviewed,
): Promise<OtherChanges> {
  const ours = new Set(await commitsAhead(folder, tip, head));
  const changes: OtherChange[] = [];
  const notes: string[] = [];
  for (const [ref, commit] of branches) {
    const shared = (await commitsAhead(folder, tip, commit)).find((each) => ours.has(each));
    const base = shared ?? (await tryGit(folder, ['merge-base', tip, commit]));
    if (base === null) {
      notes.push(`${ref} was not compared: it has no commit in common with the base branch.`);
    } else if (base !== commit) {
      changes.push({
        name: `branch ${ref}`,
        base: commitSnapshot(folder, base),
        head: commitSnapshot(folder, commit),
        isStacked: shared !== undefined,
      });
    }
  }
  return { changes, notes };
}

/** The commits that `head` has and `tip` lacks, newest first. */
async function commitsAhead(folder: string, tip: string, head: string): Promise<string[]> {
  return (await git(folder, ['rev-list', '--topo-order', `${tip}..${head}`])).match(/\w+/g) ?? [];
}
