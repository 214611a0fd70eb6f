import { UsageError } from '../model/index.js';
import { quote } from '../text/wording.js';
import { tryGit, findCommits, git, isShallow } from './git.js';

const USUAL_BASES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];
const OTHER_BRANCH_NAMES = ['trunk', 'develop', 'development', 'dev', 'default'];

/** A ref, or several for one commit, of which a CI job's clone may hold only some. */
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
  const names = [
    // The branch on which the repository was begun, unless an orphan branch makes it two.
    ...onlyOf([...(firstCommits ?? '').matchAll(/^(.+)@\{/gm)].map(([, name = '']) => name)),
    ...(configured ? [configured] : []),
    ...OTHER_BRANCH_NAMES,
  ];
  const commits = await findCommits(folder, [
    ...branches.filter((ref) => /^refs\/remotes\/[^/]+\/HEAD$/.test(ref)),
    ...names.flatMap((name) => [`refs/remotes/origin/${name}`, `refs/heads/${name}`]),
    ...onlyOf(branches).filter((ref) => ref.startsWith('refs/heads/')),
  ]);
  const tip = commits.find((commit) => commit !== null);
  if (tip) return tip;

  const fetch = `git fetch ${(await isShallow(folder)) ? '--unshallow ' : ''}origin '+refs/heads/*:refs/remotes/origin/*'`;
  const hint = branches.some((ref) => ref.startsWith('refs/remotes/'))
    ? ` If this clone lacks it, run: ${fetch} && git remote set-head origin --auto`
    : '';
  throw new UsageError(
    `The default branch could not be found. Name it, as in "tasklint diff BRANCH".${hint}`,
  );
}

function onlyOf(items: readonly string[]): readonly string[] {
  return items.length === 1 ? items : [];
}

export async function unknownRefError(folder: string, ref: BaseRef): Promise<UsageError> {
  const name = nameOf(ref);
  const hint = (await isShallow(folder))
    ? `This clone is shallow. Run: ${fetchCommand(name)}`
    : 'Check the name, or fetch it.';
  return new UsageError(`git knows no commit ${quote(name)}. ${hint}`);
}

export async function noMergeBaseError(
  folder: string,
  base: BaseRef = 'HEAD',
): Promise<UsageError> {
  const hint = (await isShallow(folder))
    ? `, as far as this shallow clone goes. Run: ${fetchCommand(nameOf(base))}`
    : '.';
  return new UsageError(`The base and the head have no commit in common${hint}`);
}

/** A branch says more to the reader than a commit id does. */
function nameOf(ref: BaseRef): string {
  return typeof ref === 'string' ? ref : (ref.find((each) => !isCommitId(each)) ?? ref[0] ?? '');
}

/** A shallow clone usually has one branch, and fetches no other unless told where to put it. */
function fetchCommand(ref: string): string {
  const branch = ref.replace(/^origin\//, '');
  const refspec = isBranchName(branch) ? ` +${branch}:refs/remotes/origin/${branch}` : '';
  return `git fetch --unshallow origin${refspec}`;
}

/** Also rules out whatever a shell would act on, as the name goes into a command to paste. */
function isBranchName(ref: string): boolean {
  return /^[\p{L}\w][\p{L}\w./+-]*$/u.test(ref) && !ref.endsWith('HEAD') && !isCommitId(ref);
}

function isCommitId(ref: string): boolean {
  return /^[\da-f]{7,64}$/.test(ref);
}
