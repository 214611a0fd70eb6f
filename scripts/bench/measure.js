import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { LEAST_SECONDS } from './options.js';

const LEAST_ROUNDS = 7;
const REPORT_MEMORY = `data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))`;

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** A git repository with these files committed on `main`. */
export function repositoryOf(folder, files) {
  git(folder, 'init', '-b', 'main');
  commitFiles(folder, files);
  return folder;
}

export function commitFiles(folder, files) {
  writeFiles(folder, files);
  git(folder, 'add', '.');
  git(folder, 'commit', '-q', '-m', 'Tasks');
}

export function git(cwd, ...args) {
  const settings = ['user.name=Bench', 'user.email=bench@example.com', 'gc.auto=0'];
  execFileSync('git', [...settings.flatMap((each) => ['-c', each]), ...args], {
    cwd,
    stdio: 'pipe',
  });
}

/** A run that did not do its work would give a flattering figure, so it stops the benchmark. */
function run({ command: [program, ...args], cwd, expect }) {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(program, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (!expect.test(stdout + stderr)) {
    throw new Error(`${args.join(' ')} in ${cwd} said:\n${(stdout + stderr).slice(-2000)}`);
  }
  return { seconds, stderr };
}

/** The median seconds of each whole process. They take turns, after one round that is not counted. */
export function medians(...jobs) {
  const round = () => jobs.map((job) => run(job).seconds);
  round();
  const rounds = [];
  // Short jobs get more rounds, since noise is a larger part of them.
  const end = performance.now() + LEAST_SECONDS * 1000;
  while (rounds.length < LEAST_ROUNDS || performance.now() < end) rounds.push(round());
  return jobs.map(
    (_, index) => rounds.map((times) => times[index]).sort((a, b) => a - b)[rounds.length >> 1],
  );
}

/** The peak resident memory of a Node process, in MB. */
export function peakMemory({ command: [node, ...args], ...job }) {
  const { stderr } = run({ ...job, command: [node, '--import', REPORT_MEMORY, ...args] });
  return Number(stderr.trim().split('\n').at(-1)) / 1024;
}
