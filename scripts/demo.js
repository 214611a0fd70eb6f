// Plays a pull request through the built Action, against a stand-in for GitHub on loopback.
// With `--save FOLDER`, also writes each comment and job summary there as Markdown.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs, styleText } from 'node:util';
import { pullRequestEvent } from './stand-in/events.js';
import { startStandIn } from './stand-in/index.js';
import { Runner } from './stand-in/runner.js';
import { ROOT } from './support/root.js';

const TASK_LIST = 'docs/TaskList.md';
const PUSHES = [
  { name: 'mistakes', story: 'A pull request finishes a task, and makes mistakes', exitCode: 1 },
  { name: 'fixed', story: 'The next push fixes them', exitCode: 0 },
];

const { save } = parseArgs({ options: { save: { type: 'string' } } }).values;
const paint = (style, text) => (process.stdout.isTTY ? styleText(style, text) : text);
const sample = (name, path) => ({ [path]: readFileSync(join(ROOT, 'fixtures/demo', name, path)) });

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
try {
  const repository = github.createRepository('acme/remote-shell');
  repository.commit('main', {
    ...sample('base', TASK_LIST),
    ...sample('base', '.github/tasklint.yml'),
  });
  const pull = repository.openPullRequest('finish-sessions');

  for (const [index, { name, story, exitCode }] of PUSHES.entries()) {
    console.log(`\n${paint('inverse', `== ${index + 1}. ${story} ==`)}`);
    pull.push(sample(name, TASK_LIST));
    const reviewsBefore = pull.reviews.length;
    const job = await runner.run(repository, pullRequestEvent(pull), {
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
} finally {
  await github.stop();
  runner.remove();
}
