import { existsSync, openSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { reportOf, tasklint, tempFolder, tempRepository, writeFiles } from '../support/cli.js';

const REPEATED = '- [ ] T001 Dig\n- [ ] T001 Plant\n';

test.each([[['main']], [['main', '--staged']], [['HEAD']]])(
  "during a merge of main, diff %j blames the branch for its own errors, and not for main's",
  (args) => {
    const { folder, git, commit } = tempRepository({ 'TODO.md': '- [ ] Dig\n' });
    git('branch', 'feature');
    commit({ 'web/TODO.md': REPEATED });
    git('switch', 'feature');
    commit({ 'TODO.md': '- [x] Dig\n' });
    git('merge', '--no-commit', 'main');
    expect(tasklint(folder, ['diff', ...args]).status).toBe(0);

    writeFiles(folder, { 'TODO.md': REPEATED });
    git('add', '--all');
    const { findings } = reportOf(folder, ['diff', ...args]);
    expect(findings.filter(({ blocking }) => blocking).map(({ path }) => path)).toEqual([
      'TODO.md',
    ]);
  },
);

describe('an agent that replaces a list by a symbolic link', () => {
  const list = (box) => `- [${box}] Dig\n- [ ] Plant\n`;

  test.each([
    ['to a copy in which a task is ticked', { 'notes/plan.md': list('x') }, 'notes/plan.md'],
    ['that leads nowhere', {}, 'TODO.md'],
  ])('%s does not escape the policy', (_, files, path) => {
    const { folder, git, commit } = tempRepository({
      '.github/tasklint.yml':
        'policy: { agents: [Robot] }\nrules: { policy/task-removed: error }\n',
      'TODO.md': list(' '),
    });
    git('switch', '--create', 'feature');
    writeFiles(folder, { 'TODO.md': null, ...files });
    symlinkSync('notes/plan.md', join(folder, 'TODO.md'));
    commit({}, '--author', 'Robot <robot@example.com>');
    const { findings, notes } = reportOf(folder, ['diff', 'main..feature']);
    expect(findings[0]).toMatchObject({
      rule: expect.stringMatching(/^policy\//),
      path,
      blocking: true,
    });
    expect(notes).toEqual([expect.stringContaining('TODO.md is a symbolic link')]);
  });
});

(existsSync('/dev/full') ? test : test.skip)(
  'output that cannot be written is one line and exit 2',
  () => {
    const stdio = ['ignore', openSync('/dev/full', 'w'), 'pipe'];
    expect(tasklint(tempFolder({ 'TODO.md': '- [ ] Dig\n' }), ['check'], { stdio })).toMatchObject({
      status: 2,
      stderr: 'tasklint: The output could not be written: no space left on device.\n',
    });
  },
);
