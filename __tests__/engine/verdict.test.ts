import { backlog, configured, taskList, verdicts } from '../support/boards.js';
import { checkFiles, reviewFiles, snapshotOf } from '../support/engine.js';
import { check, review } from '../../src/engine/index.js';

const list = (...tasks) => ({ ...configured(), 'TaskList.md': taskList(...tasks) });
const invalid = { id: 'SSH0001', status: 'Doing' };
const sound = { id: 'SSH0002' };

describe('a finding is new', () => {
  test('when the base lacks it', async () => {
    const outcome = await reviewFiles(list(sound), list(invalid, sound));
    expect(verdicts(outcome)).toEqual(['status-invalid SSH0001']);
    expect(outcome.findings[0]).toMatchObject({ blocking: true, annotateAs: 'error' });
    expect(outcome.conclusion).toBe('failure');
  });

  test('when its value is another wrong one', async () => {
    const outcome = await reviewFiles(list(invalid), list({ ...invalid, status: 'Going' }));
    expect(verdicts(outcome)).toEqual(['status-invalid SSH0001']);
  });

  test('when the same mistake is made in another task', async () => {
    const outcome = await reviewFiles(
      list(invalid, sound),
      list(invalid, { ...sound, status: 'Doing' }),
    );
    expect(verdicts(outcome)).toEqual(['status-invalid SSH0001 (old)', 'status-invalid SSH0002']);
  });

  test('when there is one more of it, and then it is the one on the changed line', async () => {
    const base = { 'TODO.md': '- [ ] T001 A\n- [ ] T001 B\n' };
    const head = { 'TODO.md': '- [ ] T001 A\n- [ ] T001 C\n- [ ] T001 B\n' };
    const { findings } = await reviewFiles(base, head);
    expect(findings.map((each) => [each.line, each.new])).toEqual([
      [2, true],
      [3, false],
    ]);
  });

  test('when it is in a copy of an invalid file', async () => {
    const base = list(invalid);
    const { findings } = await reviewFiles(base, { ...base, 'b/TaskList.md': base['TaskList.md'] });
    expect(findings.map((each) => [each.path, each.new])).toEqual([['b/TaskList.md', true]]);
  });

  test('in a file that the change breaks without touching it', async () => {
    const dependent = { number: 2, dependencies: ['TASK-1'], due_date: 'soon' };
    const outcome = await reviewFiles(
      backlog({ number: 1, status: 'Done' }, dependent),
      backlog(dependent),
    );
    expect(verdicts(outcome)).toEqual(['dependency-unknown TASK-2']);
    expect(outcome.files).toEqual([]);
  });
});

describe('a finding stays old', () => {
  test('when its line moves', async () => {
    const outcome = await reviewFiles(list(invalid), list(sound, invalid));
    expect(verdicts(outcome)).toEqual(['status-invalid SSH0001 (old)']);
    expect(outcome.findings[0].blocking).toBe(false);
    expect(outcome.conclusion).toBe('success');
  });

  test('when its file is renamed and edited', async () => {
    const head = { ...configured(), 'docs/plan.md': taskList(invalid, sound) };
    expect(verdicts(await reviewFiles(list(invalid), head))).toEqual([
      'status-invalid SSH0001 (old)',
    ]);
  });

  test('when its task is renumbered', async () => {
    const titled = { ...invalid, title: 'Log in' };
    const outcome = await reviewFiles(list(titled), list({ ...titled, id: 'SSH0009' }));
    expect(verdicts(outcome)).toEqual(['status-invalid SSH0009 (old)']);
  });

  test('when its task moves to another task list', async () => {
    const other = { id: 'WEB0001' };
    const base = { ...list(invalid, sound), 'web/TaskList.md': taskList(other) };
    const head = { ...list(sound), 'web/TaskList.md': taskList(other, invalid) };
    expect(verdicts(await reviewFiles(base, head))).toEqual(['status-invalid SSH0001 (old)']);
  });

  test('when only another item makes it certain', async () => {
    const labels = '- [ ] WEB-1 a\n- [ ] WEB-1 b\n';
    const outcome = await reviewFiles(
      { 'TODO.md': labels },
      { 'TODO.md': `${labels}- [ ] WEB-2 c\n` },
    );
    expect(verdicts(outcome)).toEqual(['id-duplicate WEB-1 (old)']);
  });

  test('when its whole project moves', async () => {
    const base = backlog({ number: 1, due_date: 'soon' }, { number: 2 });
    const head = Object.fromEntries(
      Object.entries(base).map(([path, text]) => [`app/${path}`, text]),
    );
    const outcome = await reviewFiles(base, head);
    expect(verdicts(outcome)).toEqual(['date-invalid TASK-1 (old)']);
    expect(outcome.changes).toEqual([]);
  });

  test('and is annotated, as a notice, only if its line changed', async () => {
    const base = { 'TODO.md': '- [ ] T001 A\n- [ ] T001 B\n- [ ] T001 C\n' };
    const { findings } = await reviewFiles(base, { 'TODO.md': base['TODO.md'].replace('B', 'B!') });
    expect(findings.map(({ annotateAs }) => annotateAs)).toEqual(['notice', null]);
  });
});

describe('fail-on', () => {
  const oldError = [list(invalid), list(invalid, sound)];
  const newError = [list(sound), list(invalid, sound)];
  const newWarning = [{}, { 'TODO.md': '- [] Ship\n' }];

  test.each([
    ['new-errors', ['success', 'failure', 'success']],
    ['errors', ['failure', 'failure', 'success']],
    ['warnings', ['failure', 'failure', 'failure']],
    ['never', ['success', 'success', 'success']],
  ])('%s judges an old error, a new error and a new warning', async (failOn, expected) => {
    const outcomes = [oldError, newError, newWarning].map(([base, head]) =>
      reviewFiles(base, head, { failOn }),
    );
    expect((await Promise.all(outcomes)).map(({ conclusion }) => conclusion)).toEqual(expected);
  });

  test('errors leaves the problems of an untouched list alone', async () => {
    const base = list(invalid);
    const outcome = await reviewFiles(
      base,
      { ...base, 'TODO.md': '- [ ] Ship\n' },
      { failOn: 'errors' },
    );
    expect(outcome).toMatchObject({ conclusion: 'success', findings: [] });
  });

  test('never still fails on a file that cannot be read', async () => {
    const outcome = await reviewFiles({}, { 'TaskList.md': 'a\0b' }, { failOn: 'never' });
    expect(verdicts(outcome)).toEqual(['file-unreadable']);
    expect(outcome.conclusion).toBe('failure');
  });
});

describe('what is read', () => {
  test('a change to other files is not relevant', async () => {
    const base = list(invalid);
    const outcome = await reviewFiles(base, { ...base, 'README.md': '# Shop\n', 'a.js': '' });
    expect(outcome).toMatchObject({ relevant: false, conclusion: 'success', files: [] });
  });

  test('a task file that the change makes unrecognisable is still checked', async () => {
    const base = { ...configured(), 'plan.md': taskList(sound) };
    const outcome = await reviewFiles(base, { ...base, 'plan.md': '# Nothing here\n' });
    expect(outcome.files).toEqual([{ path: 'plan.md', format: 'tasklist' }]);
    expect(verdicts(outcome)).toContain('tasklist/no-tasks');
  });

  test('a Markdown file that the source cannot give fails the check', async () => {
    const snapshot = {
      list: async () => [{ path: 'notes.md', kind: 'file' }],
      read: async () => new Map([['notes.md', { failure: 'the disk failed.' }]]),
    };
    for (const outcome of [
      await check(snapshot),
      await review({ base: snapshotOf({}), head: snapshot }),
    ]) {
      expect(outcome.conclusion).toBe('failure');
      expect(outcome.findings[0].message).toBe('The file was not checked: the disk failed.');
    }
  });

  test('a blob that both revisions share is read once', async () => {
    const asked = [];
    const spied = (files) => {
      const { list, read } = snapshotOf(files);
      return { list, read: (paths) => (asked.push(...paths), read(paths)) };
    };
    const others = [{ number: 2 }, { number: 3 }];
    await review({
      base: spied(backlog({ number: 1 }, ...others)),
      head: spied(backlog({ number: 1, status: 'Done' }, ...others)),
    });
    expect(asked.map((path) => /\d|config/.exec(path)[0]).sort()).toEqual([
      '1',
      '1',
      '2',
      '3',
      'config',
    ]);
  });

  test('only the files that the globs select', async () => {
    const files = { 'a/TODO.md': '- [] A\n', 'b/TODO.md': '- [] B\n' };
    for (const only of [['a/**'], ['a'], ['!b/**']]) {
      expect((await reviewFiles({}, files, { only })).files.map(({ path }) => path)).toEqual([
        'a/TODO.md',
      ]);
      expect((await checkFiles(files, { only })).files.map(({ path }) => path)).toEqual([
        'a/TODO.md',
      ]);
    }
  });

  test('nothing in node_modules', async () => {
    expect((await reviewFiles({}, { 'node_modules/x/TODO.md': '- [] A\n' })).relevant).toBe(false);
  });
});

test.each([
  ['removes', [], 'This change removes it: restore the task, or remove the link.'],
  ['renumbers', [{ id: 'SSH0040', title: 'Keys' }], 'Write its new id, SSH0040.'],
])('a dependency on a task that the change %s is not taken for a typo', async (_, left, cure) => {
  const others = [sound, { id: 'SSH0009', after: ['SSH0003'] }];
  const base = list({ id: 'SSH0003', title: 'Keys', status: 'Completed' }, ...others);
  const { findings } = await reviewFiles(base, list(...left, ...others));
  expect(findings.map(({ message }) => message)).toEqual([
    `SSH0009 depends on SSH0003, which does not exist. ${cure}`,
  ]);
});
