import { listTasks } from '../../../src/engine/index.js';
import { checkFiles, marks, reviewFiles, snapshotOf } from '../../support/engine.js';

const ACTIVE = 'openspec/changes/add-labels';
const ARCHIVED = 'openspec/changes/archive/2026-09-01-add-labels';
const LIST = '## 1. Labels\n\n- [x] 1.1 Lay it out\n- [ ] 1.2 Print it\n';
const project = (schema) => ({
  'openspec/config.yaml': 'schema: farm\n',
  'openspec/schemas/farm/schema.yaml': schema,
});
const tracking = (glob) => project(`apply:\n  tracks: '${glob}'\n`);
const formatsOf = async (files) =>
  (await checkFiles(files)).files.map(
    ({ path, format }) => `${path.slice(ACTIVE.length)} ${format}`,
  );

test('a change with its tasks in another file is archived unfinished', async () => {
  const at = (folder) => ({
    ...tracking('plan/steps.md'),
    'openspec/config.yaml': 'schema: spec-driven\n',
    [`${folder}/.openspec.yaml`]: 'schema: farm\n',
    [`${folder}/plan/steps.md`]: LIST,
  });
  const outcome = await reviewFiles(at(ACTIVE), at(ARCHIVED));
  expect(marks(outcome)).toEqual([`openspec/archived-unfinished ${ARCHIVED}/plan/steps.md:4:1`]);
  expect(outcome.lists).toMatchObject([{ name: 'add-labels', event: { kind: 'archived' } }]);
  expect(marks(await checkFiles({ ...at(ACTIVE), ...at(ARCHIVED) }))).toEqual([
    `openspec/active-and-archived ${ACTIVE}/plan/steps.md:3:1`,
  ]);
});

test('a glob takes several lists, and none in the archive is ready', async () => {
  const files = {
    ...tracking('**/tasks.md'),
    [`${ACTIVE}/api/tasks.md`]: LIST,
    [`${ACTIVE}/web/tasks.md`]: LIST,
    'openspec/changes/archive/2026-01-01-old/api/tasks.md': LIST,
  };
  const { tasks, outcome } = await listTasks(snapshotOf(files), { ready: true });
  expect(marks(outcome)).toEqual([]);
  expect(tasks.map(({ task }) => task.at.path)).toEqual([
    `${ACTIVE}/api/tasks.md`,
    `${ACTIVE}/web/tasks.md`,
  ]);
});

test.each([
  ['a star, within one folder', tracking('work/*.md'), ['/work/a.md openspec']],
  [
    'no "tracks"',
    project('artifacts: [{ id: tasks, generates: work/a.md }]'),
    ['/work/a.md openspec'],
  ],
  ['broken YAML', project('apply: ['), []],
])('a schema with %s', async (_, settings, expected) => {
  const lists = { [`${ACTIVE}/work/a.md`]: LIST, [`${ACTIVE}/work/old/b.md`]: LIST };
  expect(await formatsOf({ ...settings, ...lists })).toEqual(expected);
});

test("the project's default schema turns the numbering checks off", async () => {
  const list = { [`${ACTIVE}/tasks.md`]: '- [ ] 1.1 Weigh\n- [ ] 1.1 Print\n' };
  expect(marks(await checkFiles(list))).toHaveLength(1);
  expect(marks(await checkFiles({ ...list, 'openspec/config.yaml': 'schema: farm' }))).toEqual([]);
});
