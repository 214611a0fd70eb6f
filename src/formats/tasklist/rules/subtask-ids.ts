import type { Rule } from '../../../model/index.js';
import { childIdRule, type Child } from '../../../rules/factories/child-id.js';
import { quote, subject } from '../../../text/wording.js';
import type { TaskList } from '../board.js';
import type { Subtask } from '../parse/subtasks.js';
import { splitId } from '../settings/ids.js';
import { GENERIC, genericWith, taskWith } from './examples.js';
import { detailedTasks } from './tasks.js';

const WITH_SUBTASK = taskWith('**Subtasks**', '- [ ] Check the key [SSH0001a]');

/** Indented checkboxes with no id are steps of the item above them. */
export function isMeantAsSubtask(entry: Subtask): boolean {
  return entry.id !== null || entry.form !== 'checkbox' || (entry.listed && entry.box.indent === 0);
}

export const subtaskIdMissing: Rule<TaskList> = {
  id: 'tasklist/subtask-id-missing',
  description: 'A numbered subtask, or a checkbox under Subtasks, has no readable id.',
  why: 'Without one it cannot be tracked, or be depended on.',
  severity: 'error',
  tags: ['ids'],
  examples: {
    given: GENERIC,
    wrong: taskWith('**Subtasks**', '«- [ ] Check the key»'),
    right: WITH_SUBTASK,
  },
  *check({ board }) {
    for (const task of detailedTasks(board)) {
      for (const entry of task.block.subtasks) {
        if (entry.id || !isMeantAsSubtask(entry)) continue;
        const sample = entry.form === 'checkbox' ? `[${task.id.text}a]` : `(${task.id.text}-1)`;
        const message = `${subject(task)}: the subtask ${quote(entry.title)} has no valid id. End its line with one such as ${sample}.`;
        yield { task, at: entry.at, value: entry.title, message };
      }
    }
  },
};

export const checkboxWithoutId: Rule<TaskList> = {
  id: 'tasklist/checkbox-without-id',
  description: 'A checkbox in a task has no id, so it is not a subtask.',
  why: 'Ticking it is not tracked, and TaskValidator rejects it.',
  severity: 'warning',
  tags: ['compatibility', 'ids'],
  examples: {
    given: genericWith('tasklist/checkbox-without-id', 'warning'),
    wrong: taskWith('**Requirements**', '«- [ ] Check the key»'),
    right: WITH_SUBTASK,
  },
  *check({ board }) {
    for (const task of detailedTasks(board)) {
      for (const entry of task.block.subtasks) {
        if (entry.form !== 'checkbox' || entry.box.indent > 0 || isMeantAsSubtask(entry)) continue;
        const message = `${subject(task)}: the checkbox ${quote(entry.title)} has no id, so it is not a subtask. End it with one such as [${task.id.text}a], or make it a plain bullet.`;
        yield { task, at: entry.at, value: entry.title, message };
      }
    }
  },
};

/** The subtasks whose id does not extend that of the task they are written in. */
function* misnamed(board: TaskList, differing: 'prefix' | 'number'): Iterable<Child> {
  const mentions = board.tasks.flatMap(({ dependencies }) => dependencies.map(({ key }) => key));
  const dependedOn = new Set(mentions);
  const taken = new Set(board.tasks.map(({ id }) => id.text));
  for (const task of board.tasks) {
    const owner = task.owner?.id?.text;
    const id = task.subtask?.id;
    const named = id && board.settings.ids.parentOf(id.text);
    if (!id || !named || !owner || named === owner || !board.settings.ids.isTask(owner)) continue;
    const right = owner + id.text.slice(named.length);
    // If the id is in use elsewhere, the subtask may be in the wrong place and not misnamed.
    const isCertain =
      !taken.has(right) && !taken.has(named) && !task.row && !dependedOn.has(id.text);
    if (isCertain) taken.add(right);
    if ((splitId(named).prefix === splitId(owner).prefix ? 'number' : 'prefix') !== differing)
      continue;
    const fix = isCertain ? { at: id.at, text: right } : undefined;
    yield { task, id, parentId: owner, namedParentId: named, value: id.text, fix };
  }
}

export const subtaskPrefix = childIdRule<TaskList>({
  id: 'tasklist/subtask-prefix',
  description: "A subtask's prefix is not its parent's.",
  why: 'A search for the parent misses it, and its id points to another task.',
  severity: 'error',
  examples: {
    given: GENERIC,
    wrong: taskWith('**Subtasks**', '- [ ] Check the key [«SCP0001a»]'),
    right: WITH_SUBTASK,
  },
  children: (board) => misnamed(board, 'prefix'),
});

export const subtaskParentMismatch = childIdRule<TaskList>({
  id: 'tasklist/subtask-parent-mismatch',
  description: "A subtask has its parent's prefix but another number.",
  why: 'It was likely copied from another task, which its id still points to.',
  severity: 'error',
  examples: {
    given: GENERIC,
    wrong: taskWith('**Subtasks**', '- [ ] Check the key [«SSH0007a»]'),
    right: WITH_SUBTASK,
  },
  children: (board) => misnamed(board, 'number'),
});
