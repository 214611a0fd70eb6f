import { starter } from '../../../src/formats/atrium/starter.js';
import { UsageError } from '../../../src/model/index.js';
import { marks, reviewFiles } from '../../support/engine.js';

test.each([
  [{}, 'backend/tasks/feat-first-task-001.md'],
  [{ path: 'data/tasks/Work/Shop/', prefix: 'ui' }, 'data/tasks/Work/Shop/ui-first-task-001.md'],
  [{ path: 'tasks/bug-typo-007.md' }, 'tasks/bug-typo-007.md'],
])('%j writes %s, which is recognised and clean', async (options, path) => {
  const outcome = await reviewFiles({}, starter(options, undefined));
  expect(outcome.files).toEqual([{ path, format: 'atrium' }]);
  expect(marks(outcome)).toEqual([]);
});

test.each([
  { prefix: 'SSH' },
  { path: 'docs' },
  { path: 'tasks/.trash' },
  { path: 'tasks/first.md' },
  { path: 'tasks/bug-typo-007.md', prefix: 'ui' },
])('%j is refused', (options) => {
  expect(() => starter(options, undefined)).toThrow(UsageError);
});
