import { statSync } from 'node:fs';
import { join } from 'node:path';
import { EMPTY_SNAPSHOT, readStatus, review } from '../../engine/index.js';
import type { ListStatus, Options } from '../../engine/index.js';
import { unique, type ListSummary, type Outcome, type Snapshot } from '../../model/index.js';
import type { Overview } from '../../reporters/status/overview.js';
import { insideAny } from '../../text/paths.js';
import { count, quote } from '../../text/wording.js';
import { commitSnapshot } from '../commit.js';
import { dayOf, lastChanges, parseTime, startingPoint } from '../dates.js';
import { findCommits, isShallow } from '../git.js';
import { findRepository, type CwdOptions } from '../paths.js';
import { openWorkspaces, type Workspace } from '../workspace.js';
import { withIgnoredFiles } from './check.js';
import { relocateTask } from './list.js';
import { merge, relocate, toCwd } from './outcomes.js';

const MOST_NOTES = 2;
const UNSHALLOW = 'Run "git fetch --unshallow --tags" for the rest.';

export interface StatusOptions extends Options, CwdOptions {
  /** A span such as `7d`, a date or a ref. */
  readonly since?: string;
  /** Date the finished and archived lists too, which takes reading more of the history. */
  readonly all?: boolean;
}

/** `outcome` says whether the configuration is broken. */
export type LocalStatus = Overview & { readonly outcome: Outcome };

/** Where the lists on disk stand, with what git knows of their past. Paths are relative to `cwd`. */
export async function statusOfPaths(
  paths: readonly string[],
  options: StatusOptions,
): Promise<LocalStatus> {
  const parts: LocalStatus[] = [];
  for (const workspace of await openWorkspaces(paths, options)) {
    parts.push(await statusOfWorkspace(workspace, options));
  }
  return parts.reduce(mergeStatus);
}

async function statusOfWorkspace(given: Workspace, options: StatusOptions): Promise<LocalStatus> {
  const { root, scope } = given;
  const entries = await given.snapshot.list();
  const snapshot: Snapshot = { ...given.snapshot, list: () => Promise.resolve(entries) };
  const scoped = { ...options, ...scope };
  const found = await readStatus(snapshot, scoped);
  const outcome = await withIgnoredFiles(found.outcome, root, scoped);
  const hasHistory = !outcome.misconfigured && findRepository(root) !== null;
  const past = hasHistory
    ? await readPast({ root, snapshot, scope }, found.lists, options)
    : withoutPast(found.lists, options);

  const move = toCwd(root, options);
  const moveTask = relocateTask(move);
  return {
    lists: past.lists.map((list) => ({
      ...move(list),
      active: list.active.map(moveTask),
      blocked: list.blocked.map(moveTask),
      ready: list.ready.map(moveTask),
    })),
    unread: found.unread.map(move),
    notes: [...firstNotes(outcome.notes), ...past.notes],
    since: past.since,
    outcome: relocate(outcome, move),
  };
}

/** A check's notes name files that look like lists and were not read. Many would fill the screen. */
function firstNotes(notes: readonly string[]): readonly string[] {
  const left = notes.length - MOST_NOTES;
  if (left <= 0) return notes;
  return [...notes.slice(0, MOST_NOTES), `"tasklint check" has ${count(left, 'more note')}.`];
}

type Past = Pick<Overview, 'lists' | 'notes' | 'since'>;

function withoutPast(lists: readonly ListStatus[], { since }: StatusOptions): Past {
  const opening = 'This folder is not in a git repository, so it is not known';
  if (since === undefined) {
    return { lists, notes: lists.length > 0 ? [`${opening} when the lists changed.`] : [] };
  }
  parseTime(since);
  const note = `${opening} when the lists changed, or what was finished and added.`;
  return { lists, notes: [note], since: { label: since, review: null } };
}

async function readPast(
  workspace: Workspace,
  undated: readonly ListStatus[],
  options: StatusOptions,
): Promise<Past> {
  const wanted = options.all ? undated : undated.filter(({ stage }) => stage === 'in-use');
  const days = await daysChanged(workspace, wanted);
  const lists = undated.map((list) => ({ ...list, changed: days.get(list) ?? null }));
  const isCut = days.size < wanted.length && (await isShallow(workspace.root));
  const notes = isCut
    ? [`This clone is shallow, so it is not known when some lists changed. ${UNSHALLOW}`]
    : [];
  if (options.since === undefined) return { lists, notes };
  const { since, note } = await readSince(workspace, lists, options.since, options);
  return { lists, since, notes: note ? [note] : notes };
}

/** A list with uncommitted changes is dated by its files on disk, and any other by its last commit. */
async function daysChanged(
  { root, snapshot }: Workspace,
  lists: readonly ListStatus[],
): Promise<Map<ListStatus, string>> {
  const edited = new Set((await snapshot.list()).filter(({ id }) => !id).map(({ path }) => path));
  const days = new Map<ListStatus, string>();
  for (const list of lists) {
    const edits = list.files
      .filter((path) => edited.has(path))
      .flatMap((path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? []);
    if (edits.length > 0) days.set(list, dayOf(new Date(Math.max(...edits))));
  }
  const committed = lists.filter((list) => !days.has(list));
  const ofCommits = await lastChanges(root, committed).catch(async (error: unknown) => {
    // git log fails before the first commit.
    if ((await findCommits(root, ['HEAD']))[0]) throw error;
    return [];
  });
  return new Map([...days, ...ofCommits]);
}

async function readSince(
  { root, snapshot, scope }: Workspace,
  lists: readonly ListStatus[],
  when: string,
  options: StatusOptions,
): Promise<{ since: Overview['since']; note?: string }> {
  const start = await startingPoint(root, when);
  if (!start) {
    const note = `This shallow clone lacks ${quote(when)}, so what was finished and added since is not known. ${UNSHALLOW}`;
    return { since: { label: when, review: null }, note };
  }
  const base = start.commit === null ? EMPTY_SNAPSHOT : commitSnapshot(root, start.commit);
  const whole = await review(
    { base, head: snapshot },
    { ...options, only: scope.only, configFrom: 'head', rules: [] },
  );
  const shown = new Set(lists.map(({ path }) => path));
  const isTarget = insideAny(scope.targets ?? ['']);
  const isAsked = ({ path }: ListSummary): boolean => shown.has(path) || isTarget(path);
  const asked = relocate({ ...whole, lists: whole.lists.filter(isAsked) }, toCwd(root, options));
  return {
    since: { label: start.label, review: asked },
    note:
      start.cutAt &&
      `This clone is shallow, so what happened up to its oldest commit, of ${start.cutAt}, is not known. ${UNSHALLOW}`,
  };
}

function mergeStatus(a: LocalStatus, b: LocalStatus): LocalStatus {
  const [first, second] = [a.since?.review, b.since?.review];
  const review = first && second && { ...first, lists: [...first.lists, ...second.lists] };
  return {
    lists: [...a.lists, ...b.lists],
    unread: [...a.unread, ...b.unread],
    notes: unique([...a.notes, ...b.notes]),
    since: a.since && { label: a.since.label, review: review ?? first ?? second ?? null },
    outcome: merge(a.outcome, b.outcome),
  };
}
