import { starter } from '../../../src/formats/backlog-md/starter.js';
import { UsageError } from '../../../src/model/index.js';
import { checkFiles, marks, tasksOf } from '../../support/engine.js';

test.each([
  [{}, 'backlog/config.yml', 'TASK-1'],
  [{ path: 'web/.backlog/', prefix: 'Web' }, 'web/.backlog/config.yml', 'WEB-1'],
  [{ path: 'docs/plan' }, 'backlog.config.yml', 'TASK-1'],
])('the starter for %j has one task and no findings', async (options, settings, id) => {
  const files = starter(options, undefined);
  expect(Object.keys(files)).toContain(settings);
  expect(marks(await checkFiles(files))).toEqual([]);
  expect((await tasksOf(files)).map(({ key }) => key)).toEqual([id]);
});

test.each([{ prefix: 'A1' }, { prefix: 'draft' }, { path: '../backlog' }, { path: 'TaskList.md' }])(
  'the starter refuses %j',
  (options) => {
    const start = () => starter(options, undefined);
    expect(start).toThrow(UsageError);
    expect(start).toThrow(`--${Object.keys(options)[0]}`);
  },
);
