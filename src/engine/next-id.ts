import { groupBy, UsageError, type Snapshot, type Task } from '../model/index.js';
import { quote, someOf } from '../text/wording.js';
import { survey } from './check.js';
import type { OpenBoard } from './boards/discovery.js';
import type { CheckOptions } from './options.js';

const NUMBERED = /^(?<prefix>.*?)(?<digits>\d{1,15})$/;

export interface NextId {
  readonly id: string;
  readonly board: string;
}

interface NumberedId {
  readonly prefix: string;
  readonly digits: string;
}

/**
 * The id after the highest that a board has used, here or on the base branch. Gaps are left alone,
 * as old commits may still name their ids.
 * @param options `targets` must lead to one board. `prefix` is by default the board's commonest.
 */
export async function nextId(
  { head, tip }: { readonly head: Snapshot; readonly tip?: Snapshot },
  options: CheckOptions & { readonly prefix?: string },
): Promise<NextId> {
  const { board, format, plan } = onlyBoard((await survey(head, options)).boards);
  const theirs = tip && (await survey(tip, { ...options, targets: plan.paths })).boards;
  const upstream = theirs?.find((other) => other.format === format && other.plan.key === plan.key);
  if (board.partial || upstream?.board.partial) {
    throw new UsageError(`Part of ${board.name} could not be read, so no id is sure to be free.`);
  }

  const series = groupBy(
    [...board.tasks, ...(upstream?.board.tasks ?? [])].flatMap(numberedId),
    ({ prefix }) => plainPrefix(prefix),
  );
  const wanted = options.prefix ?? commonestPrefix(board.tasks);
  const [highest] = (series.get(plainPrefix(wanted)) ?? []).sort(
    (a, b) => Number(b.digits) - Number(a.digits),
  );
  if (!highest) {
    const known = [...series.values()].map(([first]) => quote(first?.prefix ?? ''));
    throw new UsageError(
      `No id on ${board.name} starts with ${quote(wanted)}. Its prefixes are ${someOf(known, 10)}.`,
    );
  }
  const number = String(Number(highest.digits) + 1).padStart(highest.digits.length, '0');
  return { id: highest.prefix + number, board: board.name };
}

function onlyBoard(boards: readonly OpenBoard[]): OpenBoard {
  const numbered = boards.filter(
    ({ board }) =>
      !board.archived && (board.partial || board.tasks.some((task) => numberedId(task).length > 0)),
  );
  const [only, another] = numbered;
  if (!only) throw new UsageError('No task list here has numbered ids.');
  if (!another) return only;
  const paths = numbered.map(({ plan }) => plan.paths[0] ?? plan.key);
  throw new UsageError(`Several lists have ids: ${someOf(paths, 10)}. Choose one with "path".`);
}

function numberedId({ id }: Task): NumberedId[] {
  const { prefix, digits } = NUMBERED.exec(id?.text ?? '')?.groups ?? {};
  return prefix === undefined || digits === undefined ? [] : [{ prefix, digits }];
}

/** `task-` and `TASK` are one series. */
function plainPrefix(prefix: string): string {
  return prefix.toLowerCase().replace(/-$/, '');
}

/** Among the tasks that are no subtask or draft, if there are any. Of equals, the last. */
function commonestPrefix(tasks: readonly Task[]): string {
  const main = tasks
    .filter(({ owner, parent, draft }) => !owner && !parent && !draft)
    .flatMap(numberedId);
  const series = groupBy(main.length > 0 ? main : tasks.flatMap(numberedId), ({ prefix }) =>
    plainPrefix(prefix),
  );
  return [...series].sort(([, a], [, b]) => a.length - b.length).at(-1)?.[0] ?? '';
}
