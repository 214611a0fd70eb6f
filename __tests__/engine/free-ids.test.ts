import { nextId } from '../../src/engine/index.js';
import { freeIds } from '../../src/rules/free-ids.js';
import { backlog, configured, taskList } from '../support/boards.js';
import { checkFiles, reviewFiles, snapshotOf } from '../support/engine.js';

const offers = ({ findings }) =>
  findings.flatMap(({ message }) => /(?:such as|Use) (\S+\d)\.$/.exec(message)?.[1] ?? []);
const next = async (files, options = {}) => {
  const revisions = Object.entries(files).map(([name, each]) => [name, snapshotOf(each)]);
  return (await nextId(Object.fromEntries(revisions), options)).id;
};

test.each([
  [['T001', 'T007'], 'T001', ['T008', 'T009']],
  [['task-9', 'TASK-010', 'BUG-40'], 'task-9', ['TASK-011', 'TASK-012']],
  [['1.1', '1.4', '2.9'], '1.1', ['1.5', '1.6']],
  [['T3', 'T3a', 'T3c', 'T9'], 'T3a', ['T3d', 'T3e']],
  [['login'], 'login', [undefined, undefined]],
])('with %j in use, %s leads to %j', (used, id, expected) => {
  const freeId = freeIds(used);
  expect([freeId(id), freeId(id)]).toEqual(expected);
});

test('a duplicate, a reused id and next-id all skip the gaps', async () => {
  const tasks = [{ number: 2 }, { number: 9 }];
  const repeated = backlog(...tasks, { number: 2, title: 'Labels' });
  const reused = backlog(...tasks, { number: 2, title: 'Labels', folder: 'archive/tasks' });
  expect(offers(await checkFiles(repeated))).toEqual(['TASK-10']);
  expect(offers(await checkFiles(reused))).toEqual(['TASK-10']);
  expect(await next({ head: repeated })).toBe('TASK-10');
});

test('a collision and next-id both skip an id that the change deletes', async () => {
  const base = backlog({ number: 1 }, { number: 9 });
  const head = backlog({ number: 1 }, { number: 2, title: 'Labels' });
  const tip = backlog({ number: 1 }, { number: 2, title: 'Pears' });
  expect(offers(await reviewFiles(base, head, { tip }))).toEqual(['TASK-10']);
  expect(await next({ base, head, tip })).toBe('TASK-10');
});

test('where the number gives the category, a free id keeps it', async () => {
  const custom_categories = [
    { name: 'web', range: [1, 99] },
    { name: 'data', range: [300, 399] },
  ];
  const tasks = [{ id: 'SSH0001' }, { id: 'SSH0001', title: 'Other' }, { id: 'SSH0301' }];
  const head = {
    ...configured({ tasklist: { custom_categories } }),
    'TaskList.md': taskList(...tasks),
  };
  expect(offers(await checkFiles(head))).toEqual(['SSH0002']);
  expect(await next({ head })).toBe('SSH0002');
});

test('the tasks of an epic count towards the commonest prefix, and numbered subtasks do not', async () => {
  const tickets = (...ids) =>
    Object.fromEntries(
      ids.map((id, index) => [
        `tickets/${id}.md`,
        `---\nid: ${id}\ntitle: Work ${index}\nstatus: todo\n${index ? `parent: ${ids[0]}\n` : ''}---\n`,
      ]),
    );
  expect(await next({ head: tickets('EPIC-1', 'TASK-1', 'TASK-2') })).toBe('TASK-3');
  expect(await next({ head: tickets('TASK-1', 'TASK-1.1', 'TASK-1.2') })).toBe('TASK-2');
});
