import { groupBy, unique, UsageError } from '../../model/index.js';
import type { Board, Snapshot, Task } from '../../model/index.js';
import { freeIds, idsOn, prefixOf, seriesOf } from '../../rules/free-ids.js';
import { quote, someOf } from '../../text/wording.js';
import type { OpenBoard } from '../boards/discovery.js';
import { listPath } from '../changes/lists.js';
import { survey } from '../check.js';
import { requireValidConfig } from '../config/require-valid.js';
import type { CheckOptions, Revisions } from '../options.js';

const MOST_NAMED = 5;

const withoutRules = (): boolean => false;

export interface NextId {
  readonly id: string;
  readonly board: string;
}

/**
 * The id for a new task, as a review of the same revisions would offer it.
 * @param options `targets` must lead to one board. `prefix` is by default the board's commonest.
 */
export async function nextId(
  { head, base, tip }: Pick<Revisions, 'head'> & Partial<Pick<Revisions, 'base' | 'tip'>>,
  options: CheckOptions & { readonly prefix?: string },
): Promise<NextId> {
  const ours = await survey(head, options, withoutRules);
  requireValidConfig(ours.outcome);
  const { board, format, plan } = onlyBoard(ours.boards);
  const versions = [board];
  for (const snapshot of unique<Snapshot>([base ?? [], tip ?? []].flat())) {
    const targets = [plan.key, ...plan.paths];
    const { boards, outcome } = await survey(snapshot, { ...options, targets }, withoutRules);
    requireValidConfig(outcome, 'on the base branch');
    const same = boards.find((other) => other.format === format && other.plan.key === plan.key);
    if (same) versions.push(same.board);
  }
  if (versions.some(({ partial }) => partial)) {
    throw new UsageError(`Part of ${board.name} could not be read, so no id is sure to be free.`);
  }

  const used = idsOn(versions);
  const { prefix } = options;
  const candidates = prefix === undefined ? mainIds(board) : withPrefix(used, prefix);
  const example = ofCommonestSeries(candidates, board);
  const id = example && freeIds(used, board.conventions)(example);
  if (id) return { id, board: board.name };
  const known = unique(used.flatMap((each) => prefixOf(each) ?? [])).map(quote);
  throw new UsageError(
    `No id on ${board.name} starts with ${quote(prefix ?? '')}. Its prefixes are ${someOf(known, MOST_NAMED)}.`,
  );
}

function onlyBoard(boards: readonly OpenBoard[]): OpenBoard {
  const numbered = boards.filter(
    ({ board }) => !board.archived && (board.partial || idsOn([board]).some(isNumbered)),
  );
  const [only, another] = numbered;
  if (!only) throw new UsageError('No task list here has numbered ids.');
  if (!another) return only;
  const paths = numbered.map(listPath);
  throw new UsageError(
    `Several lists have ids: ${someOf(paths, MOST_NAMED)}. Give the path of one.`,
  );
}

function isNumbered(id: string): boolean {
  return prefixOf(id) !== null;
}

/** The numbered ids of the tasks that are no subtask or draft, or failing that, of all tasks. */
function mainIds(board: Board): string[] {
  const main = board.tasks
    .flatMap((task) => (task.id && !isSubtask(task) && !task.draft ? task.id.text : []))
    .filter(isNumbered);
  return main.length > 0 ? main : idsOn([board]).filter(isNumbered);
}

/** A task in an epic has a parent too, but an id like any other task's. */
function isSubtask({ id, owner, parent }: Task): boolean {
  return owner !== null || (parent !== null && id?.text.includes('.') === true);
}

/** A user may type `task` for the prefix `TASK-`. */
function withPrefix(ids: readonly string[], wanted: string): string[] {
  const plain = (prefix: string | null): string | undefined =>
    prefix?.toLowerCase().replace(/-$/, '');
  return ids.filter((id) => plain(prefixOf(id)) === plain(wanted));
}

/** An id from the series that has the most ids. If several series tie, the last one wins. */
function ofCommonestSeries(ids: readonly string[], { conventions }: Board): string | undefined {
  const series = [...groupBy(ids, (id) => seriesOf(id, conventions)).values()];
  return series.sort((a, b) => a.length - b.length).at(-1)?.[0];
}
