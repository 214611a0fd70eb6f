// Plays two pull requests through the built Action, against a stand-in for GitHub on loopback.
// With `--save FOLDER`, also writes each comment and job summary there as Markdown.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs, styleText } from 'node:util';
import { pullRequestEvent } from './stand-in/events.js';
import { startStandIn } from './stand-in/index.js';
import { Runner } from './stand-in/runner.js';
import { ROOT } from './support/root.js';

const { save } = parseArgs({ options: { save: { type: 'string' } } }).values;
const paint = (style, text) => (process.stdout.isTTY ? styleText(style, text) : text);

/** These files of a folder in fixtures/demo. */
function sample(folder, ...paths) {
  const read = (path) => readFileSync(join(ROOT, 'fixtures/demo', folder, path));
  return Object.fromEntries(paths.map((path) => [path, read(path)]));
}

/** tasklint looks only at the paths of code, so any text will do. */
const code = (text, ...paths) => Object.fromEntries(paths.map((path) => [path, text]));

const TASK_LIST = 'docs/TaskList.md';
const [SPEC, TASKS] = ['specs/004-returns/spec.md', 'specs/004-returns/tasks.md'];
const PULL_REQUESTS = [
  {
    repository: 'acme/orchard',
    branch: 'returns',
    base: {
      ...sample('returns/base', SPEC),
      ...code('old', 'src/crate.ts', 'src/routes.ts', 'src/refund.ts'),
    },
    pushes: [
      {
        name: 'brief',
        story: 'A pull request brings a Spec Kit plan, its code and its ticks',
        exitCode: 0,
        files: {
          ...sample('returns/head', SPEC, TASKS),
          ...code('new', 'src/crate.ts', 'src/routes.ts', 'src/returns.ts'),
          ...code('new', 'db/004-returns.sql', 'test/returns.test.ts', 'docs/returns.md'),
        },
      },
    ],
  },
  {
    repository: 'acme/remote-shell',
    branch: 'finish-sessions',
    base: sample('base', TASK_LIST, '.github/tasklint.yml'),
    pushes: [
      {
        name: 'mistakes',
        story: 'Another finishes a task, and makes mistakes',
        exitCode: 1,
        files: sample('mistakes', TASK_LIST),
      },
      {
        name: 'fixed',
        story: 'The next push fixes them',
        exitCode: 0,
        files: sample('fixed', TASK_LIST),
      },
    ],
  },
];

function show(heading, lines) {
  if (lines.length === 0) return;
  console.log(`\n${paint('bold', heading)}`);
  for (const line of lines) console.log(`  ${line}`.trimEnd());
}

function showResult(pull, job, newReviews) {
  const { name, title, conclusion, annotations } = pull.repository.checkRuns.at(-1);
  show(
    'Annotations',
    annotations.map((each) => `${each.path}:${each.start_line} ${each.title}: ${each.message}`),
  );
  show(
    'Suggestions',
    newReviews
      .flatMap(({ comments }) => comments)
      .map(({ path, line, body }) => `${path}:${line} ${body.split('\n').at(-2)}`),
  );
  const verdict = paint(conclusion === 'success' ? 'green' : 'red', conclusion);
  show('Verdict', [`${verdict}. ${name}: ${title}. The job exits with ${job.exitCode}.`]);
  for (const { body } of pull.comments) {
    const withoutLinks = body.replace(/\[([^\]]*)\]\(http[^)]*\)/g, '$1');
    show('The comment', withoutLinks.split('\n').slice(1));
  }
}

const runner = new Runner();
const github = await startStandIn();

async function play(pull, { name, story, exitCode, files }) {
  console.log(`\n${paint('inverse', `== ${story} ==`)}`);
  pull.push(files);
  const reviewsBefore = pull.reviews.length;
  const job = await runner.run(pull.repository, pullRequestEvent(pull), {
    token: github.issueToken(),
  });
  if (job.exitCode !== exitCode || pull.comments.length !== 1) {
    throw new Error(`The Action did not do as the demo expects. Its log:\n${job.log}`);
  }
  showResult(pull, job, pull.reviews.slice(reviewsBefore));
  if (save) {
    mkdirSync(save, { recursive: true });
    writeFileSync(join(save, `${name}-comment.md`), pull.comments[0].body);
    writeFileSync(join(save, `${name}-summary.md`), job.summary);
  }
}

try {
  for (const { repository: name, branch, base, pushes } of PULL_REQUESTS) {
    const repository = github.createRepository(name);
    repository.commit('main', base);
    const pull = repository.openPullRequest(branch);
    for (const push of pushes) await play(pull, push);
  }
} finally {
  await github.stop();
  runner.remove();
}
