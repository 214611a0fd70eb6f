// Proves the built Action against the GitHub that it runs on: see .github/workflows/proof.yml.
// It opens a pull request between two scratch branches, checks what the Action posts for a mistake
// and for its fix, and removes all that it can. With --clean-up it does only the last.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './support/root.js';

const { GITHUB_API_URL, GITHUB_REPOSITORY, GITHUB_RUN_ID, GITHUB_SHA, GITHUB_TOKEN } = process.env;
const BASE = `tasklint-proof/${GITHUB_RUN_ID}-base`;
const HEAD = `tasklint-proof/${GITHUB_RUN_ID}-head`;
const CHECK_NAME = 'Task lists (proof)';
const LIST = 'tasklint-proof/TODO.md';
// The repository's own configuration must not decide the result.
const CONFIG = 'tasklint-proof/config.yml';

const list = (...items) => `# To do\n\n${items.map((item) => `- ${item}\n`).join('')}`;
const BEFORE = list('[ ] T001 Log in');
const MISTAKES = list('[ ] T001 Log in', '[ ] T001 Log out', '[] T003 Reset');
const FIXED = list('[x] T001 Log in', '[ ] T002 Log out', '[ ] T003 Reset');

async function api(method, path, body) {
  const response = await fetch(`${GITHUB_API_URL}/repos/${GITHUB_REPOSITORY}/${path}`, {
    method,
    headers: { authorization: `token ${GITHUB_TOKEN}`, 'x-github-api-version': '2022-11-28' },
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(30_000),
  });
  const text = await response.text();
  if (!response.ok) throw new Error(`${method} ${path} gave ${response.status}: ${text}`);
  return text === '' ? undefined : JSON.parse(text);
}

/** Gives the ids of the commit and of the blob. `replaces` is the id of the blob that was there. */
async function commit(branch, path, text, replaces) {
  const content = Buffer.from(text).toString('base64');
  // Without [skip ci], the repository's pull_request workflows would be left waiting for approval.
  const change = { branch, message: `Write ${path} [skip ci]`, content, sha: replaces };
  const answer = await api('PUT', `contents/${path}`, change);
  return { commit: answer.commit.sha, blob: answer.content.sha };
}

/** GitHub takes a moment to move a pull request to its branch's new commit. */
async function pullRequestAt(number, head) {
  for (let tries = 0; tries < 30; tries++) {
    const pull = await api('GET', `pulls/${number}`);
    if (pull.head.sha === head) return pull;
    await new Promise((resolve) => setTimeout(resolve, 1000));
  }
  throw new Error(`Pull request ${number} did not move to ${head}.`);
}

/** The scratch pull request starts no workflow, so the Action is started here, with the event. */
function runAction(pull) {
  const folder = mkdtempSync(join(tmpdir(), 'tasklint-proof-'));
  const [event, output] = ['event.json', 'output'].map((name) => join(folder, name));
  writeFileSync(event, JSON.stringify({ action: 'synchronize', pull_request: pull }));
  writeFileSync(output, '');
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(ROOT, 'dist/index.js')], {
    encoding: 'utf8',
    env: {
      ...process.env,
      GITHUB_EVENT_NAME: 'pull_request',
      GITHUB_EVENT_PATH: event,
      GITHUB_OUTPUT: output,
      GITHUB_STEP_SUMMARY: '',
      RUNNER_TEMP: folder,
      'INPUT_GITHUB-TOKEN': GITHUB_TOKEN,
      'INPUT_CHECK-NAME': CHECK_NAME,
      INPUT_CONFIG: CONFIG,
    },
  });
  rmSync(folder, { recursive: true });
  // With the prefix, the runner does not take the expected errors for this job's own.
  console.log((stdout + stderr).trimEnd().replace(/^/gm, '  Action: '));
  return status;
}

/** Runs the Action on a commit, and reads back what it posted. */
async function review(number, head) {
  const exitCode = runAction(await pullRequestAt(number, head));
  const named = `check_name=${encodeURIComponent(CHECK_NAME)}`;
  const [checkRun] = (await api('GET', `commits/${head}/check-runs?${named}`)).check_runs;
  const annotations = checkRun ? await api('GET', `check-runs/${checkRun.id}/annotations`) : [];
  const isOurs = ({ body }) => body?.startsWith('<!-- tasklint ');
  const comments = (await api('GET', `issues/${number}/comments`)).filter(isOurs);
  const reviews = (await api('GET', `pulls/${number}/reviews`)).filter(isOurs);
  return {
    verdict: [exitCode, checkRun?.conclusion],
    annotations: annotations
      .map((each) => `${each.annotation_level} ${each.path}:${each.start_line}`)
      .sort(),
    commentIds: comments.map(({ id }) => id),
    commentSigns: comments.map(({ body }) => /^### (\S+)/m.exec(body)?.[1]),
    reviews: reviews.length,
  };
}

function confirm(claim, actual, expected) {
  const found = `Expected ${JSON.stringify(expected)}, found ${JSON.stringify(actual)}.`;
  assert.deepEqual(actual, expected, `Not proved: ${claim}. ${found}`);
  console.log(`Proved: ${claim}.`);
}

async function prove() {
  await api('POST', 'git/refs', { ref: `refs/heads/${BASE}`, sha: GITHUB_SHA });
  await commit(BASE, CONFIG, 'fail-on: new-errors\n');
  const before = await commit(BASE, LIST, BEFORE);
  await api('POST', 'git/refs', { ref: `refs/heads/${HEAD}`, sha: before.commit });
  const mistakes = await commit(HEAD, LIST, MISTAKES, before.blob);
  const title = 'Scratch pull request that proves tasklint';
  const { number } = await api('POST', 'pulls', { title, base: BASE, head: HEAD });

  const first = await review(number, mistakes.commit);
  confirm('a mistake fails the job and the check run', first.verdict, [1, 'failure']);
  confirm('its lines are annotated', first.annotations, [`failure ${LIST}:4`, `warning ${LIST}:5`]);
  confirm('one comment tells of the failure', first.commentSigns, ['❌']);
  confirm('a fix is suggested', first.reviews, 1);

  const second = await review(number, (await commit(HEAD, LIST, FIXED, mistakes.blob)).commit);
  confirm('the fixed list passes', second.verdict, [0, 'success']);
  confirm('it has no annotations', second.annotations, []);
  confirm('the same comment is kept', second.commentIds, first.commentIds);
  confirm('it tells of the success', second.commentSigns, ['✅']);
}

/** Tries each step whatever became of the others. GitHub cannot delete a pull request, only close it. */
async function cleanUp() {
  await closePullRequest().catch(report);
  for (const branch of [HEAD, BASE]) {
    await api('DELETE', `git/refs/heads/${branch}`).catch((error) => {
      if (!error.message.includes('Reference does not exist')) report(error);
    });
  }
}

async function closePullRequest() {
  for (const { number } of await api('GET', `pulls?base=${encodeURIComponent(BASE)}`)) {
    await api('PATCH', `pulls/${number}`, { state: 'closed' });
  }
}

function report(error) {
  console.error(error.message);
  process.exitCode = 1;
}

if (!GITHUB_TOKEN || !GITHUB_RUN_ID) {
  report(new Error('Start this through the workflow .github/workflows/proof.yml.'));
} else {
  if (!process.argv.includes('--clean-up')) await prove().catch(report);
  await cleanUp();
}
