import { statusLabel, type Files, type Rule } from '../../model/index.js';
import { shorten, subject } from '../../text/wording.js';
import { configuration, GENERIC_PRESET, taskList } from '../examples.js';
import { outermost, removalPlaces, removedUnfinished } from './removals.js';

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
    if (!change || (change.deletesBoard && change.base?.isFeature)) return;
    const placeOf = removalPlaces(board);
    for (const task of outermost(removedUnfinished(board, change))) {
      const status = statusLabel(task);
      yield {
        task,
        at: placeOf(task),
        remark: `removed (was ${shorten(status ?? 'unfinished', 40)})`,
        message: `${subject(task)} was removed before it was finished${status ? ` (${status})` : ''}. Restore it if that was not meant.`,
      };
    }
  },
};
