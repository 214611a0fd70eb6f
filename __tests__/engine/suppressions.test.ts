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
      '<!-- tasklint-disable-next-line id-format -->',
      REPEAT,
    ],
  ],
  [[`${REPEAT} <!-- tasklint-disable-line id-format, id-duplicate -->`]],
  [[REPEAT, '', '<!-- tasklint-disable-file id-duplicate -->']],
  [[REPEAT, '', '<!-- tasklint-disable -->']],
])('%j silences the finding', async (lines) => {
  expect(marks(await checkFiles(todo(...lines)))).toEqual([]);
});

test.each([
  [['<!-- tasklint-disable-next-line id-format -->', REPEAT]],
  [['<!-- tasklint-disable-next-line id-duplicate -->', '- [ ] Wrap', REPEAT]],
  [['```', '<!-- tasklint-disable-file -->', '```', REPEAT]],
  [['Write `<!-- tasklint-disable-file -->` to silence it.', '', REPEAT]],
  [['# tasklint-disable-file', REPEAT]],
])('%j does not', async (lines) => {
  expect(verdicts(await checkFiles(todo(...lines)))).toEqual(['id-duplicate T001']);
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
  ]);
});

test('no comment silences an unreadable file', async () => {
  const files = todo('<!-- tasklint-disable-file -->', 'x'.repeat(200_000));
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
