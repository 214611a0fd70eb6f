import { tasklint, tempFolder } from '../support/cli.js';

const REPEATED = '- [ ] T001 Pack\n- [ ] T001 Ship\n';

test.each([
  [['check', 'absent.md'], 'absent.md does not exist.'],
  [['check', '--path', 'absent.md'], 'absent.md does not exist.'],
  [['check', '--config', 'absent.yml'], 'absent.yml does not exist.'],
  [['check', '--failon', 'never'], 'Did you mean --fail-on?'],
  [['check', '--reporter', 'xml'], 'text, json, sarif, markdown'],
  [['check', '--format', 'fram'], 'Did you mean frame?'],
  [
    ['check', '--config', 'bad.yml'],
    'bad.yml:1:1: There is no setting "fail_on". Did you mean fail-on?',
  ],
  [['check', '--format', 'json'], 'use --reporter json. --format names the format of a task file.'],
  [['diff', '--format=sarif'], 'use --reporter sarif.'],
  [['list', '--json'], 'use --reporter json.'],
  [['fix'], 'Did you mean "tasklint check --fix"?'],
  [['check', '--max-warnings', 'few'], 'Use a whole number'],
  [['check', '**/*.md'], 'No file matches **/*.md.'],
  [['check', '-'], 'name its file with --stdin-filename.'],
  [['check', '--stdin-filename', 'TODO.md', '--fix'], 'takes no paths or --fix.'],
  [['diff', '--cached'], `'--cached'. Use "tasklint diff --staged".`],
  [['diff', '--fix'], 'Use "tasklint check --fix".'],
  [['--no-color'], 'Set NO_COLOR=1.'],
  [['version'], 'Did you mean --version?'],
  [['diff', ''], 'The base is empty.'],
  [['diff'], 'not in a git repository'],
  [['rules', 'id-duplicat'], 'Did you mean id-duplicate?'],
])('%j is one line and exit 2', (args, cause) => {
  const { status, stdout, stderr } = tasklint(tempFolder({ 'bad.yml': 'fail_on: never' }), args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^tasklint: [^\n]+\n$/);
  expect(stderr).toContain(cause);
});

describe('the name of a command', () => {
  test('is offered for a typo', () => {
    expect(tasklint(tempFolder(), ['chekc'])).toEqual({
      status: 2,
      stdout: '',
      stderr: 'tasklint: There is no command or file "chekc". Did you mean check?\n',
    });
  });

  test('may follow a flag', () => {
    const folder = tempFolder({ 'TODO.md': REPEATED });
    const { stdout } = tasklint(folder, ['--reporter', 'json', 'list', '--ready']);
    expect(JSON.parse(stdout).tasks).toHaveLength(2);
  });

  test.each([[['lists']], [['--path', 'list']]])('is not seen in %j', (args) => {
    const folder = tempFolder({ 'lists/TODO.md': REPEATED, 'list/TODO.md': REPEATED });
    expect(tasklint(folder, args).stdout).toContain('[id-duplicate]');
  });
});
