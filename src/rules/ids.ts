import { groupBy, type Rule, type Task } from '../model/index.js';
import { describePlace } from '../text/locate.js';
import { quote, subject } from '../text/wording.js';
import { checkedTasks } from './checked-tasks.js';
import {
  BACKLOG_CONFIG,
  backlogTask,
  configuration,
  GENERIC_PRESET,
  taskTable,
} from './examples.js';
import { freeIdsFor } from './free-ids.js';

export const idPlace = (task: Task): Task['at'] => task.id?.at ?? task.at;

export const idFormat: Rule = {
  id: 'id-format',
  description: "An id does not have the format's shape.",
  why: 'Tools that look a task up by its id skip or refuse it.',
  severity: 'error',
  tags: ['ids'],
  examples: {
    given: configuration(GENERIC_PRESET),
    wrong: taskTable('Status', '| «SSH1» | Log in | Planned |'),
    right: taskTable('Status', '| SSH0001 | Log in | Planned |'),
  },
  *check({ board }) {
    const { ids } = board.conventions;
    if (!ids) return;
    for (const task of checkedTasks(board)) {
      if (!task.id || ids.accepts(task)) continue;
      const message = `${quote(task.id.text)} is not a valid id. Use ${ids.description}.`;
      yield { task, at: task.id.at, value: task.id.text, message };
    }
  },
};

export const idReused: Rule = {
  id: 'id-reused',
  description: 'A task has the id of an archived one.',
  why: 'Old references and commit messages now seem to mean the new task.',
  severity: 'warning',
  tags: ['ids'],
  examples: {
    given: {
      ...BACKLOG_CONFIG,
      ...backlogTask('archive/tasks/task-1 - Fax.md', 'id: TASK-1', 'title: Fax', 'status: To Do'),
    },
    wrong: backlogTask('tasks/task-1 - Mail.md', 'id: «TASK-1»', 'title: Mail', 'status: To Do'),
    right: backlogTask('tasks/task-2 - Mail.md', 'id: TASK-2', 'title: Mail', 'status: To Do'),
  },
  *check({ board, change }) {
    const retired = groupBy(board.tasks, (task) => (task.retired ? task.key : null));
    if (retired.size === 0) return;
    const freeId = freeIdsFor({ board, change });
    // Any further task with the id is reported as a duplicate.
    for (const [key, tasks] of groupBy(checkedTasks(board), (task) => task.key)) {
      const [task, former] = [tasks[0], retired.get(key)?.[0]];
      if (!task || !former || task.draft) continue;
      const offer = freeId(task.id?.text ?? '');
      const place = describePlace(idPlace(former), task.at);
      const message = `${subject(task)}: an archived task has this id too, at ${place}. Give this one a free id${offer ? `, such as ${offer}` : ''}.`;
      yield { task, at: idPlace(task), message };
    }
  },
};

export const idFilenameMismatch: Rule = {
  id: 'id-filename-mismatch',
  description: "A task's id is not the one in its file's name.",
  why: 'Some commands go by the name and others by the id, so they disagree on which task this is.',
  severity: 'warning',
  tags: ['ids', 'project'],
  examples: {
    given: BACKLOG_CONFIG,
    wrong: backlogTask('tasks/task-1 - Mail.md', 'id: «TASK-2»', 'title: Mail', 'status: To Do'),
    right: backlogTask('tasks/task-1 - Mail.md', 'id: TASK-1', 'title: Mail', 'status: To Do'),
  },
  *check({ board }) {
    for (const task of checkedTasks(board)) {
      const { fileId } = task.toValidate;
      if (!task.id || !fileId || fileId.key === task.key) continue;
      const message = `${subject(task)}: the file's name says ${quote(fileId.text)}. Rename the file or correct the id.`;
      yield { task, at: task.id.at, value: fileId.key, message };
    }
  },
};
