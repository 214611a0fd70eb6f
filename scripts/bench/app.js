// Loads the built `tasklint serve` with webhooks, against the stand-in. To run it alone:
// node scripts/bench/app.js [--pull-requests 200] [--pushes 5] [--redis]
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { App } from '../stand-in/app.js';
import { pullRequestEvent } from '../stand-in/events.js';
import { startStandIn } from '../stand-in/index.js';
import { Instance, processes, RedisServer, until } from '../support/servers.js';
import { tasklist } from './boards.js';

const REPOSITORIES = 10;
const TASKS = 25;
const AT_ONCE = 20;
const SAMPLE_MS = 500;
const LONGEST_SECONDS = 1800;

/**
 * Pushes to every pull request in turn, so many times, with a delivery for each push. A delivery is
 * lost if it is not accepted, or its pull request ends without a passed check and one comment on its
 * last commit. Memory is the highest sampled resident size, in MB.
 */
export async function benchmarkApp({ pullRequests = 200, pushes = 5, redis = false } = {}) {
  const github = await startStandIn();
  const app = new App(github);
  const store = redis ? await new RedisServer().start() : null;
  const instance = new Instance({ ...app.settings, REDIS_URL: store?.url });
  let sampler;
  try {
    const pulls = openPullRequests(github, pullRequests);
    const rounds = Array.from({ length: pushes }, (_, round) =>
      pulls.map((pull) => preparePush(app, pull, round)),
    );
    await (await instance.listening()).lineWith('Caught up.');
    const memory = { server: 0, withWorkers: 0 };
    sampler = setInterval(() => sample(instance.process.pid, memory), SAMPLE_MS);

    const start = performance.now();
    const answers = await deliver(instance.url, rounds);
    if (store) await until(() => store.isIdle(), LONGEST_SECONDS);
    await instance.stop();
    const seconds = (performance.now() - start) / 1000;

    const times = answers.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b);
    const percentile = (share) => times[Math.ceil(times.length * share) - 1];
    const unaccepted = answers.filter(({ status }) => status !== 202).length;
    const reviews = instance.logged('Done.').length;
    return {
      deliveries: answers.length,
      pullRequests,
      lost: unaccepted + pulls.filter((pull) => !isReviewed(pull)).length,
      acknowledgedMs: { median: percentile(0.5), p99: percentile(0.99), slowest: percentile(1) },
      reviews,
      seconds,
      reviewsPerSecond: reviews / seconds,
      memory,
    };
  } finally {
    clearInterval(sampler);
    await instance.stop('SIGKILL');
    await Promise.all([github.stop(), store?.remove()]);
  }
}

function openPullRequests(github, amount) {
  const repositories = Array.from({ length: REPOSITORIES }, (_, index) => {
    const repository = github.createRepository(`acme/project-${index}`);
    repository.commit('main', tasklist(TASKS));
    return repository;
  });
  return Array.from({ length: amount }, (_, index) => {
    const repository = repositories[index % REPOSITORIES];
    repository.commit(`feature-${index}`, { [`${index}.js`]: '' });
    return repository.openPullRequest(`feature-${index}`);
  });
}

/** Asks git now what the review will ask, since the stand-in remembers and git is not on trial. */
function preparePush(app, pull, round) {
  const { git } = pull.repository;
  const base = pull.baseSha;
  const head = pull.push(tasklist(TASKS, { blocked: 2 + (round % (TASKS - 2)) }));
  git.mergeBase(base, head);
  git.between(base, head);
  git.diff(base, head);
  git.load([base, head].flatMap((commit) => git.tree(commit, true)).map(({ sha }) => sha));
  return { pull, head, request: app.requestFor(pullRequestEvent(pull)) };
}

async function deliver(url, rounds) {
  const workerData = { url, atOnce: AT_ONCE };
  const sender = new Worker(new URL('deliver.js', import.meta.url), { workerData });
  const answers = [];
  for (const round of rounds) {
    for (const { pull, head } of round) pull.repository.git.branches.set(pull.branch, head);
    sender.postMessage(round.map(({ request }) => request));
    answers.push(...(await once(sender, 'message'))[0]);
  }
  await sender.terminate();
  return answers;
}

function sample(server, memory) {
  const ours = processes().filter(({ pid, parent }) => pid === server || parent === server);
  const own = ours.find(({ pid }) => pid === server)?.megabytes ?? 0;
  const total = ours.reduce((sum, { megabytes }) => sum + megabytes, 0);
  memory.server = Math.max(memory.server, own);
  memory.withWorkers = Math.max(memory.withWorkers, total);
}

function isReviewed({ repository, head, comments }) {
  const run = repository.checkRuns.findLast((each) => each.head === head);
  const isCurrent = comments.length === 1 && comments[0].body.includes(head.slice(0, 7));
  return run?.conclusion === 'success' && isCurrent;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { values } = parseArgs({
    options: {
      'pull-requests': { type: 'string', default: '200' },
      pushes: { type: 'string', default: '5' },
      redis: { type: 'boolean', default: false },
    },
  });
  const size = { pullRequests: Number(values['pull-requests']), pushes: Number(values.pushes) };
  const figures = await benchmarkApp({ ...size, redis: values.redis });
  const rounded = (_, value) => (typeof value === 'number' ? Number(value.toFixed(1)) : value);
  console.log(JSON.stringify(figures, rounded, 2));
  if (figures.lost > 0) process.exitCode = 1;
}
