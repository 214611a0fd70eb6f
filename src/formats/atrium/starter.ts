import { UsageError, type Files, type StarterOptions } from '../../model/index.js';
import { joinPath } from '../../text/paths.js';
import { listOf, quote, textOfLines } from '../../text/wording.js';
import { CATEGORIES, idOfFile, isCreatable } from './recognise/ids.js';
import { DEFAULT_ROOT, placeOf, rootOf } from './recognise/layout.js';

/** One draft. It has no log and no dates, which Atrium adds as the task is worked on. */
export function starter(options: StarterOptions): Files {
  const path = starterPath(options);
  const lines = [
    '---',
    `id: ${idOfFile(path)}`,
    'title: Describe the first task',
    'status: draft',
    'priority: medium',
    'type: fullstack',
    'tags: []',
    'depends_on: []',
    '---',
    '',
    '### Description',
    '',
    'Say what should change and why, then move the task to todo.',
    '',
    '- [ ] What must be true when it is done',
    '',
    '### Comments',
  ];
  return { [path]: textOfLines(lines) };
}

function starterPath({ path = DEFAULT_ROOT, prefix }: StarterOptions): string {
  const categories = listOf(CATEGORIES, 'or');
  if (prefix !== undefined && !CATEGORIES.includes(prefix)) {
    throw new UsageError(`${quote(prefix)} cannot start an Atrium id. Use ${categories}.`);
  }
  const name = `${prefix ?? 'feat'}-first-task-001.md`;
  const file = path.endsWith('.md') ? path : joinPath(...path.split('/'), name);
  if (rootOf(file) === null || placeOf(file) !== 'board') {
    throw new UsageError(
      `Atrium would not find a task at ${quote(path)}. Give a path in a folder named tasks, such as ${DEFAULT_ROOT}, and in none of its dot folders.`,
    );
  }
  const id = idOfFile(file);
  if (!isCreatable(id) || (prefix !== undefined && !id.startsWith(`${prefix}-`))) {
    throw new UsageError(`An Atrium file is named after its id. Use a name such as ${name}.`);
  }
  return file;
}
