import type { ListedTask, ListStatus, UnreadFile } from '../../engine/index.js';
import { groupBy, statusLabel } from '../../model/index.js';
import type { Outcome, Task } from '../../model/index.js';
import { count, listOf, shorten } from '../../text/wording.js';
import { describeUnread } from '../tasks/entry.js';
import { describeAssignee, describeWait } from '../tasks/table.js';

/** Most open tasks can start, so a few of them are enough to show. */
export const MOST_READY = 8;
const BAR_LENGTH = 10;
const LONGEST_STATUS = 40;
const STAGES: readonly ListStatus['stage'][] = ['in-use', 'finished', 'idle', 'archived'];
/** The usual names of priorities, highest first. Any other, or none, ranks as medium. */
const PRIORITIES = [/critical|urgent|highest|^p?0$/i, /high|^p?1$/i, /medium/i, /low|^p?[3-9]$/i];

/** All that `tasklint status` tells. */
export interface Overview {
  readonly lists: readonly ListStatus[];
  readonly unread: readonly UnreadFile[];
  /** Sentences on what could not be known. */
  readonly notes: readonly string[];
  /** Present if the user asked. `review` is null if the history is not there to compare with. */
  readonly since?: { readonly label: string; readonly review: Outcome | null };
}

export interface Section {
  readonly key: 'active' | 'blocked' | 'ready';
  readonly title: string;
  readonly tasks: readonly ListedTask[];
  /** Who has the task, or what holds it up. */
  remark(listed: ListedTask): string;
}

/** The lists in use come first, and of those the ones that changed last. */
export function sortLists(lists: readonly ListStatus[]): ListStatus[] {
  return lists.toSorted(
    (a, b) =>
      STAGES.indexOf(a.stage) - STAGES.indexOf(b.stage) ||
      Number((a.changed ?? '') < (b.changed ?? '')) -
        Number((a.changed ?? '') > (b.changed ?? '')) ||
      b.active.length - a.active.length,
  );
}

export function isInUse({ stage }: ListStatus): boolean {
  return stage === 'in-use';
}

/** "3 lists in use: 41 of 60 tasks done". */
export function describeTotals(lists: readonly ListStatus[]): string {
  if (lists.length === 0) return 'No task lists found';
  const inUse = lists.filter(isInUse);
  if (inUse.length === 0) return 'No list has open tasks';
  const sum = (key: 'done' | 'total'): number => inUse.reduce((all, list) => all + list[key], 0);
  return `${count(inUse.length, 'list')} in use: ${sum('done')} of ${count(sum('total'), 'task')} done`;
}

/** "2 more lists in use, 40 finished and 3 archived", for the lists that get no row. */
export function describeHidden(hidden: readonly ListStatus[]): string {
  const byStage = groupBy(hidden, ({ stage }) => stage);
  const parts = STAGES.flatMap((stage) => {
    const amount = byStage.get(stage)?.length;
    if (amount === undefined) return [];
    if (stage === 'in-use') return `${count(amount, 'more list')} in use`;
    return stage === 'idle'
      ? `${count(amount, 'list')} with no open task`
      : count(amount, `${stage} list`);
  });
  return listOf(parts, 'and');
}

export const LIST_HEADER = ['List', '', 'Done', 'Active', 'Blocked', 'Ready', 'Changed'];

/** The cells of a list's row after its name. They hold no text from a file. */
export function figuresOf(list: ListStatus): string[] {
  const { done, total, active, blocked, ready, changed } = list;
  // Rounded down, so that only a finished list has a full bar.
  const filled = total === 0 ? 0 : Math.floor((BAR_LENGTH * done) / total);
  return [
    '█'.repeat(filled) + '░'.repeat(BAR_LENGTH - filled),
    `${done}/${total}`,
    ...[active, blocked, ready].map(({ length }) => (length > 0 ? String(length) : '')),
    changed ?? '',
  ];
}

/** @param lists In the order in which they are shown. */
export function sectionsOf(lists: readonly ListStatus[]): Record<Section['key'], Section> {
  const inUse = lists.filter(isInUse);
  const status = ({ task }: ListedTask): string => shorten(statusLabel(task) ?? '', LONGEST_STATUS);
  const isMarked = ({ task }: ListedTask): number => Number(task.state === 'blocked');
  const join = (...parts: string[]): string => parts.filter(Boolean).join(', ');
  return {
    active: {
      key: 'active',
      title: 'Under way',
      tasks: inUse.flatMap(({ active }) => active),
      remark: (listed) =>
        join(
          describeAssignee(listed),
          listed.task.state === 'review' ? 'in review' : '',
          describeWait(listed),
        ),
    },
    blocked: {
      key: 'blocked',
      title: 'Blocked',
      // Tasks whose status says blocked come first. They need attention more than those that only
      // wait for a dependency.
      tasks: takeTurns(inUse.map(({ blocked }) => blocked)).sort(
        (a, b) => isMarked(b) - isMarked(a),
      ),
      remark: (listed) => join(describeAssignee(listed), describeWait(listed) || status(listed)),
    },
    ready: {
      key: 'ready',
      title: 'Can start',
      tasks: takeTurns(inUse.map(({ ready }) => ready))
        .map((listed) => ({ listed, rank: rankOf(listed.task) }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ listed }) => listed),
      remark: (listed) =>
        join(describeAssignee(listed), shorten(listed.task.priority?.text ?? '', LONGEST_STATUS)),
    },
  };
}

/** The first task of each list, then the second of each, so that one long list hides no other. */
function takeTurns(lists: readonly (readonly ListedTask[])[]): ListedTask[] {
  const placed = lists.flatMap((tasks) => tasks.map((listed, turn) => ({ listed, turn })));
  return placed.sort((a, b) => a.turn - b.turn).map(({ listed }) => listed);
}

function rankOf({ priority }: Task): number {
  const rank = priority ? PRIORITIES.findIndex((pattern) => pattern.test(priority.text)) : -1;
  return rank === -1 ? PRIORITIES.findIndex((pattern) => pattern.test('medium')) : rank;
}

export function notesOf({ unread, notes }: Overview): string[] {
  return [...describeUnread(unread), ...notes];
}
