import { UsageError } from '../model/index.js';
import { ciBase, isMergeQueue, preCommitRefs } from '../sources/environment.js';
import { tryGit } from '../sources/git.js';
import { stagedPaths, type Refs } from '../sources/history.js';
import { reviewRefs } from '../sources/local/review.js';
import { requireRepository } from '../sources/paths.js';
import { runCheck } from './check.js';
import { againstBothParents } from './findings.js';
import { optionsOf, printOutcome, type ReportFlags } from './output.js';

export interface DiffFlags extends ReportFlags {
  readonly base?: string;
  readonly head?: string;
  readonly staged?: boolean;
  readonly title?: string;
  readonly beside?: readonly string[];
}

/** @param range `BASE`, `BASE..HEAD` or `BASE...HEAD`. */
export async function runDiff(range: string | undefined, flags: DiffFlags): Promise<number> {
  // An unset shell variable would otherwise compare HEAD with itself, and pass.
  if (range === '') throw new UsageError('The base is empty. Name a branch or a commit.');
  const options = { ...optionsOf(flags), inMergeQueue: isMergeQueue(process.env) };
  const root = requireRepository(options);
  const refs = { ...refsOf(range, flags, root), title: flags.title, beside: flags.beside };
  let outcome = await reviewRefs({ ...options, ...refs });
  const failsCommit =
    outcome.conclusion === 'failure' && refs.base === 'HEAD' && refs.head === undefined;
  if (failsCommit && (await tryGit(root, ['rev-parse', '--verify', 'MERGE_HEAD']))) {
    const merged = await reviewRefs({ ...options, ...refs, base: 'MERGE_HEAD', direct: true });
    outcome = againstBothParents(outcome, merged);
  }
  return printOutcome(outcome, flags);
}

/**
 * The `tasklint-diff` hook. pre-commit does not tell a hook that it runs with `--all-files` or
 * `--files`, so that is detected by a file among `files` that the change does not touch.
 */
export async function runPreCommit(files: readonly string[], flags: DiffFlags): Promise<number> {
  const staged = flags.head === undefined;
  const refs = preCommitRefs(process.env);
  const changed = new Set(refs ? files : await stagedPaths(process.cwd()));
  return files.every((file) => changed.has(file))
    ? runDiff(undefined, { ...flags, staged })
    : runCheck([], { ...flags, tracked: true });
}

function refsOf(range: string | undefined, flags: DiffFlags, root: string): Refs {
  const [from, to] = range?.split(/\.{2,3}/, 2).map((ref) => ref || 'HEAD') ?? [];
  if ((from && flags.base) || (to && flags.head)) {
    throw new UsageError('Give the refs either as an argument or with --base and --head.');
  }
  const { base = from, head = to, staged } = flags;
  if (staged && head !== undefined) {
    throw new UsageError('--staged takes the place of the head. Give only one of them.');
  }
  const hook = head === undefined ? preCommitRefs(process.env) : undefined;
  // In a hook, `--base HEAD` means "this change", and pre-commit's refs say what that is.
  if (hook) return { ...hook, base: base === undefined || base === 'HEAD' ? hook.base : base };
  return { base: base ?? (staged ? 'HEAD' : ciBase(process.env, root)), head, staged };
}
