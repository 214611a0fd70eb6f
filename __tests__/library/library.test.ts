import * as library from '../../dist/library.mjs';
import { CONFIG, configured, taskList } from '../support/boards.js';
import { reportOf, tempFolder, tempRepository } from '../support/cli.js';

const { review, validateFile, validateText } = library;
const FAULTY = taskList({ id: 'SSH0001', status: 'Doing', priority: 'Top' }, { id: 'SSH0002' });
const config = { tasklist: { preset: 'generic' } };
const rulesOf = ({ findings }) => findings.map(({ rule }) => rule);

test('exports three functions and nothing else', () => {
  expect(Object.keys(library)).toEqual(['review', 'validateFile', 'validateText']);
});

test("validateFile and validateText give the command's report", async () => {
  const cwd = tempFolder({ ...configured(), 'TaskList.md': FAULTY });
  const expected = reportOf(cwd, ['check']);
  expect(rulesOf(expected)).toEqual(['status-invalid', 'priority-invalid']);
  expect(await validateFile('TaskList.md', { cwd })).toEqual(expected);
  expect(await validateText(FAULTY, { config })).toEqual(expected);
  expect(await validateText(Buffer.from(FAULTY), { cwd, config: CONFIG })).toEqual(expected);
});

test('path and format say what the text is', async () => {
  const formatOf = async (options) => (await validateText('- [ ] Ship\n', options)).files[0].format;
  expect(await formatOf({})).toBe('tasklist');
  expect(await formatOf({ path: 'docs/TODO.md' })).toBe('checklist');
  expect(await formatOf({ format: 'embridge' })).toBe('embridge');
});

describe('a pipeline of chosen and custom rules', () => {
  const assignee = {
    id: 'team/needs-assignee',
    severity: 'warning',
    check: ({ tasks }) =>
      tasks
        .filter((task) => !task.assignee && task.status === 'Planned')
        .map((task) => ({ task, message: `${task.id} has no assignee.` })),
  };

  test('runs those and no others', async () => {
    const { findings } = await validateText(FAULTY, {
      config,
      rules: ['priority-invalid'],
      customRules: [assignee],
    });
    expect(findings).toMatchObject([
      { rule: 'priority-invalid' },
      {
        rule: 'team/needs-assignee',
        severity: 'warning',
        task: 'SSH0002',
        line: 22,
        message: 'SSH0002 has no assignee.',
      },
    ]);
  });

  test('the configuration sets their severity, and a review tells old from new', async () => {
    const options = {
      config: { rules: { 'team/first-line': 'notice' } },
      customRules: [{ id: 'team/first-line', check: () => [{ line: 1, message: 'No title.' }] }],
    };
    const { findings } = await review(
      { 'TODO.md': '- [ ] A\n' },
      { 'TODO.md': '- [x] A\n' },
      options,
    );
    expect(findings).toMatchObject([{ path: 'TODO.md', line: 1, severity: 'notice', new: false }]);
  });
});

test('review compares two refs, or two sets of files', async () => {
  const [before, after] = [{ 'TODO.md': '- [ ] Ship\n' }, { 'TODO.md': '- [x] Ship\n' }];
  const { folder, commit } = tempRepository(before);
  commit(after);
  const report = await review(before, after);
  expect(report.changes).toMatchObject([{ kind: 'status', from: 'open', to: 'done' }]);
  expect(await review('HEAD~1', 'HEAD', { cwd: folder })).toEqual(report);
  expect(await review('HEAD~1', undefined, { cwd: folder })).toEqual(report);
});

test.each([
  [() => validateFile('absent.md'), 'absent.md does not exist.'],
  [() => validateText('', { rules: ['id-duplicat'] }), 'Did you mean id-duplicate?'],
  [() => validateText('', { failOn: 'always' }), 'failOn: "always" is not allowed.'],
  [
    () => validateText('', { customRules: [{ id: 'id-format', check: () => [] }] }),
    'Give yours another id.',
  ],
  [() => validateText('', { customRules: [{ id: 'a/b', check: async () => [] }] }), 'not be async'],
  [() => review('main', {}), 'two git refs or two sets of files'],
])('a mistake by the caller rejects (%#)', async (call, message) => {
  await expect(call()).rejects.toThrow(message);
});
