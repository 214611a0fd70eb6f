import { basename, extname } from 'node:path';
import { finishedTasks, type ChangedFiles, type Rule } from '../../model/index.js';
import { nearest } from '../../text/nearest.js';
import { fileNameOf, folderOf } from '../../text/paths.js';
import { didYouMean, shorten, someOf, subject } from '../../text/wording.js';
import { filesNamedIn, promisesAFile } from './file-names.js';

/** Each suggestion looks at every changed file. */
const MOST_SUGGESTIONS = 50;
const TEST_FILE = /test|spec/i;
const TAKES_A_FILE_AWAY =
  /\b(?:delet|remov|renam|mov|migrat|replac|relocat|deprecat|consolidat|archiv|retir|merg)(?:e|ed|es|ing)\b|\b(?:drop|split|inline|git (?:mv|rm))\b|→|->|削除|移動|删除|移除/i;

export const namedFileMissing: Rule = {
  id: 'policy/named-file-missing',
  description: 'A task is finished, and none of the files that its title names exists.',
  why: 'Agents sometimes tick a task with no work behind it. Or the plan no longer says where the work is.',
  severity: 'notice',
  tags: ['workflow', 'agents'],
  examples: {
    base: { 'TODO.md': '- [ ] Add the form in src/login.ts' },
    wrong: { 'TODO.md': '- «[x]» Add the form in src/login.ts' },
    right: {
      'TODO.md': '- [x] Add the form in src/login.ts',
      'src/login.ts': 'export const form = {};',
    },
  },
  *check({ change }) {
    if (!change) return;
    const { files } = change;
    let suggestions = 0;
    for (const task of finishedTasks(change.pairs)) {
      if (TAKES_A_FILE_AWAY.test(task.title) || !promisesAFile(task.title)) continue;
      const named = filesNamedIn(task.title);
      // A file that this very change deletes or moves was there to be worked on.
      if (named.some((name) => files.has(name) || files.deletes(name))) continue;
      const similar =
        suggestions++ < MOST_SUGGESTIONS ? similarPath(named[0] ?? '', files) : undefined;
      const shown = someOf(
        named.map((name) => shorten(name, 120)),
        3,
      );
      const hint = didYouMean(similar) || ' Correct the title, or leave the task open.';
      yield {
        task,
        at: task.status?.at ?? task.at,
        value: named,
        remark: `${shown} not found`,
        message: `${subject(task)} is finished, but ${shown} ${named.length > 1 ? 'do' : 'does'} not exist.${hint}`,
      };
    }
  },
};

/** The one changed file of that name in another folder, or one in its folder with nearly that name. */
function similarPath(named: string, files: ChangedFiles): string | undefined {
  const changed = files.changed.filter((path) => files.has(path));
  const sameName = changed.filter((path) => fileNameOf(path) === fileNameOf(named));
  if (sameName.length === 1) return sameName[0];
  const neighbours = changed.filter(
    (path) =>
      folderOf(path).endsWith(folderOf(named)) &&
      extname(path) === extname(named) &&
      TEST_FILE.test(fileNameOf(path)) === TEST_FILE.test(fileNameOf(named)),
  );
  const stemOf = (path: string): string => basename(path, extname(path));
  const stem = nearest(stemOf(named), neighbours.map(stemOf));
  return neighbours.find((path) => stemOf(path) === stem);
}
