import { changesOf, checkFiles, marks, reviewFiles, tasksOf } from '../../support/engine.js';
import { board, config, criteria, marksOf, pathOf, task } from './boards.js';

const CLEAN = board(
  config('statuses: [To Do, Prêt]'),
  task(1, {
    title: 'Café menu',
    status: 'Prêt',
    fields: ['assignee: @web', 'due_date: 2026-05-31', 'dependencies:', '  - TASK-9'],
    body: criteria('- [x] a', '- [ ] b', '- [X] c'),
  }),
);
const MISREAD = 'backlog-md/tool-misreads';

const resaved = (save) =>
  Object.fromEntries(Object.entries(CLEAN).map(([path, text]) => [path, save(text)]));

test.each([
  ['a byte-order mark', (text) => `\ufeff${text}`, 0],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n'), 0],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le'), 0],
  ['trailing spaces', (text) => text.replaceAll('\n', '  \n'), 0],
  ['no final newline', (text) => text.trimEnd(), 0],
  ['a heading in capitals', (text) => text.replace(/^## .*/m, (line) => line.toUpperCase()), 0],
  ['big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(), 2],
  ['CR', (text) => text.replaceAll('\n', '\r'), 2],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1'), 2],
  ['no-break spaces', (text) => text.replaceAll(': ', ':\u00a0'), 2],
])('files with %s read as the clean ones do', async (_, save, warnings) => {
  const files = resaved(save);
  const found = marks(await checkFiles(files));
  expect(found.filter((mark) => mark.startsWith(MISREAD))).toHaveLength(warnings);
  expect(found.filter((mark) => !mark.startsWith(MISREAD))).toEqual([
    `dependency-unknown ${pathOf(1)}:8:5`,
    `backlog-md/checklist-item-ignored ${pathOf(1)}:14:1`,
  ]);
  expect(await tasksOf(files)).toMatchObject([
    {
      title: 'Café menu',
      done: true,
      assignee: { text: '@web' },
      criteria: [{ checked: true }, { checked: false }, { checked: true }],
      fields: new Map([['due', '2026-05-31']]),
    },
  ]);
  expect(changesOf(await reviewFiles(CLEAN, files))).toEqual([]);
});

test('a no-break space is harmless in prose, but not after a checkbox', async () => {
  expect(await marksOf(task(1, { body: ['Note:\u00a0soon'] }))).toEqual([]);
  expect(await marksOf(task(1, { body: criteria('- [x]\u00a0a') }))).toEqual([
    `${MISREAD} ${pathOf(1)}:8:1`,
  ]);
});

test('a harmless no-break space does not hide a harmful one below it', async () => {
  const body = ['Note:\u00a0soon', ...criteria('- [x]\u00a0a')];
  expect(await marksOf(task(1, { body }))).toEqual([`${MISREAD} ${pathOf(1)}:9:1`]);
});
