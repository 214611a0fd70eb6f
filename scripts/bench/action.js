import { pullRequestEvent } from '../stand-in/events.js';
import { startStandIn } from '../stand-in/index.js';
import { Runner } from '../stand-in/runner.js';

export const LATENCY_MS = 300;

const LIST = { 'TODO.md': '- [ ] T001 Log in\n' };
const CONFIG = { '.github/tasklint.yml': 'fail-on: errors\n' };
const TICK = { 'TODO.md': '- [x] T001 Log in\n' };
const CODE = { 'app.js': '' };

const backlogTask = (number, status) => ({
  [`backlog/tasks/task-${number} - Work.md`]: `---\nid: TASK-${number}\ntitle: Work ${number}\nstatus: ${status}\n---\n`,
});
const times = (amount, make) => Array.from({ length: amount }, (_, index) => make(index + 1));
const BOARD = Object.assign(
  { 'backlog/config.yml': 'project_name: Shop\n' },
  ...times(600, (number) => backlogTask(number, 'To Do')),
);

/** The base, the change, and the changes of other open pull requests. */
export const PULL_REQUESTS = {
  'No list changed': [LIST, CODE],
  'No list changed, with a configuration': [{ ...LIST, ...CONFIG }, CODE],
  'No list changed, but a README': [LIST, { 'README.md': '# Shop\n' }],
  'One list changed': [LIST, TICK],
  'One list changed, with a configuration': [{ ...LIST, ...CONFIG }, TICK],
  'One list changed, here and in 40 other pull requests': [
    LIST,
    TICK,
    times(40, (number) => ({ 'TODO.md': `${LIST['TODO.md']}- [ ] T${100 + number} Pay\n` })),
  ],
  'One of 600 task files changed': [BOARD, backlogTask(100, 'Done')],
  'One of 600 task files changed, and one in each of 40 others': [
    BOARD,
    backlogTask(100, 'Done'),
    times(40, (number) => backlogTask(number, 'Done')),
  ],
};

/** Runs the Action once against a stand-in that is slow to answer. */
export async function benchmarkAction(base, change, others = []) {
  const runner = new Runner();
  const github = await startStandIn();
  try {
    const repository = github.createRepository('acme/shop');
    repository.commit('main', base);
    repository.commit('feature', change);
    const event = pullRequestEvent(repository.openPullRequest('feature'));
    for (const [index, files] of others.entries()) {
      repository.commit(`other-${index}`, files);
      repository.openPullRequest(`other-${index}`);
    }
    const run = () => runner.run(repository, event, { token: github.issueToken() });
    // The stand-in's first answers are slow in themselves.
    await run();
    repository.pullRequests[0].comments = [];
    Object.assign(github, { latencyMs: LATENCY_MS, requests: [], roundTrips: 0 });

    const start = performance.now();
    const { exitCode, log } = await run();
    if (exitCode !== 0) throw new Error(`The Action failed:\n${log}`);
    const seconds = (performance.now() - start) / 1000;
    return { requests: github.requests.length, roundTrips: github.roundTrips, seconds };
  } finally {
    await github.stop();
    runner.remove();
  }
}
