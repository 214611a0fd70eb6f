import { statusLabel, type Files, type Rule } from '../../model/index.js';
import { locateLine } from '../../text/locate.js';
import { subject } from '../../text/wording.js';
import { configuration, GENERIC_PRESET, taskList } from '../examples.js';

const TABLE = [
  '',
  '| ID | Description | Status |',
  '| --- | --- | --- |',
  '| SSH0001 | Log in | Planned |',
];
const withRows = (heading: string, ...rows: string[]): Files =>
  taskList(heading, ...TABLE, ...rows, '', '## Completed Tasks');

export const taskRemoved: Rule = {
  id: 'policy/task-removed',
  description: 'An unfinished task disappears.',
  why: 'A bad merge or an agent tidying up can drop planned work without anyone deciding to.',
  severity: 'notice',
  tags: ['workflow'],
  examples: {
    given: configuration(GENERIC_PRESET),
    base: withRows('## Current Tasks', '| SSH0002 | Log out | Planned |'),
    wrong: withRows('«## Current Tasks»'),
    right: withRows('## Current Tasks', '| SSH0002 | Log out | Blocked |'),
  },
  *check({ board, change }) {
    const removed = new Set(change?.pairs.flatMap(({ before, after }) => (after ? [] : before)));
    const files = new Map(board.files.map((file) => [file.path, file]));
    for (const task of removed) {
      if (!task || task.done || task.unreadable || task.archive !== null) continue;
      if (task.owner && removed.has(task.owner)) continue;
      const file = files.get(task.at.path);
      const status = statusLabel(task);
      yield {
        task,
        at: file ? locateLine(file, 1) : task.at,
        message: `${subject(task)} was removed before it was finished${status ? ` (${status})` : ''}. Restore it if that was not meant.`,
      };
    }
  },
};
