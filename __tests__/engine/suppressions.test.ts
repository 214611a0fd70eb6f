import { backlog, configured, taskList, verdicts } from '../support/boards.js';
import { checkFiles, marks, reviewFiles } from '../support/engine.js';

const todo = (...lines) => ({ 'TODO.md': ['- [ ] T001 Pack', '', ...lines, ''].join('\n') });
const REPEAT = '- [ ] T001 Ship';

test.each([
  [['<!-- tasklint-disable-next-line id-duplicate -->', REPEAT]],
  [['<!-- tasklint-disable-next-line id-duplicate -- from the old tracker -->', '', REPEAT]],
  [['<!--tasklint-disable-next-line-->', REPEAT]],
  [
    [
      '<!-- tasklint-disable-next-line id-duplicate -->',
      '<!-- tasklint-disable-next-line checklist/box-not-rendered -->',
      REPEAT.replace('[ ]', '[]'),
    ],
  ],
  [[`${REPEAT} <!-- tasklint-disable-line team/own-rule, id-duplicate -->`]],
  [[REPEAT, '', '<!-- tasklint-disable-file id-duplicate -->']],
  [[REPEAT, '', '<!-- tasklint-disable -->']],
  [[`${REPEAT} \`<!-- tasklint-disable-line -->\` <!-- tasklint-disable-line -->`]],
  [
    [
      '<!-- tasklint-disable-next-line id-duplicate --> <!-- tasklint-disable-next-line checklist/box-not-rendered -->',
      REPEAT.replace('[ ]', '[]'),
    ],
  ],
])('%j silences the finding', async (lines) => {
  expect(marks(await checkFiles(todo(...lines)))).toEqual([]);
});

test.each([
  [[REPEAT, '', 'To silence it, write:', '', '    <!-- tasklint-disable-file -->']],
  [['```', '<!-- tasklint-disable-file -->', '```', REPEAT]],
  [['Write `<!-- tasklint-disable-file -->` to silence it.', '', REPEAT]],
  [['# tasklint-disable-file', REPEAT]],
])('%j does not', async (lines) => {
  expect(verdicts(await checkFiles(todo(...lines)))).toEqual(['id-duplicate T001']);
});

test.each([
  [['<!-- tasklint-disable-next-line id-format -->', REPEAT]],
  [['<!-- tasklint-disable-next-line id-duplicate -->', '- [ ] Wrap', REPEAT]],
  [['<!-- tasklint-disable -->', '<!-- tasklint-enable -->', REPEAT]],
])('%j silences nothing, and gets a notice', async (lines) => {
  expect((await checkFiles(todo(...lines))).findings).toMatchObject([
    { rule: 'suppression-unused', severity: 'notice', line: 3 },
    { rule: 'id-duplicate' },
  ]);
});

test('an unused suppression is new only in the change that makes it so', async () => {
  const comment = '<!-- tasklint-disable-file id-duplicate -->';
  const [needed, unused] = [todo(comment, REPEAT), todo(comment)];
  expect(verdicts(await reviewFiles(needed, unused))).toEqual(['suppression-unused']);
  expect(verdicts(await reviewFiles(unused, todo(comment, '- [ ] T002 Ship')))).toEqual([
    'suppression-unused (old)',
  ]);
});

test('a suppression of a rule that judges changes is not called unused later', async () => {
  const files = todo('<!-- tasklint-disable-file id-collision -->');
  expect(verdicts(await checkFiles(files))).toEqual([]);
});

describe('tasklint-disable with tasklint-enable', () => {
  const BAD_BOX = '- [] Wrap';
  const linesReported = async (...lines) =>
    (await checkFiles(todo(...lines))).findings.map(({ line }) => line);

  test.each(['', ' checklist/box-not-rendered'])('covers the lines between (%j)', async (rule) => {
    const [off, on] = ['disable', 'enable'].map((word) => `<!-- tasklint-${word}${rule} -->`);
    expect(await linesReported(BAD_BOX, off, BAD_BOX, on, BAD_BOX, off, BAD_BOX)).toEqual([3, 7]);
  });

  test('is no part of an Embridge list', async () => {
    const [off, on] = ['disable', 'enable'].map((word) => `<!-- tasklint-${word} id-duplicate -->`);
    const task = '- [ ] Pack\nid: a1';
    const text = [task, off, task, on, task, '<!-- format: Embridge v0.2.2 -->'].join('\n');
    expect(marks(await checkFiles({ 'plan.md': text }))).toEqual(['id-duplicate plan.md:8:5']);
  });

  test('goes on covering a rule that is not enabled again', async () => {
    const off = '<!-- tasklint-disable id-duplicate checklist/box-not-rendered -->';
    const on = '<!-- tasklint-enable checklist/box-not-rendered -->';
    expect(await linesReported(off, BAD_BOX, on, BAD_BOX, REPEAT)).toEqual([6]);
  });
});

test('front matter takes a # comment', async () => {
  const path = 'backlog/tasks/task-1 - Job-1.md';
  const files = backlog({ number: 1, due_date: 'soon' });
  expect(verdicts(await checkFiles(files))).toEqual(['date-invalid TASK-1']);
  files[path] = files[path].replace(
    'due_date',
    '# tasklint-disable-next-line date-invalid\ndue_date',
  );
  expect(verdicts(await checkFiles(files))).toEqual([]);
});

test('a misspelt rule gets a warning with the nearest name', async () => {
  const { findings } = await checkFiles(todo('<!-- tasklint-disable-file id-duplicat -->'));
  expect(findings).toMatchObject([{ rule: 'config-invalid', severity: 'warning', line: 3 }]);
  expect(findings[0].message).toContain('Did you mean id-duplicate?');
});

test('no comment silences a policy rule', async () => {
  const config = configured({ policy: { transitions: { Planned: [] } } });
  const files = (status, more) => ({
    ...config,
    'TaskList.md': taskList({ id: 'SSH0001', status, more }),
  });
  const head = files('Review', ['', '<!-- tasklint-disable-file -->']);
  expect(verdicts(await reviewFiles(files('Planned'), head))).toEqual([
    'policy/transition SSH0001',
    'suppression-unused',
  ]);
});

test('no comment silences an unreadable file', async () => {
  const files = todo('<!-- tasklint-disable-file -->', 'x'.repeat(2_000_000));
  expect(verdicts(await checkFiles(files))).toEqual(['file-unreadable']);
});

test('a review lists the suppressions that the change adds, and no others', async () => {
  const kept = ['<!-- tasklint-disable-next-line id-duplicate -->', REPEAT];
  const added = ['<!-- tasklint-disable-next-line id-duplicate -->', '- [ ] T001 Bill'];
  const outcome = await reviewFiles(todo(...kept), todo(...added, ...kept));
  expect(outcome.suppressions).toMatchObject([
    { at: { line: 3 }, rules: ['id-duplicate'], line: 4 },
  ]);
  expect(outcome.conclusion).toBe('success');
});

test('removing a suppression does not make its finding new', async () => {
  const base = todo('<!-- tasklint-disable-file id-duplicate -->', REPEAT);
  expect(verdicts(await reviewFiles(base, todo(REPEAT)))).toEqual(['id-duplicate T001 (old)']);
});
