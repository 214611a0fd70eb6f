import type { Rule, Task } from '../../../model/index.js';
import { childIdRule, subtasksOf } from '../../../rules/factories/child-id.js';
import { missingFieldRule } from '../../../rules/factories/missing-field.js';
import { misspelledKeyRule } from '../../../rules/factories/misspelled-key.js';
import { quote, subject } from '../../../text/wording.js';
import { BOXES, isLoaded, type FrameBoard } from '../board.js';
import { fieldsOf, type FieldName } from '../parse/item.js';
import { ADDED, backlog, project, RESOLVED, taskWith, track } from './examples.js';

/** The form of id that frame issues. It accepts any other, but reads no parent from it. */
const STRUCTURED_ID = /^[A-Za-z0-9]+-[a-z]*\d+(?:\.[a-z]*\d+)*$/;

const liveTasks = (board: FrameBoard): FrameBoard['liveTasks'] => board.liveTasks;

export const missingId = missingFieldRule<FrameBoard>({
  id: 'frame/missing-id',
  field: 'id',
  why: 'No command and no dependency can name the task.',
  severity: 'warning',
  examples: {
    given: project(),
    wrong: backlog('«- [ ] Page the orders»'),
    right: taskWith(),
  },
  tasks: liveTasks,
  absence: ({ id, at }) =>
    id ? null : { at, hint: 'Write one in backticks after the box, or run fr clean.' },
});

export const childIdMismatch = childIdRule<FrameBoard>({
  id: 'frame/child-id-mismatch',
  why: 'The id says that the task belongs to one parent and its place says another.',
  severity: 'warning',
  examples: {
    given: project(),
    wrong: taskWith('  - [ ] `«API-003.1»` Add a cursor', `  ${ADDED}`),
    right: taskWith('  - [ ] `API-002.1` Add a cursor', `  ${ADDED}`),
  },
  children: (board) =>
    subtasksOf(board.liveTasks).filter(
      ({ id, parentId }) => STRUCTURED_ID.test(id.text) && STRUCTURED_ID.test(parentId),
    ),
});

export const missingAddedDate = missingFieldRule<FrameBoard>({
  id: 'frame/missing-added-date',
  field: 'added date',
  kindOfTask: 'A task with an id',
  why: '`fr check` warns of it, and `fr clean` fills in the day on which it runs.',
  severity: 'notice',
  examples: {
    given: project(),
    wrong: backlog('- [ ] `«API-002»` Page the orders'),
    right: taskWith(),
  },
  tasks: liveTasks,
  absence: (task) =>
    task.id && lacks(task, 'added')
      ? { at: task.id.at, hint: 'Write "- added: YYYY-MM-DD" below it.' }
      : null,
});

export const missingResolvedDate = missingFieldRule<FrameBoard>({
  id: 'frame/missing-resolved-date',
  field: 'resolved date',
  kindOfTask: 'A done task',
  why: 'Nothing says when the work was finished.',
  severity: 'warning',
  examples: {
    given: project(),
    wrong: track('## Done', '', '- «[x]» `API-001` Index the orders', ADDED),
    right: track('## Done', '', '- [x] `API-001` Index the orders', ADDED, RESOLVED),
  },
  tasks: liveTasks,
  absence: (task) =>
    task.status?.text === 'done' && lacks(task, 'resolved')
      ? { at: task.status.at, hint: 'Write "- resolved: YYYY-MM-DD" below it.' }
      : null,
});

function lacks(task: Task, name: FieldName): boolean {
  return isLoaded(task) && !task.item.interrupted && fieldsOf(task.item, name).length === 0;
}

export const wrongSection: Rule<FrameBoard> = {
  id: 'frame/wrong-section',
  description: "A task is not in its state's section.",
  why: 'Views that go by section and views that go by the box disagree about the task.',
  severity: 'warning',
  tags: ['structure'],
  examples: {
    given: project(),
    wrong: backlog('- «[~]» `API-002` Page the orders', ADDED),
    right: track('## Parked', '', '- [~] `API-002` Page the orders', ADDED),
  },
  *check({ board }) {
    for (const task of board.liveTasks) {
      const { box, line } = task.item;
      const meaning = BOXES.get(box.text);
      // An indented task with no owner is a subtask that a stray line has separated from its
      // parent.
      if (!task.id || line.indent > 0 || !meaning || meaning.section === task.section) continue;
      const message = `${subject(task)} is ${meaning.status} but is under ${task.section ?? 'no heading'}. Move it to ${meaning.section}, or change its box.`;
      yield { task, at: box.at, value: meaning.section, message };
    }
  },
};

export const lostTask: Rule<FrameBoard> = {
  id: 'frame/lost-task',
  description: 'A task is tagged `#lost`.',
  why: 'frame gives this tag to content that it has recovered and that nobody has looked at yet.',
  severity: 'warning',
  tags: ['fields'],
  examples: {
    given: project(),
    wrong: backlog('- [ ] `API-002` Page the orders «#lost»', ADDED),
    right: taskWith(),
  },
  *check({ board }) {
    for (const task of board.liveTasks) {
      const tag = task.item.tags.find(({ text }) => text === '#lost');
      if (!task.id || !tag) continue;
      const message = `${subject(task)} is tagged #lost, frame's mark for recovered content. Check the task, then remove the tag.`;
      yield { task, at: tag.at, message };
    }
  },
};

export const unresolvedConflict: Rule<FrameBoard> = {
  id: 'frame/unresolved-conflict',
  description: "A task has a `conflict` field, which frame's merge driver leaves.",
  why: "Two branches changed the task and one side's change is not in the file.",
  severity: 'error',
  tags: ['syntax'],
  examples: {
    given: project(),
    wrong: taskWith('  «- conflict: both-edited 2026-05-12T09:30:00Z»'),
    right: taskWith(),
  },
  *check({ board }) {
    for (const task of board.liveTasks) {
      for (const { value, line } of fieldsOf(task.item, 'conflict')) {
        const message = `${subject(task)} has a conflict left from a merge: ${quote(value.text)}. Settle the task, then delete this line.`;
        yield { task, at: line.at, value: value.text, message };
      }
    }
  },
};

export const fieldCase = misspelledKeyRule<FrameBoard>({
  id: 'frame/field-case',
  description: "A field's name is not in lower case.",
  tool: 'frame',
  why: "tasklint reads it as it was meant, but frame ignores it and the task's later fields.",
  severity: 'warning',
  examples: {
    given: project(),
    wrong: taskWith('  - «Note»: Ask for a page size'),
    right: taskWith('  - note: Ask for a page size'),
  },
  tasks: liveTasks,
  misspellings: (task) =>
    (isLoaded(task) ? task.item.fields : [])
      .filter(({ name, label }) => label.text !== name)
      .map(({ name, label }) => ({ key: label, meant: name, isCertain: true })),
});
