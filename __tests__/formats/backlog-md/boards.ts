import { checkFiles, marks } from '../../support/engine.js';

export const CONFIG = { 'backlog/config.yml': 'project_name: Shop\n' };

export const config = (...lines) => ({
  'backlog/config.yml': ['project_name: Shop', ...lines, ''].join('\n'),
});

export const pathOf = (number, place = 'tasks') => `backlog/${place}/task-${number}.md`;

/** A task's text: the id, title and status are on lines 2 to 4, and `fields` start on line 5. */
export function taskText(
  id,
  { title = `Work ${id}`, status = 'To Do', fields = [], body = [] } = {},
) {
  const frontMatter = [`id: ${id}`, `title: ${title}`, `status: ${status}`, ...fields];
  return ['---', ...frontMatter, '---', ...body, ''].join('\n');
}

export const task = (number, { place = 'tasks', ...parts } = {}) => ({
  [pathOf(number, place)]: taskText(`TASK-${number}`, parts),
});

export const board = (...files) => Object.assign({}, CONFIG, ...files);

export const findingsOf = async (...files) => (await checkFiles(board(...files))).findings;

export const marksOf = async (...files) => marks(await checkFiles(board(...files)));

export const criteria = (...items) => [
  '## Acceptance Criteria',
  '<!-- AC:BEGIN -->',
  ...items,
  '<!-- AC:END -->',
];
