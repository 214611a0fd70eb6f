import type { Rule, Value } from '../../../model/index.js';
import { almostBoxRule } from '../../../rules/factories/almost-box.js';
import { quote, subject } from '../../../text/wording.js';
import type { ListedTask, TaskList } from '../board.js';
import { ERROR_TOPIC, usesUndefined } from '../parse/missing-labels.js';
import { STANDS_FOR } from '../parse/label-index.js';
import { keyOf, LABELS } from '../settings/labels.js';
import { block, GENERIC, genericWith, HEADING, listWith, taskWith } from './examples.js';
import { boldList } from './missing-labels.js';
import { isMeantAsSubtask } from './subtask-ids.js';
import { detailedTasks } from './tasks.js';

const NUMBERED = '#### 1. Check the key (SSH0001-1)';
const STATUS = '**Status**: Planned';
const CHECKBOX = '- [ ] Check the key [SSH0001a]';
const WITH_ERROR_HANDLING = taskWith(
  NUMBERED,
  STATUS,
  '**Error Handling**',
  '**Task-Specific Approach**: Refuse an unknown key.',
  '**Error Reporting**: Log its fingerprint.',
);

export const inProgressNeedsSubtasks: Rule<TaskList> = {
  id: 'tasklist/in-progress-needs-subtasks',
  description: 'A task is in progress but has no subtasks.',
  why: 'Subtasks are how a reader sees how far the work has come.',
  severity: 'error',
  tags: ['workflow'],
  examples: {
    given: genericWith('tasklist/in-progress-needs-subtasks', 'error'),
    wrong: listWith(...block(HEADING, { Status: '«In Progress»' })),
    right: listWith(...block(HEADING, { Status: 'In Progress' }), CHECKBOX),
  },
  *check({ board }) {
    const owners = new Set(board.tasks.map(({ owner }) => owner));
    for (const task of detailedTasks(board)) {
      const { status } = task.written;
      if (status?.text !== board.settings.roles.active) continue;
      if (owners.has(task) || task.block.subtasks.some(isMeantAsSubtask)) continue;
      const message = `${subject(task)} is ${status.text}, but has no subtasks. Add one, such as "- [ ] First step [${task.id.text}a]".`;
      yield { task, at: status.at, message };
    }
  },
};

export const checkboxMalformed = almostBoxRule<TaskList>({
  id: 'tasklist/checkbox-malformed',
  tool: 'GitHub',
  why: 'It shows as plain text, and TaskValidator does not see the subtask.',
  severity: 'warning',
  examples: {
    given: GENERIC,
    wrong: taskWith('- «[]» Check the key [SSH0001a]'),
    right: taskWith(CHECKBOX),
  },
  *find(board) {
    for (const task of detailedTasks(board)) {
      for (const entry of task.block.subtasks) {
        if (entry.form !== 'checkbox' || !isMeantAsSubtask(entry)) continue;
        const { opening, proper, at } = entry.box;
        if (opening.text === proper) continue;
        yield { task, at, value: entry.id?.text ?? entry.title, opening, correction: { proper } };
      }
    }
  },
});

export const subtaskHeadingStyle: Rule<TaskList> = {
  id: 'tasklist/subtask-heading-style',
  description: "A subtask's heading starts with its id, as a task's does.",
  why: 'TaskValidator does not take it for a subtask, so its fields are not checked.',
  severity: 'warning',
  tags: ['compatibility'],
  examples: {
    given: genericWith('tasklist/subtask-heading-style', 'warning'),
    wrong: taskWith('#### «SSH0001-1: Check the key»', STATUS),
    right: taskWith(NUMBERED, STATUS),
  },
  *check({ board }) {
    for (const task of board.tasks) {
      if (task.subtask?.form !== 'titled') continue;
      const number = /-(\d+)$/.exec(task.id.text)?.[1] ?? '1';
      const message = `${subject(task)}: with this heading its fields are not checked. Write ${quote(`#### ${number}. Title (${task.id.text})`)}.`;
      yield { task, at: task.at, message };
    }
  },
};

/** The numbered subtasks that no reference gives error handling, with the labels that they lack. */
function* withoutErrorReference(
  board: TaskList,
): Iterable<{ task: ListedTask; label: Value | undefined; absent: string[] }> {
  const { references } = board.outline;
  for (const task of board.tasks) {
    if (task.subtask?.form !== 'numbered') continue;
    const { labelIndex } = task.subtask;
    if (references.find(labelIndex, STANDS_FOR.subtaskErrorHandling)) continue;
    if (references.find({ uses: labelIndex.uses, marks: new Map() }, keyOf(LABELS.approach)))
      continue;
    if (usesUndefined(labelIndex, ERROR_TOPIC, references)) continue;
    const absent = [LABELS.approach, LABELS.errorReporting].filter(
      (name) => !references.find(labelIndex, keyOf(name)),
    );
    yield { task, label: labelIndex.marks.get(keyOf(LABELS.errorHandling)), absent };
  }
}

export const subtaskSectionsMissing: Rule<TaskList> = {
  id: 'tasklist/subtask-sections-missing',
  description: 'A numbered subtask has no error handling.',
  why: 'The format has each numbered subtask say how its own part fails.',
  severity: 'error',
  tags: ['elixir'],
  examples: {
    given: genericWith('tasklist/subtask-sections-missing', 'error'),
    wrong: taskWith('#### «1. Check the key (SSH0001-1)»', STATUS),
    right: WITH_ERROR_HANDLING,
  },
  *check({ board }) {
    for (const { task, label } of withoutErrorReference(board)) {
      if (label) continue;
      const message = `${subject(task)} has no error handling. Use the reference {{error-handling-subtask}}, or add an **Error Handling** section.`;
      yield { task, at: task.at, message };
    }
  },
};

export const subtaskErrorHandlingFormat: Rule<TaskList> = {
  id: 'tasklist/subtask-error-handling-format',
  description: "A subtask's error handling lacks Task-Specific Approach or Error Reporting.",
  why: 'TaskValidator documents both parts, but accepts the bare label.',
  severity: 'warning',
  tags: ['elixir'],
  examples: {
    given: genericWith('tasklist/subtask-error-handling-format', 'warning'),
    wrong: taskWith(NUMBERED, STATUS, '«**Error Handling**»', 'As usual.'),
    right: WITH_ERROR_HANDLING,
  },
  *check({ board }) {
    for (const { task, label, absent } of withoutErrorReference(board)) {
      if (!label || absent.length === 0) continue;
      const message = `${subject(task)}: its error handling lacks ${boldList(absent)}. Add that, or use the reference {{error-handling-subtask}}.`;
      yield { task, at: label.at, value: absent, message };
    }
  },
};
