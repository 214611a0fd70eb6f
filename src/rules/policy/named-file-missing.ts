import { extname } from 'node:path';
import { groupBy, statusPlace, unique } from '../../model/index.js';
import type { ChangedFiles, Evidence, Problem, Rule } from '../../model/index.js';
import { fileNameOf, folderOf } from '../../text/paths.js';
import { count, didYouMean, shorten, someOf, subject } from '../../text/wording.js';
import { MOST_SEPARATE } from '../many-tasks.js';

export const namedFileMissing: Rule = {
  id: 'policy/named-file-missing',
  description:
    'A finished task says that it makes or edits a file, and no file that it names exists.',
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
  check({ change }) {
    if (!change) return [];
    const unfounded = change.evidence.filter(
      ({ task, files }) =>
        task.done &&
        files.some(({ intent }) => intent === 'write') &&
        files.every(({ state }) => state === 'missing'),
    );
    const [first] = unfounded;
    return first && unfounded.length > MOST_SEPARATE
      ? [problemOfList(first, unfounded)]
      : unfounded.map((each) => problemOfTask(each, change.files));
  },
};

function problemOfTask({ task, files }: Evidence, changed: ChangedFiles): Problem {
  const named = files.map((file) => file.named);
  const similar = similarPath(named[0] ?? '', changed);
  const hint = didYouMean(similar) || ' Correct the name, or leave the task open.';
  const absence = `${named.length > 1 ? 'do' : 'does'} not exist`;
  return {
    task,
    at: statusPlace(task),
    value: named,
    remark: `done, but ${listed(named, '`')} ${absence}${similar ? `; the change has \`${similar}\`` : ''}`,
    message: `${subject(task)} is finished, but ${listed(named)} ${absence}.${hint}`,
  };
}

function problemOfList({ task }: Evidence, all: readonly Evidence[]): Problem {
  const tasks = all.map((each) => each.task);
  const named = unique(all.flatMap(({ files }) => files.map((file) => file.named)));
  return {
    task,
    tasks,
    at: statusPlace(task),
    value: named,
    remark: `done, but their files do not exist: ${listed(named, '`')}`,
    message: `${count(tasks.length, 'finished task')} (${someOf(tasks.map(subject), 3)}) name only files that do not exist: ${listed(named)}. Correct the names, or leave the tasks open.`,
  };
}

function listed(names: readonly string[], mark = ''): string {
  return someOf(
    names.map((name) => mark + shorten(name, 120) + mark),
    3,
  );
}

/**
 * The changed file that a missing name may mean: the only one with that name in another folder, or
 * one in the same folder with a similar spelling.
 */
function similarPath(named: string, files: ChangedFiles): string | undefined {
  const spelling = (path: string): string =>
    fileNameOf(path)
      .slice(0, -extname(path).length)
      .toLowerCase()
      .replace(/s(?![a-z])|[-_.]/g, '') + extname(path);
  const alike = (groupBy(files.changed, spelling).get(spelling(named)) ?? []).filter((path) =>
    files.has(path),
  );
  const sameName = alike.filter((path) => fileNameOf(path) === fileNameOf(named));
  if (sameName.length === 1) return sameName[0];
  return alike.find((path) => folderOf(path).endsWith(folderOf(named)));
}
