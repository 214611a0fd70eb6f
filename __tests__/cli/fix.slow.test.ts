import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { backlog } from '../support/boards.js';
import { tasklint, tempFolder } from '../support/cli.js';

const PATH = 'backlog/tasks/task-1 - Job-1.md';
const task = (...keys) => `---\nid: TASK-1\n${keys.join('\n')}\nstatus: To Do\n---\n`;

/** Runs `check --fix`, and saves `text` as soon as the check has read the file. */
function fixWhileSaving(text) {
  const editor = `
    const fs = require('node:fs');
    const { openSync, closeSync } = fs;
    let watched;
    fs.openSync = (path, ...rest) => {
      const descriptor = openSync(path, ...rest);
      if (String(path).endsWith('Job-1.md')) watched ??= descriptor;
      return descriptor;
    };
    fs.closeSync = (descriptor) => {
      closeSync(descriptor);
      if (descriptor !== watched) return;
      watched = -1;
      fs.writeFileSync(${JSON.stringify(PATH)}, ${JSON.stringify(text)});
    };`;
  const folder = tempFolder({
    ...backlog(),
    [PATH]: task('title: Mail: bounces'),
    'editor.cjs': editor,
  });
  const { status } = tasklint(folder, ['check', '--fix'], {
    nodeFlags: ['--require', './editor.cjs'],
  });
  return [status, readFileSync(join(folder, PATH), 'utf8')];
}

test('a file that another run has just fixed is not fixed twice', () => {
  const fixed = task("title: 'Mail: bounces'");
  expect(fixWhileSaving(fixed)).toEqual([0, fixed]);
});

test('a file that is saved during the run keeps the new text, and is fixed where it now needs it', () => {
  expect(fixWhileSaving(task('milestone: The spring release', 'title: Mail: bounces'))).toEqual([
    0,
    task('milestone: The spring release', "title: 'Mail: bounces'"),
  ]);
});

test('a title that gains quotes keeps its no-break spaces', () => {
  const folder = tempFolder({
    ...backlog(),
    [PATH]: task("title: Weigh: Ann's 20\u00a0kg crates"),
  });
  expect(tasklint(folder, ['check', '--fix']).status).toBe(0);
  expect(readFileSync(join(folder, PATH), 'utf8')).toBe(
    task("title: 'Weigh: Ann''s 20\u00a0kg crates'"),
  );
});
