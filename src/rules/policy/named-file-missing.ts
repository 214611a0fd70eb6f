import { finishedTasks, type Rule } from '../../model/index.js';
import { nearest } from '../../text/nearest.js';
import { fileNameOf, folderOf } from '../../text/paths.js';
import { didYouMean, shorten, someOf, subject } from '../../text/wording.js';
import { filesNamedIn } from './file-names.js';

/** Each suggestion looks at every changed file. */
const MOST_SUGGESTIONS = 50;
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
      const named = TAKES_A_FILE_AWAY.test(task.title) ? [] : filesNamedIn(task.title);
      const [first] = named;
      if (first === undefined || named.some((name) => files.has(name))) continue;
      const similar =
        suggestions++ < MOST_SUGGESTIONS
          ? similarPath(
              first,
              files.changed.filter((path) => files.has(path)),
            )
          : undefined;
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

/** A changed file of that name in another folder, or one with nearly that name. */
function similarPath(named: string, changed: readonly string[]): string | undefined {
  const name = nearest(fileNameOf(named), changed.map(fileNameOf));
  const paths = changed.filter((path) => fileNameOf(path) === name);
  return paths.find((path) => folderOf(path).endsWith(folderOf(named))) ?? paths[0];
}
