// The jobs that compare `tasklint replay` with one `tasklint diff` for each of its commits.
import { join } from 'node:path';
import { ROOT } from '../support/root.js';
import { BOARDS, tasklist } from './boards.js';
import { commitFiles } from './measure.js';

const CLI = join(ROOT, 'dist/cli.js');

/** For each board: its first files, and the files that commit `n` changes. */
export const HISTORIES = {
  'TaskList.md of 100 tasks': [() => tasklist(100), (n) => tasklist(100, { blocked: n })],
  'Backlog.md board of 300 files': [
    () => BOARDS['backlog-md'](300),
    (n) =>
      Object.fromEntries(
        Object.entries(BOARDS['backlog-md'](300))
          .filter(([path]) => path.includes(`/task-${n + 1} - `))
          .map(([path, text]) => [path, text.replace('status: To Do', 'status: In Progress')]),
      ),
  ],
};

/** Adds the commits to the repository at `cwd`, and returns the two jobs. */
export function replayJobs(cwd, change, commits) {
  for (let n = 0; n < commits; n++) commitFiles(cwd, change(n));
  const loop = `for n in $(seq ${commits}); do "$0" "$1" diff --base HEAD~$n --head HEAD~$((n - 1)); done`;
  return [
    {
      command: [process.execPath, CLI, 'replay', '--last', String(commits)],
      cwd,
      expect: new RegExp(`Replayed ${commits} commits`),
    },
    {
      command: ['sh', '-c', loop, process.execPath, CLI],
      cwd,
      expect: new RegExp(`(?:Task changes:[^]*?){${commits}}`),
    },
  ];
}
