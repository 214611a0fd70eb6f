import { groupBy, messageOf, tasksByKey, withNewId, workOn } from '../../model/index.js';
import type { Numbered, OtherWork, Task, TaskPair, TasksElsewhere } from '../../model/index.js';
import { count } from '../../text/wording.js';
import type { OpenBoard } from '../boards/discovery.js';
import { pairBoards, type BoardPair } from '../boards/touched.js';
import type { OtherChange, OtherChanges, WantedFiles } from '../options.js';
import { pairWithKnownStates } from '../pairing/presumed-states.js';
import { changedPaths } from '../revisions/differences.js';
import { Revision } from '../revisions/revision.js';
import { addedNumbers } from '../../rules/number-collision.js';
import { numberedIn } from './numbers.js';
import { followTasks } from './versions.js';

/** A board on which the reviewed change adds ids, or claims or finishes tasks. */
export interface ContestedBoard {
  readonly board: BoardPair;
  /** The tasks that the change claims or finishes. */
  readonly worked: readonly TaskPair[];
  /** What the base branch has meanwhile done to those tasks. */
  readonly upstream: TasksElsewhere;
  readonly atTip: OpenBoard | null;
}

/** What one other change does that could clash with the reviewed one. */
export interface OtherComparison {
  readonly name: string;
  readonly boards: ReadonlyMap<BoardPair, OtherWork>;
  readonly numbers: readonly Numbered[];
}

interface Context {
  /** The base branch as it is now. */
  readonly tip: Revision;
  readonly contested: readonly ContestedBoard[];
  readonly wanted: WantedFiles;
}

/** Compares each other change in turn. Nothing in one of them can make the review fail. */
export async function compareOthers(
  others: OtherChanges,
  context: Context,
): Promise<{ comparisons: OtherComparison[]; notes: string[] }> {
  const comparisons: OtherComparison[] = [];
  const notes = [...others.notes];
  for (const [index, other] of others.changes.entries()) {
    if (await others.isOutOfTime?.()) {
      const left = count(others.changes.length - index, 'other open change');
      notes.push(`There was no time left to compare ${left}.`);
      break;
    }
    try {
      comparisons.push(await compare(other, context));
    } catch (error) {
      notes.push(`Could not compare with ${other.name}: ${messageOf(error)}`);
    }
  }
  return { comparisons, notes };
}

async function compare(other: OtherChange, context: Context): Promise<OtherComparison> {
  const { tip, contested, wanted } = context;
  const [start, end] = await Promise.all([
    Revision.open(other.base, tip.cache),
    Revision.open(other.head, tip.cache),
  ]);
  const changed = changedPaths(start, end).filter(wanted.includes);
  // The rest of each board comes from the base branch, whose files have been read already.
  const base = tip.mergedWith(start, changed, new Map());
  const head = tip.mergedWith(end, changed, new Map());

  const boards = new Map<BoardPair, OtherWork>();
  const found: BoardPair[] = [];
  for (const [config, own] of groupBy(contested, ({ board }) => board.config)) {
    const pairs = await pairBoards({ base, head, candidates: changed }, config);
    const byKey = new Map(
      pairs.flatMap((pair) => keysOf(pair.base, pair.head).map((key) => [key, pair])),
    );
    for (const ours of own) {
      const keys = keysOf(ours.board.base, ours.board.head, ours.atTip);
      const [theirs] = keys.flatMap((key) => byKey.get(key) ?? []);
      if (!theirs) continue;
      found.push(theirs);
      boards.set(ours.board, workOf(other, theirs, ours));
    }
  }
  const numbersIn = (revision: Revision, side: 'base' | 'head'): Numbered[] =>
    numberedIn(
      changed.filter((path) => revision.has(path)),
      found.map((pair) => pair[side]),
    );
  const numbers = addedNumbers(numbersIn(start, 'base'), numbersIn(end, 'head'));
  return { name: other.name, boards, numbers };
}

/** What identifies the versions of a board across branches. */
function keysOf(...versions: (OpenBoard | null)[]): string[] {
  return versions.flatMap((open) => (open ? `${open.format.name}:${open.plan.key}` : []));
}

function workOf(other: OtherChange, theirs: BoardPair, ours: ContestedBoard): OtherWork {
  const pairs = soundPairs(theirs);
  // An id that is already on the base branch is left to `id-collision`.
  const onTip = tasksByKey(ours.atTip?.board.tasks ?? []);
  const added = pairs
    .flatMap((pair) => withNewId(pair) ?? [])
    .filter(({ key }) => !onTip.has(key ?? ''));

  const worked = new Map(pairs.filter(workOn).map((pair) => [pair.before, pair]));
  const tasks = new Map<Task, TaskPair>();
  if (worked.size === 0 || ours.worked.length === 0) return { name: other.name, added, tasks };
  const inTheirBase = followTasks(ours.board, theirs.base);
  for (const { before, after } of ours.worked) {
    const sinceOurBase = before && inTheirBase.get(before);
    const pair = sinceOurBase && worked.get(sinceOurBase.after);
    if (!after || !pair) continue;
    // If the work began in commits that two stacked changes share, both continue the same work and
    // do not clash.
    if (other.isStacked && workOn(sinceOurBase)) continue;
    // Work that the base branch already has is no clash. This happens after the other change's
    // first commits are squash-merged.
    const atTip = ours.upstream.has(after) ? (ours.upstream.get(after)?.after ?? null) : before;
    if (workOn({ before: atTip, after: pair.after })) tasks.set(after, pair);
  }
  return { name: other.name, added, tasks };
}

/** The pairs of another change's board, without the tasks of a file that is broken. */
function soundPairs(theirs: BoardPair): TaskPair[] {
  const broken = new Set(
    theirs.head?.board.problems.flatMap(({ rule, at }) =>
      rule === 'merge-conflict' ? at.path : [],
    ),
  );
  const [pairs = []] = pairWithKnownStates([theirs]).tasks.pairs.values();
  // GitHub does not say where a renamed file came from, so its task seems to be there twice.
  const former = tasksByKey(theirs.base?.board.tasks ?? []);
  return pairs
    .filter(({ after }) => after && !broken.has(after.at.path))
    .map((pair) => {
      const before = pair.before ?? former.get(pair.after?.key ?? '');
      return before && before.at.path !== pair.after?.at.path ? { ...pair, before } : pair;
    });
}
