import type { Rule } from '../../../model/index.js';
import { quote, shorten, subject } from '../../../text/wording.js';
import type { FrameBoard } from '../board.js';
import { fieldsOf } from '../grammar/item.js';
import { STATES } from '../tasks.js';
import { ADDED, backlog, project, RESOLVED, taskWith, track } from './examples.js';

/** An id that frame can count on from. It accepts any other, and draws nothing from it. */
const STRUCTURED_ID = /^[A-Za-z0-9]+-[a-z]*\d+(?:\.[a-z]*\d+)*$/;

export const missingId: Rule<FrameBoard> = {
  id: 'frame/missing-id',
  description: 'A task has no id.',
  why: 'No command and no dependency can name the task.',
  severity: 'warning',
  tags: ['ids'],
  examples: {
    given: project(),
    wrong: backlog('«- [ ] Page the orders»'),
    right: taskWith(),
  },
  *check({ board }) {
    for (const task of board.liveTasks) {
      if (task.id) continue;
      const message = `The task ${quote(task.title)} has no id. Write one in backticks after the box, or run fr clean.`;
      yield { task, at: task.at, message };
    }
  },
};

export const childIdMismatch: Rule<FrameBoard> = {
  id: 'frame/child-id-mismatch',
  description: "A subtask's id does not extend its parent's by one part.",
  why: 'The id says that the task belongs to one parent and its place says another.',
  severity: 'warning',
  tags: ['ids'],
  examples: {
    given: project(),
    wrong: taskWith('  - [ ] `«API-003.1»` Add a cursor'),
    right: taskWith('  - [ ] `API-002.1` Add a cursor'),
  },
  *check({ board }) {
    for (const task of board.liveTasks) {
      const { id } = task;
      const parent = task.owner?.id?.text ?? '';
      if (!id || !STRUCTURED_ID.test(id.text) || !STRUCTURED_ID.test(parent)) continue;
      if (id.text.replace(/\.[a-z]*\d+$/, '') === parent && id.text !== parent) continue;
      const shown = shorten(parent, 80);
      const message = `${subject(task)} is read as a subtask of ${shown}. Move it, or give it an id such as ${shown}.1.`;
      yield { task, at: id.at, value: parent, message };
    }
  },
};

export const missingAddedDate: Rule<FrameBoard> = {
  id: 'frame/missing-added-date',
  description: 'A task with an id has no `added` date.',
  why: '`fr check` warns of it, and `fr clean` fills in the day on which it runs.',
  severity: 'notice',
  tags: ['fields'],
  examples: {
    given: project(),
    wrong: backlog('- [ ] `«API-002»` Page the orders'),
    right: taskWith(),
  },
  *check({ board }) {
    for (const task of board.liveTasks) {
      if (!task.id || task.created !== null || task.item.interrupted) continue;
      const message = `${subject(task)} has no added date. Write "- added: YYYY-MM-DD" below it.`;
      yield { task, at: task.id.at, message };
    }
  },
};

export const missingResolvedDate: Rule<FrameBoard> = {
  id: 'frame/missing-resolved-date',
  description: 'A done task has no `resolved` date.',
  why: 'Nothing says when the work was finished.',
  severity: 'warning',
  tags: ['fields'],
  examples: {
    given: project(),
    wrong: track('## Done', '', '- «[x]» `API-001` Index the orders', ADDED),
    right: track('## Done', '', '- [x] `API-001` Index the orders', ADDED, RESOLVED),
  },
  *check({ board }) {
    for (const task of board.liveTasks) {
      const { item } = task;
      if (!task.done || item.interrupted || fieldsOf(item, 'resolved').length > 0) continue;
      const message = `${subject(task)} is done but has no resolved date. Write "- resolved: YYYY-MM-DD" below it.`;
      yield { task, at: item.box.at, message };
    }
  },
};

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
      const state = STATES.get(box.text);
      // An indented task with no owner is a subtask that a stray line has cut loose.
      if (!task.id || line.indent > 0 || !state || state.section === task.section) continue;
      const message = `${subject(task)} is ${state.name} but is under ${task.section ?? 'no heading'}. Move it to ${state.section}, or change its box.`;
      yield { task, at: box.at, value: state.section, message };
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

export const fieldCase: Rule<FrameBoard> = {
  id: 'frame/field-case',
  description: "A field's name is not in lower case.",
  why: "tasklint reads it as it was meant, but frame ignores it and the task's later fields.",
  severity: 'warning',
  tags: ['compatibility', 'fields'],
  examples: {
    given: project(),
    wrong: taskWith('  - «Note»: Ask for a page size'),
    right: taskWith('  - note: Ask for a page size'),
  },
  *check({ board }) {
    for (const task of board.liveTasks) {
      for (const { name, label } of task.item.fields) {
        if (label.text === name) continue;
        const message = `${subject(task)}: frame does not read ${quote(label.text)}, nor the fields below it. Write ${name}.`;
        yield { task, at: label.at, value: label.text, message, fix: { at: label.at, text: name } };
      }
    }
  },
};
