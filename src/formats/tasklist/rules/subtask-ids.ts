import type { Problem } from '../../../model/index.js';
import { quote, subject } from '../../../text/wording.js';
import type { TaskList } from '../board.js';
import { splitId } from '../ids.js';
import type { Subtask } from '../syntax/subtasks.js';
import { blockExample, detailedTasks, type ListRule } from './support.js';

const SOUND = blockExample('**Subtasks**', '- [ ] Check the key [SSH0001a]');

/** Indented checkboxes with no id are steps of the item above them. */
export function isMeantAsSubtask(entry: Subtask): boolean {
  return entry.id !== null || entry.form !== 'checkbox' || (entry.listed && !entry.indented);
}

const subtaskIdMissing: ListRule = {
  id: 'tasklist/subtask-id-missing',
  description: 'A numbered subtask, or a checkbox under Subtasks, has no readable id.',
  why: 'Without one it cannot be tracked, or be depended on.',
  severity: 'error',
  tags: ['ids'],
  examples: { wrong: blockExample('**Subtasks**', '«- [ ] Check the key»'), right: SOUND },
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

const checkboxWithoutId: ListRule = {
  id: 'tasklist/checkbox-without-id',
  description: 'A checkbox in a task has no id, so it is not a subtask.',
  why: 'Ticking it is not tracked, and TaskValidator rejects it.',
  severity: 'warning',
  tags: ['compatibility', 'ids'],
  examples: { wrong: blockExample('**Requirements**', '«- [ ] Check the key»'), right: SOUND },
  *check({ board }) {
    for (const task of detailedTasks(board)) {
      for (const entry of task.block.subtasks) {
        if (entry.form !== 'checkbox' || entry.indented || isMeantAsSubtask(entry)) continue;
        const message = `${subject(task)}: the checkbox ${quote(entry.title)} has no id, so it is not a subtask. End it with one such as [${task.id.text}a], or make it a plain bullet.`;
        yield { task, at: entry.at, value: entry.title, message };
      }
    }
  },
};

/** The subtasks whose id does not extend that of the task they are written in. */
function* strays(board: TaskList, differing: 'prefix' | 'number'): Iterable<Problem> {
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
    const hint = isCertain ? `Write ${right}` : `Start its id with ${owner}, or move it`;
    const message = `${id.text} is a subtask of ${owner}, but has another ${differing}. ${hint}.`;
    const fix = isCertain ? { at: id.at, text: right } : undefined;
    yield { task, at: id.at, value: id.text, message, fix };
  }
}

const subtaskPrefix: ListRule = {
  id: 'tasklist/subtask-prefix',
  description: "A subtask's prefix is not its parent's.",
  why: 'A search for the parent misses it, and its id points to another task.',
  severity: 'error',
  tags: ['ids'],
  examples: {
    wrong: blockExample('**Subtasks**', '- [ ] Check the key [«SCP0001a»]'),
    right: SOUND,
  },
  check: ({ board }) => strays(board, 'prefix'),
};

const subtaskParentMismatch: ListRule = {
  id: 'tasklist/subtask-parent-mismatch',
  description: "A subtask has its parent's prefix but another number.",
  why: 'It was likely copied from another task, which its id still points to.',
  severity: 'error',
  tags: ['ids'],
  examples: {
    wrong: blockExample('**Subtasks**', '- [ ] Check the key [«SSH0007a»]'),
    right: SOUND,
  },
  check: ({ board }) => strays(board, 'number'),
};

export const SUBTASK_ID_RULES = [
  subtaskIdMissing,
  checkboxWithoutId,
  subtaskPrefix,
  subtaskParentMismatch,
];
