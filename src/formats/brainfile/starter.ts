import { UsageError, type Files, type StarterOptions } from '../../model/index.js';
import { folderOf, joinPath, resolvePath } from '../../text/paths.js';
import { quote } from '../../text/wording.js';
import { TASK_ID } from './board.js';
import { HOME, boardPathOf, isHome, isSkipped } from './recognise/names.js';

const COLUMNS = [
  ['todo', 'To Do'],
  ['in-progress', 'In Progress'],
  ['done', 'Done'],
] as const;
const FIRST_TITLE = 'Plan the first tasks';

/** In `.brainfile/` each task gets a file, which is what Brainfile's command expects. Elsewhere the board is one file. */
export function starter(options: StarterOptions): Files {
  const path = boardPath(options.path ?? `${HOME}/brainfile.md`);
  const id = firstId(options.prefix ?? 'task');
  const folder = folderOf(path);
  if (!isHome(folder)) {
    const first = ['', `      - id: ${id}`, `        title: ${FIRST_TITLE}`].join('\n');
    return {
      [path]: boardText('v1', (column) => [`    tasks:${column === 'todo' ? first : ' []'}`]),
    };
  }
  return {
    [path]: boardText('v2', () => []),
    [joinPath(folder, 'board', `${id}.md`)]: pageText(
      [`id: ${id}`, `title: ${FIRST_TITLE}`, 'column: todo'],
      '## Description\n\nGive each piece of work a file like this one, with the next free number.',
    ),
  };
}

function boardPath(written: string): string {
  const path = resolvePath('', written);
  if (path?.endsWith('.md') && boardPathOf(path) === path && !isSkipped(path)) return path;
  throw new UsageError(
    `--path ${quote(written)} would not be found as a board. Name a Markdown file below this folder, such as brainfile.md.`,
  );
}

function firstId(prefix: string): string {
  const id = `${prefix.toLowerCase()}-1`;
  if (TASK_ID.test(id)) return id;
  throw new UsageError(
    `--prefix ${quote(prefix)} is not allowed. Use letters and digits, starting with a letter.`,
  );
}

function boardText(version: string, tasksOf: (column: string) => string[]): string {
  const columns = COLUMNS.flatMap(([id, title]) => [
    `  - id: ${id}`,
    `    title: ${title}`,
    ...tasksOf(id),
  ]);
  const schema = `schema: https://brainfile.md/${version}/board.json`;
  return pageText([schema, 'title: My project', 'columns:', ...columns], '# My project');
}

function pageText(frontMatter: readonly string[], body: string): string {
  return ['---', ...frontMatter, '---', '', body, ''].join('\n');
}
