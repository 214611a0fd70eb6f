import { checkFiles } from '../../support/engine.js';

export const HOME = '.brainfile/brainfile.md';

export const page = (...lines) => ['---', ...lines, '---', ''].join('\n');

/** A single-file board, from the tasks of each column in flow style. The first task is on line 7. */
export const board = (columns, ...rest) =>
  page(
    'title: Shop',
    'columns:',
    ...Object.entries(columns).flatMap(([id, tasks]) => [
      `  - id: ${id}`,
      `    title: The ${id} column`,
      `    tasks:${tasks.length > 0 ? '' : ' []'}`,
      ...tasks.map((fields) => `      - { ${fields} }`),
    ]),
    ...rest,
  );

/** The board file of the layout with a file per task. What is added starts on line 4. */
export const settings = (...rest) =>
  page('title: Shop', 'columns: [{ id: todo, title: To Do }, { id: done, title: Done }]', ...rest);

/** The files with one text replaced in one of them. */
export function edited(files, path, from, to) {
  expect(files[path]).toMatch(from);
  return { ...files, [path]: files[path].replace(from, to) };
}

export const without = (files, ...paths) =>
  Object.fromEntries(Object.entries(files).filter(([path]) => !paths.includes(path)));

/** `severity rule line:column` for each finding, without the format's prefix. */
export const graded = ({ findings }) =>
  findings.map(
    ({ severity, rule, line, column }) =>
      `${severity} ${rule.replace('brainfile/', '')} ${line}:${column}`,
  );

export const findingsIn = async (files, options?) => graded(await checkFiles(files, options));
