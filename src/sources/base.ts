import { UsageError } from '../model/index.js';
import { isMarkdown } from '../text/paths.js';
import { quote } from '../text/wording.js';
import { tryGit, findCommits, git, isShallow } from './git.js';

const USUAL_BASES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];
const OTHER_BRANCH_NAMES = ['trunk', 'develop', 'development', 'dev', 'default'];

/** A ref, or several to try in turn, since a CI job's clone may lack some of them. */
export type BaseRef = string | readonly string[];

/** The refs to try for a base, best first. A CI job has `origin/main` and often no `main`. */
export function baseCandidates(base: BaseRef | undefined): readonly string[] {
  if (base === undefined) return USUAL_BASES;
  if (typeof base !== 'string') return base;
  return isBranchName(base) ? [base, `origin/${base}`] : [base];
}

/** The tip of a default branch that has none of the usual names. */
export async function findDefaultBranch(folder: string): Promise<string> {
  const [refs, configured, firstCommits] = await Promise.all([
    git(folder, ['for-each-ref', '--format=%(refname)', 'refs/heads', 'refs/remotes']),
    tryGit(folder, ['config', 'init.defaultBranch']),
    tryGit(folder, ['log', '-g', '--branches', '--grep-reflog=^commit (initial)', '--format=%gD']),
  ]);
  const branches = refs.split('\n').filter(Boolean);
  const remoteBranches = branches.filter((ref) => ref.startsWith('refs/remotes/'));
  const guesses = [...(configured ? [configured] : []), ...OTHER_BRANCH_NAMES];
  const names = [
    // The branch of the repository's first commit, unless an orphan branch has one too.
    ...ifSingle([...(firstCommits ?? '').matchAll(/^(.+)@\{/gm)].map(([, name = '']) => name)),
    // Names are not guessed in a clone of one branch, such as `develop`: that branch would be
    // compared with itself, and pass.
    ...(remoteBranches.length === 1 ? [] : guesses),
  ];
  const commits = await findCommits(folder, [
    ...remoteBranches.filter((ref) => /^refs\/remotes\/[^/]+\/HEAD$/.test(ref)),
    ...names.flatMap((name) => [`refs/remotes/origin/${name}`, `refs/heads/${name}`]),
    ...ifSingle(branches).filter((ref) => ref.startsWith('refs/heads/')),
  ]);
  const tip = commits.find((commit) => commit !== null);
  if (tip) return tip;

  const fetch = `git fetch ${(await isShallow(folder)) ? '--unshallow ' : ''}origin '+refs/heads/*:refs/remotes/origin/*'`;
  const hint =
    remoteBranches.length > 0
      ? ` If this clone lacks it, run: ${fetch} && git remote set-head origin --auto`
      : '';
  throw new UsageError(
    `The default branch could not be found. Name it, as in "tasklint diff BRANCH".${hint}`,
  );
}

function ifSingle(items: readonly string[]): readonly string[] {
  return items.length === 1 ? items : [];
}

export async function unknownRefError(folder: string, ref: BaseRef): Promise<UsageError> {
  const name = nameOf(ref);
  return new UsageError(`git knows no commit ${quote(name)}. ${await hintFor(folder, name)}`);
}

async function hintFor(folder: string, ref: string): Promise<string> {
  if (isMarkdown(ref)) return 'Name a branch or a commit. For a file, use "tasklint check".';
  if (await isShallow(folder)) return `This clone is shallow. Run: ${unshallowCommand(ref)}`;
  const refspec = refspecOf(ref);
  return refspec && (await tryGit(folder, ['remote', 'get-url', 'origin']))
    ? `Check the name, or run: git fetch origin ${refspec}`
    : 'Check the name, or fetch it.';
}

export async function noMergeBaseError(
  folder: string,
  base: BaseRef = 'HEAD',
): Promise<UsageError> {
  const hint = (await isShallow(folder))
    ? `, as far as this shallow clone goes. Run: ${unshallowCommand(nameOf(base))}`
    : '.';
  return new UsageError(`The base and the head have no commit in common${hint}`);
}

/** The name to show in an error: a branch if there is one, and not a commit id. */
function nameOf(ref: BaseRef): string {
  return typeof ref === 'string' ? ref : (ref.find((each) => !isCommitId(each)) ?? ref[0] ?? '');
}

function unshallowCommand(ref: string): string {
  return `git fetch --unshallow origin ${refspecOf(ref) ?? ''}`.trimEnd();
}

/**
 * The refspec that fetches a branch, since a single-branch clone stores no other branch without
 * one. Null if `ref` is no branch.
 */
function refspecOf(ref: string): string | null {
  const branch = ref.replace(/^origin\//, '');
  return isBranchName(branch) ? `+${branch}:refs/remotes/origin/${branch}` : null;
}

/**
 * Whether a ref is a plain branch name. It must be safe in a shell too, as the name goes into a
 * command that the user may paste.
 */
function isBranchName(ref: string): boolean {
  return /^[\p{L}\w][\p{L}\w./+-]*$/u.test(ref) && !ref.endsWith('HEAD') && !isCommitId(ref);
}

function isCommitId(ref: string): boolean {
  return /^[\da-f]{7,64}$/.test(ref);
}
