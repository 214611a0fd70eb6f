import { outermost, statusLabel, tasksByKey, type Files, type Rule } from '../../model/index.js';
import { quote, shorten, subjectWithTitle } from '../../text/wording.js';
import { configuration, GENERIC_PRESET, taskList } from '../examples.js';
import { removalPlaces, removedUnfinished } from './removals.js';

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
    const added = tasksByKey(
      change.pairs.flatMap(({ before, after }) => (after && !before ? after : [])),
    );
    for (const task of outermost(removedUnfinished(board, change))) {
      const status = statusLabel(task);
      const successor = added.get(task.key ?? '');
      const reuse = successor ? `, and its id now belongs to ${quote(successor.title)}` : '';
      yield {
        task,
        at: placeOf(task),
        sharedBy: successor && [task, successor],
        remark: `removed (was ${shorten(status ?? 'unfinished', 40)})`,
        message: `${subjectWithTitle(task)} was removed before it was finished${status ? ` (${status})` : ''}${reuse}. Restore it if that was not meant.`,
      };
    }
  },
};
