// Measures dist/ and its peers in one run, and prints the tables of docs/performance.md.
// options.js has the arguments that choose parts and rows.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../support/root.js';
import { benchmarkAction, LATENCY_MS, PULL_REQUESTS } from './action.js';
import { benchmarkApp } from './app.js';
import { BOARDS, braid, openspecArchive, openspecChange, tasklist } from './boards.js';
import { linkedTables } from './linked-tables.js';
import { LISTS, writeManyLists } from './many-lists.js';
import { medians, peakMemory, repositoryOf, writeFiles } from './measure.js';
import { MERGES, tickAtBothEnds } from './merges.js';
import { CHOSEN_PARTS, chosenRows, isChosenRow } from './options.js';
import { rewordedList } from './pairing.js';
import { HISTORIES, replayJobs } from './replay.js';

const PEERS = ['markdownlint-cli2@0.22', 'backlog.md@1.52'];
const RUMDL = 'rumdl@0.2';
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
const inSmallHeap = (job) => ({
  ...job,
  command: job.command.toSpliced(1, 0, '--max-old-space-size=512'),
});
const seconds = (amount) => `${amount.toFixed(2)} s`;
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
function header(...names) {
  console.log();
  row(...names);
  row(...names.map(() => '---'));
}

function install(...packages) {
  execFileSync('npm', ['install', '--prefix', scratch, '--no-audit', '--no-fund', ...packages], {
    stdio: 'pipe',
  });
}

/** An installed package, with its version. */
function named(name) {
  const manifest = readFileSync(join(scratch, 'node_modules', name, 'package.json'), 'utf8');
  return `${name} ${JSON.parse(manifest).version}`;
}

function compare(work, job, other, otherJob) {
  if (!isChosenRow(work)) return;
  const [ours, theirs] = medians(job, otherJob);
  row(work, seconds(ours), `${other}: ${seconds(theirs)}`, (ours / theirs).toFixed(2));
}

function peers() {
  install(...PEERS);
  const peer = (name, ...args) => [join(scratch, 'node_modules/.bin', name), ...args];

  header('Work', 'tasklint', 'Against', 'Ratio');
  for (const [generate, size] of [
    [BOARDS.checklist, 50],
    [tasklist, TASKS_IN_12_KB],
    [tasklist, 1000],
  ]) {
    const files = generate(size);
    const [[name, text]] = Object.entries(files);
    const cwd = repository(files);
    const work = `${name} of ${size} tasks, ${Math.round(text.length / 1024)} KB`;
    const command = peer('markdownlint-cli2', name);
    const markdownlint = { command, cwd, expect: /Linting: 1 file/ };
    compare(work, tasklint(cwd), named('markdownlint-cli2'), markdownlint);
  }

  const edited = repository(tasklist(1000));
  writeFiles(edited, tasklist(1000, { blocked: 500 }));
  compare(
    'A review that changes one task of 1000',
    tasklint(edited, 'diff', /1 changed status/),
    'one check',
    tasklint(edited),
  );

  const cwd = repository(BOARDS['backlog-md'](700));
  const doctor = { command: peer('backlog', 'doctor'), cwd, expect: /no duplicate/i };
  compare(
    'Backlog.md board of 700 files',
    tasklint(cwd),
    `\`backlog doctor\`, ${named('backlog.md')}`,
    doctor,
  );

  const [braided, chained] = [{ dependencies: braid }, {}].map((options) =>
    tasklint(repository(tasklist(28, options))),
  );
  compare('28 tasks whose dependencies branch and rejoin', braided, 'a chain of 28', chained);

  const [bare] = medians({ command: [process.execPath, '--eval', ''], expect: /^$/ });
  console.log(`\nNode alone starts in ${seconds(bare)}.`);
}

function lists() {
  install(RUMDL);
  // The package's launcher would add Node's start-up to rumdl's time, so its binary is run.
  const binaries = join(scratch, 'node_modules/@rumdl');
  const binary = join(binaries, readdirSync(binaries).sort()[0], 'rumdl');
  const cwd = mkdtempSync(join(scratch, 'lists-'));
  const megabytes = (writeManyLists(cwd) / 1e6).toFixed(1);
  const check = tasklint(cwd, 'check', new RegExp(`^✔ no problems \\(${LISTS} files`));
  const rumdl = {
    // Like tasklint, it reads every file and has nothing to report. MD013 is its rule on long lines.
    command: [binary, 'check', '--no-cache', '--disable', 'MD013', '.'],
    cwd,
    expect: new RegExp(`No issues found in ${LISTS} files`),
  };

  header(`${LISTS} lists, ${megabytes} MB`, 'tasklint', 'Against', 'Ratio');
  compare('`check`', check, named('rumdl'), rumdl);
  compare('`list`', tasklint(cwd, 'list', new RegExp(`tasks in ${LISTS} lists`)), '`check`', check);
  compare('`status`', tasklint(cwd, 'status', /^\d+ lists in use/), '`check`', check);
}

function growth() {
  header('Format', '1000 tasks', '10,000 tasks', 'Time', 'Memory');
  for (const [name, generate] of chosenRows(BOARDS)) {
    const jobs = [1000, 10_000].map((size) => tasklint(repository(generate(size))));
    const [times, memories] = [medians(...jobs), jobs.map(peakMemory)];
    const factors = [times, memories].map(([small, large]) => large / small);
    const figures = times.map(
      (time, index) => `${seconds(time)}, ${Math.round(memories[index])} MB`,
    );
    row(name, ...figures, ...factors.map((factor) => `× ${factor.toFixed(1)}`));
  }
}

function pairing() {
  header('Review', '1000 items', '10,000 items', 'Time');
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
  );
}

function tables() {
  header('Tables that each depend on the next', '30 tables', '300 tables', 'Time');
  for (const [command, expect] of [
    ['check', /^✔ no problems/],
    ['diff', /1 completed/],
  ]) {
    const jobs = [30, 300].map((size) => {
      const cwd = repository(linkedTables(size));
      writeFiles(cwd, linkedTables(size, { done: 1 }));
      return inSmallHeap(tasklint(cwd, command, expect));
    });
    const [small, large] = medians(...jobs);
    row(`\`${command}\``, seconds(small), seconds(large), `× ${(large / small).toFixed(1)}`);
  }
}

function merges() {
  header('Review of what both branches changed', 'This size', 'Ten times the size', 'Time');
  for (const [name, [generate, least]] of chosenRows(MERGES)) {
    const jobs = [least, least * 10].map((size) => {
      const cwd = tickAtBothEnds(repository(generate(size)), generate, size);
      return inSmallHeap(tasklint(cwd, 'diff', /^✔ no problems/m));
    });
    const [small, large] = medians(...jobs);
    row(name, seconds(small), seconds(large), `× ${(large / small).toFixed(1)}`);
  }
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
  for (const [name, [first, change]] of chosenRows(HISTORIES)) {
    const times = medians(...replayJobs(repository(first()), change, REPLAYED_COMMITS));
    row(name, ...times.map(seconds), (times[0] / times[1]).toFixed(2));
  }
}

async function action() {
  header(`The Action, at ${LATENCY_MS} ms an answer`, 'Requests', 'Round trips', 'Time');
  for (const [name, revisions] of chosenRows(PULL_REQUESTS)) {
    const { requests, roundTrips, seconds: time } = await benchmarkAction(...revisions);
    row(name, requests, roundTrips, seconds(time));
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
    );
  }
}

const PARTS = { peers, lists, growth, pairing, tables, merges, archive, replay, action, app };
try {
  const memory = Math.round(totalmem() / 2 ** 30);
  console.log(
    `${cpus().length} cores of ${cpus()[0].model}, ${memory} GB, ${process.platform}, Node ${process.versions.node}`,
  );
  const unknown = CHOSEN_PARTS.find((name) => !(name in PARTS));
  if (unknown)
    throw new Error(`There is no part "${unknown}". Use ${Object.keys(PARTS).join(', ')}.`);
  for (const [name, part] of Object.entries(PARTS)) {
    if (CHOSEN_PARTS.length === 0 || CHOSEN_PARTS.includes(name)) await part();
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
