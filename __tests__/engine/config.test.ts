import { Ajv } from 'ajv';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { CONFIG, verdicts } from '../support/boards.js';
import { ROOT, checkFiles, reviewFiles } from '../support/engine.js';

const REPEATED = '- [ ] T001 Pack\n- [ ] T001 Ship\n';
const LOOSE = { [CONFIG]: 'rules:\n  id-duplicate: off\n' };
const BROKEN = { [CONFIG]: 'fail_on: never\n' };

describe('each key changes a result', () => {
  test('files', async () => {
    const files = { 'plans/a.md': REPEATED, 'plans/chart.png': '\0' };
    expect((await checkFiles(files)).files).toEqual([]);
    const outcome = await checkFiles({
      ...files,
      [CONFIG]: "files: [{ glob: 'plans/**', format: checklist }]",
    });
    expect(outcome.files).toEqual([{ path: 'plans/a.md', format: 'checklist' }]);
    expect(verdicts(outcome)).toEqual(['id-duplicate T001']);
  });

  test('ignore', async () => {
    const files = { 'old/TODO.md': REPEATED, 'old/keep/TODO.md': REPEATED };
    const { files: checked } = await checkFiles({
      ...files,
      [CONFIG]: "ignore: [old, '!old/keep']",
    });
    expect(checked.map(({ path }) => path)).toEqual(['old/keep/TODO.md']);
  });

  test('fail-on, unless the caller gives one', async () => {
    const files = { 'TODO.md': REPEATED, [CONFIG]: 'fail-on: never' };
    expect((await checkFiles(files)).conclusion).toBe('success');
    expect((await checkFiles(files, { failOn: 'errors' })).conclusion).toBe('failure');
  });

  test.each(['warning', 'notice'])('rules: %s', async (level) => {
    const outcome = await checkFiles({
      'TODO.md': REPEATED,
      [CONFIG]: `rules: { id-duplicate: ${level} }`,
    });
    expect(outcome).toMatchObject({ conclusion: 'success', findings: [{ severity: level }] });
  });
});

test.each(['', '# Nothing yet\n', 'rules:\n  # id-format: off\n', '---\n'])(
  '%j is a sound configuration',
  async (text) => {
    expect((await checkFiles({ [CONFIG]: text })).findings).toEqual([]);
  },
);

test.each([
  ['ignore: []\nfail_on: never', '2:1', 'There is no setting "fail_on". Did you mean fail-on?'],
  [
    'fail-on: error',
    '1:10',
    'fail-on: "error" is not allowed. Use new-errors, errors, warnings or never. Did you mean errors?',
  ],
  [
    'rules:\n  status-invald: off',
    '2:3',
    'There is no rule "status-invald". Did you mean status-invalid?',
  ],
  ['rules:\n  kpi-limit: off', '2:3', 'Did you mean tasklist/kpi-limit?'],
  ['rules:\n  needs-an-owner: off', '2:3', 'a library rule needs a prefix of your own'],
  ['rules:\n  id-format: false', '2:14', 'Use error, warning, notice or off.'],
  ['rules:\n  file-unreadable: off', '2:20', '"off" is not allowed. Use error.'],
  ['ignore: fixtures', '1:9', 'ignore must be a list, such as [a, b].'],
  ["ignore: ['']", '1:11', 'ignore[0] may not be empty.'],
  ['files:\n  - glob: a.md', '2:5', 'files[0].format is missing. Add it.'],
  ['files:\n  - { glob: a.md, format: embrige }', '2:27', 'Did you mean embridge?'],
  ['policy:\n  agent: [x]', '2:3', 'There is no setting "policy.agent". Did you mean agents?'],
  ['tasklist:\n  valid_statusses: [A]', '2:3', 'Did you mean valid_statuses?'],
  ['valid_statuses: [A]', '1:1', 'Put it under "tasklist:".'],
  ['ignore: []\nignore: []', '2:1', 'not valid YAML'],
  ['- a', '1:1', 'The configuration must be a set of "key: value" lines.'],
])('%j is refused at %s', async (text, place, message) => {
  const outcome = await checkFiles({ 'TODO.md': REPEATED, [CONFIG]: text }, { failOn: 'never' });
  expect(outcome).toMatchObject({ conclusion: 'failure', misconfigured: true, files: [] });
  expect(outcome.findings.map(({ line, column }) => `${line}:${column}`)).toEqual([place]);
  expect(outcome.findings[0].message).toContain(message);
});

describe('in a review', () => {
  const todo = { 'TODO.md': '- [ ] T001 Pack\n' };
  const invalid = { 'TODO.md': REPEATED };
  const strict = { [CONFIG]: 'fail-on: new-errors\n' };

  test('a change cannot loosen its own gate', async () => {
    const outcome = await reviewFiles({ ...strict, ...todo }, { ...LOOSE, ...invalid });
    expect(outcome.conclusion).toBe('failure');
    expect(outcome.notes).toEqual([`The change to ${CONFIG} applies after the merge.`]);
  });

  test('unless the configuration is to come from the head', async () => {
    const outcome = await reviewFiles(
      { ...strict, ...todo },
      { ...LOOSE, ...invalid },
      { configFrom: 'head' },
    );
    expect(outcome).toMatchObject({ conclusion: 'success', notes: [] });
  });

  test('it comes from the tip of the base branch, not the merge base', async () => {
    const outcome = await reviewFiles(todo, invalid, { tip: { ...todo, ...LOOSE } });
    expect(outcome).toMatchObject({ conclusion: 'success', notes: [] });
  });

  test('a first configuration governs only the lists that come with it', async () => {
    const { findings } = await reviewFiles(todo, {
      ...LOOSE,
      ...invalid,
      'new/TODO.md': '- [ ] A001 X\n- [ ] A001 Y\n',
    });
    expect(findings.map(({ path }) => path)).toEqual(['TODO.md']);
  });

  test('a change that breaks it fails, on its line', async () => {
    const outcome = await reviewFiles(strict, BROKEN, { failOn: 'never' });
    expect(outcome).toMatchObject({ conclusion: 'failure', relevant: true });
    expect(outcome.findings).toMatchObject([{ path: CONFIG, line: 1, annotateAs: 'error' }]);
  });

  test('one that is broken on the base fails every change but its repair', async () => {
    expect(await reviewFiles(BROKEN, { ...BROKEN, ...todo })).toMatchObject({
      conclusion: 'failure',
      misconfigured: true,
    });
    expect((await reviewFiles(BROKEN, { ...strict, ...todo })).conclusion).toBe('success');
    expect(verdicts(await reviewFiles(BROKEN, { ...strict, ...invalid }))).toEqual([
      'id-duplicate T001',
    ]);
  });

  test('one that is asked for by name must exist', async () => {
    const outcome = await reviewFiles({}, todo, { configPath: 'lint.yml' });
    expect(outcome).toMatchObject({ conclusion: 'failure', findings: [{ path: 'lint.yml' }] });
  });
});

test("the JSON Schema agrees with the checker on the docs' example, and on a typo", async () => {
  const read = (path) => readFileSync(join(ROOT, 'docs', path), 'utf8');
  const validate = new Ajv({ strict: false }).compile(JSON.parse(read('tasklint.schema.json')));
  const [, example] = /```yaml\n([^`]+)```/.exec(read('configuration.md'));
  expect(validate(parse(example))).toBe(true);
  expect((await checkFiles({ [CONFIG]: example })).findings).toEqual([]);
  expect(validate({ rules: { 'status-invald': 'off' } })).toBe(false);
});

describe('a severity for a group of rules', () => {
  const FILES = { 'TODO.md': '- [] T001 Pack\n- [ ] T001 Ship\n' };
  const levels = async (rules, files = FILES) => {
    const { findings } = await checkFiles({ ...files, '.github/tasklint.yml': `rules: ${rules}` });
    return findings.map(({ rule, severity }) => `${severity} ${rule}`);
  };

  test.each([
    ['{ checklist/*: off }', ['error id-duplicate']],
    ['{ tag:ids: warn, tag:syntax: off }', ['warning id-duplicate']],
    ['{ id-duplicate: notice, tag:ids: off, tag:syntax: off }', ['notice id-duplicate']],
    ['{ tag:syntax: error, checklist/*: off }', ['error id-duplicate']],
    ['{ checklist/*: off, tag:syntax: error, tag:ids: off }', ['error checklist/box-not-rendered']],
    ['{ team/needs-assignee: off, checklist/*: off }', ['error id-duplicate']],
  ])('%s', async (rules, expected) => expect(await levels(rules)).toEqual(expected));

  test('leaves a rule off that is off by default', async () => {
    const files = { 'plan.md': '- [ ] Pack\n\n<!-- format: Embridge v0.2.2 -->\n' };
    expect(await levels('{ embridge/missing-id: error }', files)).toEqual([
      'error embridge/missing-id',
    ]);
    expect(await levels('{ embridge/*: error }', files)).toEqual([]);
  });

  test('never turns off file-unreadable', async () => {
    expect(await levels('{ tag:syntax: off }', { 'TODO.md': '- [ ] a\0' })).toEqual([
      'error file-unreadable',
    ]);
  });

  test.each([
    ['tag:syntx', 'Did you mean tag:syntax?'],
    ['cheklist/*', 'Did you mean checklist/*?'],
    ['cheklist/box-not-rendered', 'Did you mean checklist/box-not-rendered?'],
  ])('%s is refused', async (key, hint) => {
    const { findings } = await checkFiles({ '.github/tasklint.yml': `rules: { ${key}: off }` });
    expect(findings).toMatchObject([
      { rule: 'config-invalid', message: expect.stringContaining(hint) },
    ]);
  });
});
