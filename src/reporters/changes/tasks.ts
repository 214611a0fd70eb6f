import { groupBy, type Change, type ListSummary, type Task } from '../../model/index.js';
import { stateOf } from '../../text/states.js';
import { count } from '../../text/wording.js';

/** In the order in which they are counted and listed. What takes work away or back comes first. */
const EVENTS = [
  'removed',
  'reopened',
  'dropped',
  'completed',
  'changed status',
  'rated',
  'added',
  'duplicated',
  'deduplicated',
  'archived',
  'moved',
  'edited',
  'renumbered',
] as const;
type Event = (typeof EVENTS)[number];

/**
 * Events that happen to many tasks at once. If more than a few tasks have one, only those with
 * another change too are listed.
 */
const BULK_EVENTS: readonly Event[] = ['archived', 'moved', 'renumbered'];
const MOST_BULK_ROWS = 5;
/** When one of these happens to a task, it happens to its subtasks too. */
const INHERITED_EVENTS: readonly Event[] = [
  'added',
  'removed',
  'duplicated',
  'deduplicated',
  ...BULK_EVENTS,
];

/** All that happened to one task. */
export interface TaskChanges {
  readonly task: Task;
  /** The most important thing, so that each task is counted once. */
  readonly event: Event;
  readonly changes: readonly Change[];
  /** A row under "Look at" already says all of this. */
  readonly isCoveredByConcern?: boolean;
}

/** Leaves out what happened to a task only because it happened to its list or its owner. */
export function taskChangesOf(list: ListSummary): TaskChanges[] {
  const byTask = groupBy(list.changes, (change) =>
    change.kind === 'unblocked' || followsList(change, list)
      ? null
      : (change.after ?? change.before),
  );
  const all = [...byTask].map(([task, changes]) => ({ task, changes, event: eventOf(changes) }));
  const events = new Map(all.map(({ task, event }) => [task, event]));
  return all.filter(
    ({ task: { owner }, event }) =>
      !(owner && events.get(owner) === event && INHERITED_EVENTS.includes(event)),
  );
}

function followsList({ kind, field }: Change, { event }: ListSummary): boolean {
  if (!event) return false;
  if (event.kind === 'moved') return field === 'archive';
  return kind === event.kind || (kind === 'added' && event.from === null);
}

function eventOf(changes: readonly Change[]): Event {
  const find = (kind: Change['kind']): Change | undefined =>
    changes.find((each) => each.kind === kind);
  const isCopy = changes.some((each) => each.isCopy);
  if (find('added')) return isCopy ? 'duplicated' : 'added';
  if (find('removed')) return isCopy ? 'deduplicated' : 'removed';
  const { before, after } = find('status') ?? {};
  if (before && after) {
    if (after.state === 'dropped' && before.state !== 'dropped') return 'dropped';
    if (after.done && !saysDone(before)) return 'completed';
    // A status that is not understood may well still mean done.
    const isReopened = before.done && !after.done && after.state !== null;
    if (!find('archived')) return isReopened ? 'reopened' : 'changed status';
  }
  if (find('rating')) return 'rated';
  if (find('archived')) return 'archived';
  const renamed = changes.map(({ kind, field }) => (kind === 'renamed' ? field : null));
  if (renamed.includes('path')) return 'moved';
  return renamed.every((field) => field === 'id') ? 'renumbered' : 'edited';
}

/**
 * Whether a task is done, even by a status that its list does not allow. Correcting `Completed` to
 * `Done` then does not count as finishing it.
 */
function saysDone({ done, state, status }: Task): boolean {
  return done || (state === null && stateOf(status?.text ?? '') === 'done');
}

export function rowsOf(tasks: readonly TaskChanges[]): TaskChanges[] {
  const byEvent = groupBy(tasks, ({ event }) => event);
  return EVENTS.flatMap((event) => {
    const own = byEvent.get(event) ?? [];
    const isBulk = BULK_EVENTS.includes(event) && own.length > MOST_BULK_ROWS;
    return isBulk ? own.filter(({ changes }) => !changes.every(isRelocation)) : own;
  }).sort((a, b) => rankOfTask(a) - rankOfTask(b));
}

function isRelocation({ kind, field }: Change): boolean {
  return kind === 'archived' || (kind === 'renamed' && field !== 'title');
}

/**
 * A task's position in the table, lowest first. A reworded task goes before one that is only
 * ticked, whatever else happened to it.
 */
export function rankOfTask({ event, changes }: TaskChanges): number {
  const isReworded = changes.some(
    ({ field, from }) => (field === 'title' || field === 'description') && from !== null,
  );
  return Math.min(EVENTS.indexOf(event), isReworded ? EVENTS.indexOf('dropped') + 0.5 : Infinity);
}

/** Lower for a list whose most important event is the more important. */
export function rankOf(tasks: readonly TaskChanges[]): number {
  return tasks.reduce<number>((rank, task) => Math.min(rank, rankOfTask(task)), EVENTS.length);
}

/** "2 completed", "1 subtask added". Subtasks are counted apart, as the progress leaves them out. */
export function countEvents(tasks: readonly TaskChanges[]): string[] {
  return [false, true].flatMap((areSubtasks) => {
    const byEvent = groupBy(tasks, ({ task, event }) =>
      (task.owner !== null) === areSubtasks ? event : null,
    );
    return EVENTS.flatMap((event) => {
      const amount = byEvent.get(event)?.length;
      return amount ? `${areSubtasks ? count(amount, 'subtask') : amount} ${event}` : [];
    });
  });
}
