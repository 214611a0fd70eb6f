import { execFileSync } from 'node:child_process';
import { CONFIG, configured, taskList } from '../support/boards.js';
import { ENVIRONMENT, NODE, reportOf, tempFolder, tempRepository } from '../support/cli.js';
import { ROOT } from '../support/engine.js';

const BROKEN = taskList({ id: 'SSH0001', status: 'Doing', priority: 'Top' }, { id: 'SSH0002' });
const GENERIC = { tasklist: { preset: 'generic' } };

/**
 * Calls `program(library, data)` in a Node process, which imports the built package by its name as
 * a user's code does. The function is sent as text, so it sees nothing else of this file.
 */
function withLibrary(program, data = {}) {
  const input = `import * as library from 'tasklint';
    console.log(JSON.stringify(await (${program})(library, ${JSON.stringify(data)})));`;
  const options = { cwd: ROOT, env: ENVIRONMENT, input, encoding: 'utf8' };
  return JSON.parse(execFileSync(NODE, ['--input-type=module'], options));
}

test('exports three functions and nothing else', () => {
  const names = withLibrary((library) => Object.keys(library));
  expect(names).toEqual(['review', 'validateFile', 'validateText']);
});

test("validateFile and validateText give the command's report, also when calls overlap", () => {
  const cwd = tempFolder({ ...configured(), 'TaskList.md': BROKEN });
  const expected = reportOf(cwd, ['check']);
  expect(expected.findings.map(({ rule }) => rule)).toEqual(['status-invalid', 'priority-invalid']);
  const reports = withLibrary(
    ({ validateFile, validateText }, { cwd, text, config, configPath }) =>
      Promise.all([
        validateFile('TaskList.md', { cwd }),
        validateText(text, { config }),
        validateText(Buffer.from(text), { cwd, config: configPath }),
      ]),
    { cwd, text: BROKEN, config: GENERIC, configPath: CONFIG },
  );
  expect(reports).toEqual([expected, expected, expected]);
});

test('path and format say what the text is', () => {
  const reports = withLibrary(({ validateText }) =>
    Promise.all(
      [{}, { path: 'docs/TODO.md' }, { format: 'embridge' }].map((options) =>
        validateText('- [ ] Ship\n', options),
      ),
    ),
  );
  expect(reports.map(({ files }) => files[0].format)).toEqual([
    'tasklist',
    'checklist',
    'embridge',
  ]);
});

test('only the chosen and the custom rules run', () => {
  const { findings } = withLibrary(
    ({ validateText }, { text, config }) => {
      const assignee = {
        id: 'team/needs-assignee',
        severity: 'warning',
        check: ({ tasks }) =>
          tasks
            .filter((task) => !task.assignee && task.status === 'Planned')
            .map((task) => ({ task, message: `${task.id} has no assignee.` })),
      };
      return validateText(text, { config, rules: ['priority-invalid'], customRules: [assignee] });
    },
    { text: BROKEN, config: GENERIC },
  );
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

test("the configuration sets a custom rule's severity, and a review tells old from new", () => {
  const { findings } = withLibrary(({ review }) => {
    const options = {
      config: { rules: { 'team/first-line': 'notice' } },
      customRules: [{ id: 'team/first-line', check: () => [{ line: 1, message: 'No title.' }] }],
    };
    return review({ 'TODO.md': '- [ ] A\n' }, { 'TODO.md': '- [x] A\n' }, options);
  });
  expect(findings).toMatchObject([{ path: 'TODO.md', line: 1, severity: 'notice', new: false }]);
});

test('review compares two refs, or two sets of files', () => {
  const [before, after] = [{ 'TODO.md': '- [ ] Ship\n' }, { 'TODO.md': '- [x] Ship\n' }];
  const { folder, commit } = tempRepository(before);
  commit(after);
  const [ofFiles, ...ofRefs] = withLibrary(
    ({ review }, { before, after, cwd }) =>
      Promise.all([
        review(before, after),
        review('HEAD~1', 'HEAD', { cwd }),
        review('HEAD~1', undefined, { cwd }),
      ]),
    { before, after, cwd: folder },
  );
  expect(ofFiles.changes).toMatchObject([{ kind: 'status', from: 'open', to: 'done' }]);
  expect(ofRefs).toEqual([ofFiles, ofFiles]);
});

test('a mistake by the caller rejects', () => {
  const messages = withLibrary(async ({ review, validateFile, validateText }) => {
    const results = await Promise.allSettled([
      validateFile('absent.md'),
      validateText(undefined),
      validateText('', { rules: ['id-duplicat'] }),
      validateText('', { failOn: 'always' }),
      validateText('', { customRules: [{ id: 'id-format', check: () => [] }] }),
      validateText('', { customRules: [{ id: 'a/b', check: async () => [] }] }),
      review('main', {}),
    ]);
    return results.map(({ reason }) => reason?.message);
  });
  expect(messages).toEqual(
    [
      'absent.md does not exist.',
      'must be a string or bytes.',
      'Did you mean id-duplicate?',
      'failOn: "always" is not allowed.',
      'Give yours another id.',
      'not be async',
      'two git refs or two sets of files',
    ].map((text) => expect.stringContaining(text)),
  );
});
