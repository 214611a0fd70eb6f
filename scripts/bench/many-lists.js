// A repository in the shape of a long-lived OpenSpec project: many small lists, most of them archived.
import { title } from './boards.js';
import { commitFiles, repositoryOf } from './measure.js';

export const LISTS = 589;
const LISTS_IN_USE = 40;
const LISTS_PER_COMMIT = 5;

/** Ten to sixteen tasks in groups of four. Most name a file in backticks, as agents' tasks do. */
function listText(list, isFinished) {
  const size = 10 + (list % 7);
  const lines = ['# Tasks'];
  for (let n = 0; n < size; n++) {
    const [group, seed] = [Math.floor(n / 4) + 1, list * 20 + n];
    if (n % 4 === 0) lines.push('', `## ${group}. Part ${group} of change ${list}`, '');
    const box = isFinished || n < list % size ? 'x' : ' ';
    const file = `src/shop/step_${seed}.ts`;
    const detail = [`in \`${file}\``, `and **test** \`${file}\``, `as \`${file}\` does`, 'by hand'];
    lines.push(
      `- [${box}] ${group}.${(n % 4) + 1} ${title(seed)} ${detail[n % 4]}, and keep its old name working until ${seed + 1}`,
    );
  }
  return `${lines.join('\n')}\n`;
}

/** Fills a folder with the lists, over a history of about 120 commits. Returns their size in bytes. */
export function writeManyLists(folder) {
  const lists = Array.from({ length: LISTS }, (_, list) => {
    const isArchived = list < LISTS - LISTS_IN_USE;
    const name = isArchived ? `archive/2026-01-05-change-${list}` : `change-${list}`;
    return [`openspec/changes/${name}/tasks.md`, listText(list, isArchived)];
  });
  repositoryOf(folder, { 'openspec/config.yaml': 'schema: spec-driven\n' });
  for (let first = 0; first < LISTS; first += LISTS_PER_COMMIT) {
    commitFiles(folder, Object.fromEntries(lists.slice(first, first + LISTS_PER_COMMIT)));
  }
  return lists.reduce((sum, [, text]) => sum + text.length, 0);
}
