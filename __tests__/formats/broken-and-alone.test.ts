// A repository's only task file must not go unnoticed because of the very problem that it has.
import { checkFiles, marks } from '../support/engine.js';

const BOARD = 'title: Shop\ncolumns:\n  - id: todo\n    title: To Do\n---\n';
const TASK = 'id: T-1\nstatus: todo\n---\n';
const conflict = (text) => `<<<<<<< main\n${text}=======\n${text}>>>>>>> topic\n`;

test.each([
  ['brainfile.md', `---\n${BOARD.replace('columns', 'colums')}`, 'field-missing'],
  ['brainfile.md', BOARD, 'front-matter-invalid'],
  ['brainfile.md', `# Shop\n\n---\n${BOARD}`, 'front-matter-invalid'],
  ['app/brainfile.md', `\`\`\`yaml\n---\n${BOARD}\`\`\`\n`, 'front-matter-invalid'],
  ['backlog/tasks/task-1 - Mail.md', '', 'front-matter-invalid'],
  ['backend/tasks/feat-mail-001.md', TASK, 'front-matter-invalid'],
  ['tasks/mail.md', `---\n${TASK.replace('status', 'stauts')}`, 'task-files/misspelled-key'],
  ['tasks/mail.md', conflict(`---\n${TASK}`), 'merge-conflict'],
  ['TASKS.md', '| ID | Title | Status |\n| T-1 | Mail | todo |\n', 'table/row-outside'],
  ['TODO.md', '- [] Mail\n', 'checklist/box-not-rendered'],
  ['TODO.md', '```\n- [ ] Mail\n', 'fence-unclosed'],
])('%s with %j gets %s', async (path, text, rule) => {
  expect((await checkFiles({ [path]: text })).findings).toMatchObject([{ rule, path }]);
});

test.each([
  ['TODO.md', '[ ] Mail\n[x] Pack\n', 'has boxes that are in no list'],
  ['tasks/mail.md', `# Mail\n\n---\n${TASK}`, 'has its front matter below other text'],
  ['brainfile.md', '', 'is not recognised'],
  ['Brainfile.md', `---\n${BOARD}`, 'is not recognised'],
  ['frame/tracks/api.md', '## Backlg\n\n- [ ] `API-1` Mail\n', 'not checked'],
])('%s with %j is named in a note', async (path, text, reason) => {
  const { files, notes } = await checkFiles({ [path]: text });
  expect(files).toEqual([]);
  expect(notes.filter((note) => note.startsWith(path))).toEqual([expect.stringContaining(reason)]);
});

test('a page about Brainfile is neither checked nor named', async () => {
  const outcome = await checkFiles({
    'TODO.md': '- [ ] Mail\n',
    'docs/brainfile.md': `# Brainfile\n\nA board looks like this:\n\n\`\`\`yaml\n---\n${BOARD}\`\`\`\n`,
  });
  expect([outcome.files.length, marks(outcome), outcome.notes]).toEqual([1, [], []]);
});
