import {
  groupBy,
  type Board,
  type LineRange,
  type Location,
  type Rule,
  type RuleContext,
  type Task,
} from '../model/index.js';
import { findConflicts } from '../text/conflicts.js';
import { describePlace, lineOf } from '../text/locate.js';
import { plainTitle, quote, subject } from '../text/wording.js';
import { checkedTasks } from './checked-tasks.js';
import { advancement, isCopy } from './copies.js';
import { configuration, GENERIC_PRESET, taskTable } from './examples.js';
import { freeIdsFor } from './free-ids.js';
import { idPlace } from './ids.js';

export const idDuplicate: Rule = {
  id: 'id-duplicate',
  description: 'Two tasks have the same id.',
  why: 'Tools keep one of the two and hide the other, and a dependency on the id could mean either.',
  severity: 'error',
  tags: ['ids'],
  examples: {
    given: configuration(GENERIC_PRESET),
    wrong: taskTable(
      'Status',
      '| SSH0001 | Log in | Planned |',
      '| «SSH0001» | Log out | Planned |',
    ),
    right: taskTable('Status', '| SSH0001 | Log in | Planned |', '| SSH0002 | Log out | Planned |'),
  },
  *check(ruleContext) {
    const { board } = ruleContext;
    // A task that cannot be read still has its id, unless it is one side of a merge conflict.
    const isDisputed = conflictTest(board);
    const tasks = board.tasks.filter(
      (task) => !task.retired && !(task.unreadable && isDisputed(task.at)),
    );
    const duplicates = [...groupBy(tasks, ({ key }) => key)].filter(([, { length }]) => length > 1);
    if (duplicates.length === 0) return;
    const context = contextOf(ruleContext);

    for (const [key, sharedBy] of duplicates) {
      const [oldest, ...newer] = oldestFirst(sharedBy, context);
      if (!oldest) continue;
      for (const task of newer) {
        // If the two owners share an id as well, their finding covers these subtasks.
        if (task.owner?.key && task.owner !== oldest.owner && task.owner.key === oldest.owner?.key)
          continue;
        const excuse = board.excusedRepeats?.get(key);
        const doubt = excuse ? ` The repeat may be meant, as ${excuse.reason}.` : '';
        const message = messageFor(task, oldest, context) + doubt;
        yield {
          task,
          at: idPlace(task),
          value: key,
          sharedBy,
          message,
          severity: excuse?.severity,
        };
      }
    }
  },
};

/** Tells whether a place lies between conflict markers. It searches the files when it is first asked. */
function conflictTest({ files }: Board): (at: Location) => boolean {
  let conflicts: Map<string, LineRange[]> | undefined;
  return (at) => {
    conflicts ??= new Map(files.map(({ file }) => [file.path, findConflicts(file)]));
    return (conflicts.get(at.path) ?? []).some(
      ({ line, endLine }) => line < at.line && at.line < endLine,
    );
  };
}

interface DuplicateContext {
  /** What the task was before the change. */
  originOf(task: Task): Task | undefined;
  /** The same task under another id, if there is one. */
  renumbered(task: Task): Task | undefined;
  freeId(task: Task): string | undefined;
  /** Where `other` is, as seen from `task`. */
  placeOf(other: Task, task: Task): string;
}

function contextOf({ board, change, origins }: RuleContext): DuplicateContext {
  const identity = (task: Task): string | null =>
    task.key === null || task.title === ''
      ? null
      : [plainTitle(task), task.created, task.group, task.owner?.key].join('\0');
  const byIdentity = groupBy(checkedTasks(board), identity);
  const freeId = freeIdsFor({ board, change });
  const files = new Map(board.files.map(({ file }) => [file.path, file]));
  const firstMark = ({ path, line }: Task['at']): string | undefined => {
    const file = files.get(path);
    return file && lineOf(file, line).trimStart().charAt(0);
  };
  return {
    originOf: (task) => origins?.get(task),
    renumbered(task) {
      // A title that a list uses again and again is no evidence of a copy.
      const alike = byIdentity.get(identity(task) ?? '') ?? [];
      return alike.length === 2 ? alike.find(({ key }) => key !== task.key) : undefined;
    },
    freeId: ({ id }) => freeId(id?.text ?? ''),
    placeOf(other, task) {
      // A task may have both a row and a block. A repeated block is compared with the block.
      const isAlike = firstMark(idPlace(other)) === firstMark(idPlace(task));
      return describePlace(isAlike ? idPlace(other) : other.at, task.at);
    },
  };
}

/**
 * Sorts tasks by how long they have had the id. In a review, the base tells. Within one file, the
 * earlier task is the older. Across files, a leftover of a renumbering, or a file that is named for
 * another id, counts as newer.
 */
function oldestFirst(tasks: readonly Task[], context: DuplicateContext): Task[] {
  const isOneFile = tasks.every(({ at }) => at.path === tasks[0]?.at.path);
  const first = (test: (task: Task) => boolean, a: Task, b: Task): number =>
    Number(test(b)) - Number(test(a));
  const byAge = (a: Task, b: Task): number =>
    first((task) => !context.renumbered(task), a, b) ||
    first(({ key, toValidate }) => (toValidate.fileId?.key ?? key) === key, a, b) ||
    (a.created && b.created ? a.created.localeCompare(b.created, 'en') : 0) ||
    advancement(b) - advancement(a);
  return tasks.toSorted(
    (a, b) =>
      first((task) => context.originOf(task)?.key === task.key, a, b) ||
      first((task) => context.originOf(task) !== undefined, a, b) ||
      first(({ unreadable }) => unreadable, a, b) ||
      (isOneFile ? 0 : byAge(a, b)),
  );
}

function messageFor(task: Task, older: Task, context: DuplicateContext): string {
  const opening = `${subject(task)}: this id is also used at ${context.placeOf(older, task)}`;
  if (isCopy(task, older)) {
    const copy = advancement(older) < advancement(task) ? 'That one' : 'This one';
    return `${opening}, by the same task. ${copy} is a copy: delete it.`;
  }
  const clash =
    older.title && !older.unreadable ? `${opening}, by ${quote(older.title)}.` : `${opening}.`;
  const original = context.renumbered(task);
  if (original) {
    return `${clash} This task is now ${subject(original)}, at ${context.placeOf(original, task)}, so this one is a copy: delete it.`;
  }
  const offer = context.freeId(task);
  return `${clash} Give this task a free id${offer ? `, such as ${offer}` : ''}.`;
}
