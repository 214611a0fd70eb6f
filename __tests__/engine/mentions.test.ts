import { review } from '../../src/engine/index.js';
import { backlog, verdicts } from '../support/boards.js';
import { reviewFiles, snapshotOf } from '../support/engine.js';

const BOARDS = {
  ...backlog({ number: 1 }, { number: 1.1 }, { number: 12 }, { number: 2, status: 'Done' }),
  'docs/TODO.md': '- [ ] WEB-001 Pack\n- [ ] WEB-002 Bill\n',
};
const CODE = { 'src/app.js': 'export {};\n' };
const namedBy = async (description) => {
  const { named } = await reviewFiles(
    BOARDS,
    { ...BOARDS, ...CODE },
    { description: { titles: [], ...description } },
  );
  return named.map(({ task }) => task.id.text);
};

test.each([
  [{ titles: ['feat(task-12): pack'] }, ['TASK-12']],
  [{ titles: ['Task 012: pack'] }, ['TASK-12']],
  [{ titles: ['Pack, for TASK-1.1.'] }, ['TASK-1.1']],
  [{ branch: 'feature/task-1-pack-boxes' }, ['TASK-1']],
  [{ titles: ['[WEB-2] Bill'] }, ['WEB-002']],
  [
    { body: 'Like TASK-2.\n\nCloses TASK-1, `TASK-12` and WEB-001.' },
    ['TASK-1', 'TASK-12', 'WEB-001'],
  ],
  [{ body: '<!-- Closes TASK-1 -->\n> Fixes TASK-12\n```\nfixes WEB-001\n```' }, []],
  [{ body: 'Completes task 12.' }, ['TASK-12']],
  [{ titles: ['Revert "TASK-1: pack"'], branch: 'revert-7-task-1-pack' }, []],
  [{ titles: ['Fix 12 bugs of subtask-1x and TASK-120'] }, []],
])('%j names %j', async (description, ids) => {
  expect((await namedBy(description)).sort()).toEqual(ids);
});

describe('policy/task-left-open', () => {
  const description = { titles: ['TASK-1: pack'] };
  const found = async (base, head) => verdicts(await reviewFiles(base, head, { description }));
  const withStatus = (status) => ({
    ...backlog({ number: 1, status }),
    'backlog/config.yml': 'project_name: Shop\nstatuses: [To Do, In Progress, Review, Done]\n',
  });

  test.each([
    ['To Do', ['policy/task-left-open TASK-1']],
    ['In Progress', ['policy/task-left-open TASK-1']],
    ['Review', []],
    ['Done', []],
  ])('when code ships and the task is %s', async (status, expected) => {
    expect(await found(withStatus('To Do'), { ...withStatus(status), ...CODE })).toEqual(expected);
  });

  test('is quiet when the change adds the task, or changes only the board', async () => {
    expect(await found(backlog(), { ...backlog({ number: 1 }), ...CODE })).toEqual([]);
    expect(await found(withStatus('To Do'), withStatus('In Progress'))).toEqual([]);
  });

  test("is quiet when the change stays in the folder of the task's feature", async () => {
    const base = {
      'specs/001-scale/spec.md': '# Scale\n',
      'specs/001-scale/tasks.md': '# Tasks: Scale\n\n- [ ] T001 Weigh crates\n',
    };
    const adding = async (path) =>
      verdicts(
        await reviewFiles(
          base,
          { ...base, [path]: '{}' },
          { description: { titles: ['Start T001'], branch: '001-scale' } },
        ),
      );
    expect(await adding('specs/001-scale/status.json')).toEqual([]);
    expect(await adding('src/scale.json')).toEqual(['policy/task-left-open T001']);
  });

  test('brings along nothing else that is wrong with an untouched board', async () => {
    const base = {
      ...backlog({ number: 1, due_date: 'soon' }),
      'backlog/tasks/task-2 - Bad.md': '\0',
    };
    const outcome = await reviewFiles(base, { ...base, ...CODE }, { description });
    expect(verdicts(outcome)).toEqual(['policy/task-left-open TASK-1']);
    expect(outcome).toMatchObject({ conclusion: 'success', relevant: true, files: [] });
  });
});

test.each([
  ['crate-scale: task 2.1', ['2.1']],
  ['crate-scale: 2.1', []],
  ['Task 2.1', []],
])('where ids are numbers that start again in each spec, %j names %j', async (title, ids) => {
  const base = {
    '.kiro/specs/crate-scale/tasks.md': '- [ ] 1. Read\n- [ ] 2. Test\n  - [ ] 2.1 Weigh\n',
  };
  const { named } = await reviewFiles(
    base,
    { ...base, ...CODE },
    { description: { titles: [title] } },
  );
  expect(named.map(({ task }) => task.id.text)).toEqual(ids);
});

test("finds a task whose file's name has only the number of its id", async () => {
  const task = (id) => `---\nid: ${id}\ntitle: Pack ${id}\nstatus: todo\n---\n`;
  const base = { 'tasks/007-pack.md': task('T-7'), 'tasks/070-pack.md': task('T-70') };
  const named = async (title) => {
    const description = { titles: [title] };
    const outcome = await reviewFiles(base, { ...base, ...CODE }, { description });
    return outcome.named.map(({ task }) => task.id.text);
  };
  expect(await named('T-7: pack')).toEqual(['T-7']);
  expect(await named('WEB-7: pack')).toEqual([]);
});

test('an id that two untouched lists have names neither', async () => {
  const base = { 'TODO.md': '- [ ] T001 Pack\n', 'web/TODO.md': '- [ ] T001 Bill\n' };
  const { named } = await reviewFiles(
    base,
    { ...base, ...CODE },
    { description: { titles: ['T001'] } },
  );
  expect(named).toEqual([]);
});

test.each([
  { titles: ['Read UTF-16 on Node 24'], branch: 'maintainer-patch-1' },
  {
    titles: ['Bump lodash from 4.17.20 to 4.17.21'],
    branch: 'dependabot/npm_and_yarn/lodash-4.17.21',
  },
])('%j reads no file and has nothing to tell', async (description) => {
  const unread = (files) => ({
    ...snapshotOf(files),
    read: (paths) => Promise.reject(new Error(`Read ${paths}`)),
  });
  const outcome = await review({
    base: unread(BOARDS),
    head: unread({ ...BOARDS, ...CODE }),
    description,
  });
  expect(outcome.relevant).toBe(false);
});
