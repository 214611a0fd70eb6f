// Measures dist/ and its peers in one run, and prints the tables of docs/performance.md.
// Name parts to run only those: npm run bench -- peers growth pairing archive replay action app
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync, statSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../support/root.js';
import { benchmarkAction, LATENCY_MS, PULL_REQUESTS } from './action.js';
import { benchmarkApp } from './app.js';
import { BOARDS, braid, openspecArchive, openspecChange, tasklist } from './boards.js';
import { medians, peakMemory, repositoryOf, writeFiles } from './measure.js';
import { rewordedList } from './pairing.js';
import { HISTORIES, replayJobs } from './replay.js';

const PEERS = ['markdownlint-cli2@0.22', 'backlog.md@1.52'];
const TASKS_IN_12_KB = 25;
const ARCHIVED_CHANGES = 600;
const REPLAYED_COMMITS = 50;

const scratch = mkdtempSync(join(tmpdir(), 'tasklint-bench-'));
const repository = (files) => repositoryOf(mkdtempSync(join(scratch, 'board-')), files);
const tasklint = (cwd, command = 'check', expect = /^✔ no problems/) => ({
  command: [process.execPath, join(ROOT, 'dist/cli.js'), command],
  cwd,
  expect,
});
const seconds = (amount) => `${amount.toFixed(2)} s`;
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
function header(...names) {
  console.log();
  row(...names);
  row(...names.map(() => '---'));
}

function peers() {
  execFileSync('npm', ['install', '--prefix', scratch, '--no-audit', '--no-fund', ...PEERS], {
    stdio: 'pipe',
  });
  const peer = (name, ...args) => [join(scratch, 'node_modules/.bin', name), ...args];
  const named = (name) =>
    `${name} ${JSON.parse(readFileSync(join(scratch, 'node_modules', name, 'package.json'), 'utf8')).version}`;
  const compare = (work, job, other, otherJob, target) => {
    const [ours, theirs] = medians(job, otherJob);
    const ratio = ours / theirs;
    row(
      work,
      seconds(ours),
      `${other}: ${seconds(theirs)}`,
      ratio.toFixed(2),
      `${target}: ${ratio <= target ? 'met' : '**missed**'}`,
    );
  };

  header('Work', 'tasklint', 'Against', 'Ratio', 'Target');
  for (const [size, target] of [
    [TASKS_IN_12_KB, 0.6],
    [1000, 0.5],
  ]) {
    const files = tasklist(size);
    const cwd = repository(files);
    const work = `TaskList.md of ${size} tasks, ${Math.round(files['TaskList.md'].length / 1024)} KB`;
    const markdownlint = {
      command: peer('markdownlint-cli2', 'TaskList.md'),
      cwd,
      expect: /Linting: 1 file/,
    };
    compare(work, tasklint(cwd), named('markdownlint-cli2'), markdownlint, target);
  }

  const edited = repository(tasklist(1000));
  writeFiles(edited, tasklist(1000, { blocked: 500 }));
  compare(
    'A review that changes one task of 1000',
    tasklint(edited, 'diff', /1 changed status/),
    'one check',
    tasklint(edited),
    1.3,
  );

  const cwd = repository(BOARDS['backlog-md'](700));
  const doctor = { command: peer('backlog', 'doctor'), cwd, expect: /no duplicate/i };
  compare(
    'Backlog.md board of 700 files',
    tasklint(cwd),
    `\`backlog doctor\`, ${named('backlog.md')}`,
    doctor,
    0.5,
  );

  const [braided, chained] = [{ dependencies: braid }, {}].map((options) =>
    tasklint(repository(tasklist(28, options))),
  );
  compare('28 tasks whose dependencies branch and rejoin', braided, 'a chain of 28', chained, 1.1);

  const [bare] = medians({ command: [process.execPath, '--eval', ''], expect: /^$/ });
  const dist = readdirSync(join(ROOT, 'dist')).reduce(
    (sum, name) => sum + statSync(join(ROOT, 'dist', name)).size,
    0,
  );
  console.log(
    `\nNode alone starts in ${seconds(bare)}. \`dist/\` has ${(dist / 1e6).toFixed(2)} MB.`,
  );
}

function growth() {
  header('Format', '1000 tasks', '10,000 tasks', 'Time', 'Memory', 'Target');
  for (const [name, generate] of Object.entries(BOARDS)) {
    const jobs = [1000, 10_000].map((size) => tasklint(repository(generate(size))));
    const [times, memories] = [medians(...jobs), jobs.map(peakMemory)];
    const factors = [times, memories].map(([small, large]) => large / small);
    const isMet = factors.every((factor) => factor <= 11) && memories[1] < 512;
    const figures = times.map(
      (time, index) => `${seconds(time)}, ${Math.round(memories[index])} MB`,
    );
    row(
      name,
      ...figures,
      ...factors.map((factor) => `× ${factor.toFixed(1)}`),
      isMet ? 'met' : '**missed**',
    );
  }
}

function pairing() {
  header('Review', '1000 items', '10,000 items', 'Time', 'Target');
  const jobs = [1000, 10_000].map((size) => {
    const { base, head } = rewordedList(size);
    const cwd = repository(base);
    writeFiles(cwd, head);
    return tasklint(cwd, 'diff', new RegExp(`^Task changes: ${size} completed ·`));
  });
  const [small, large] = medians(...jobs);
  const factor = large / small;
  row(
    'Every item reworded, ticked and moved',
    ...[small, large].map(seconds),
    `× ${factor.toFixed(1)}`,
    factor <= 11 ? 'met' : '**missed**',
  );
}

function archive() {
  header('Review', 'No archive', `${ARCHIVED_CHANGES} archived changes`, 'Ratio');
  const jobs = [0, ARCHIVED_CHANGES].map((changes) => {
    const cwd = repository({ ...openspecArchive(changes), ...openspecChange(15) });
    writeFiles(cwd, openspecChange(15, { done: 1 }));
    return tasklint(cwd, 'diff', /^Task changes in rework-shop: 1 completed/);
  });
  const times = medians(...jobs);
  row(
    'One task of an OpenSpec change ticked',
    ...times.map(seconds),
    (times[1] / times[0]).toFixed(2),
  );
}

function replay() {
  header(`${REPLAYED_COMMITS} commits to a`, '`replay`', 'A `diff` for each', 'Ratio');
  for (const [name, [first, change]] of Object.entries(HISTORIES)) {
    const times = medians(...replayJobs(repository(first()), change, REPLAYED_COMMITS));
    row(name, ...times.map(seconds), (times[0] / times[1]).toFixed(2));
  }
}

async function action() {
  header(`The Action, at ${LATENCY_MS} ms an answer`, 'Requests', 'Round trips', 'Time', 'Target');
  for (const [name, [base, change, target]] of Object.entries(PULL_REQUESTS)) {
    const { requests, roundTrips, seconds: time } = await benchmarkAction(base, change);
    const verdict = `${target}: ${roundTrips <= target ? 'met' : '**missed**'}`;
    row(name, requests, roundTrips, seconds(time), verdict);
  }
}

async function app() {
  header(
    'Queue',
    'Deliveries',
    'Lost',
    'Acknowledged: median, 99%, slowest',
    'Reviews a second',
    'Memory: server, with workers',
    'Target',
  );
  const hasRedis = !spawnSync('redis-server', ['--version']).error;
  for (const redis of hasRedis ? [false, true] : [false]) {
    const { deliveries, lost, acknowledgedMs, reviews, reviewsPerSecond, memory } =
      await benchmarkApp({ redis });
    const rounded = (figures) => Object.values(figures).map(Math.round).join(', ');
    row(
      redis ? 'Redis' : 'In the process',
      deliveries,
      lost,
      `${rounded(acknowledgedMs)} ms`,
      `${reviewsPerSecond.toFixed(1)} (${reviews} in all)`,
      `${rounded(memory)} MB`,
      lost === 0 && acknowledgedMs.p99 <= 250 ? 'met' : '**missed**',
    );
  }
}

const PARTS = { peers, growth, pairing, archive, replay, action, app };
try {
  const memory = Math.round(totalmem() / 2 ** 30);
  console.log(
    `${cpus().length} cores of ${cpus()[0].model}, ${memory} GB, ${process.platform}, Node ${process.versions.node}`,
  );
  const chosen = process.argv.slice(2);
  for (const [name, part] of Object.entries(PARTS)) {
    if (chosen.length === 0 || chosen.includes(name)) await part();
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
