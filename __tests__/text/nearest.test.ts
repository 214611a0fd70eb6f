import { certainMatch, nearest } from '../../src/text/nearest.js';

const STATUSES = ['Planned', 'In Progress', 'Review', 'Completed', 'Blocked', 'Done'];

test.each([
  ['in_progress', 'In Progress', 'In Progress'],
  ['✅ COMPLETED', 'Completed', 'Completed'],
  ['⛔ Blocked', 'Blocked', 'Blocked'],
  ['🚧 In Progress', 'In Progress', 'In Progress'],
  ['❌ Completed', 'Completed', undefined],
  ['Completed ✗', 'Completed', undefined],
  ['⏳ Done', 'Done', undefined],
  ['✅ Planned', 'Planned', undefined],
  ['❌ Review', 'Review', undefined],
  ['Planed', 'Planned', 'Planned'],
  ['Reveiw', 'Review', 'Review'],
  ['Locked', 'Blocked', undefined],
  ['None', 'Done', undefined],
  ['Completed?', 'Completed', undefined],
  ['~~Blocked~~', 'Blocked', undefined],
  ['Unblocked', undefined, undefined],
  ['Not Completed', undefined, undefined],
  ['Waiting', undefined, undefined],
  ['✅', undefined, undefined],
])('%s is near %s and certainly %s', (text, near, certain) => {
  expect(nearest(text, STATUSES)).toBe(near);
  expect(certainMatch(text, STATUSES)).toBe(certain);
});

test('swapped neighbours are nearer than another digit', () => {
  expect(nearest('SSH0010', ['SSH0011', 'SSH0001'])).toBe('SSH0001');
});

test('a typo in a digit, or two matches, is never certain', () => {
  expect(certainMatch('Sprint 12', ['Sprint 13'])).toBeUndefined();
  expect(certainMatch('todo', ['To Do', 'TODO'])).toBeUndefined();
});
