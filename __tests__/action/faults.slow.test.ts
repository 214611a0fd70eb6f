import {
  failAfterWriting,
  failWith,
  graphqlRateLimit,
  hang,
} from '../../scripts/stand-in/faults.js';
import { loseAnswer, primaryRateLimit, secondaryRateLimit } from '../../scripts/stand-in/faults.js';
import { stallInBody } from '../../scripts/stand-in/faults.js';
import { READ_WRITE } from '../../scripts/stand-in/index.js';
import { rateLimitWait } from '../../src/github/api/rate-limit.js';
import { CLEAN, filesFor, MISTAKE, mistakes, PROGRESS, useAction } from '../support/action.js';
import { warningsOf } from '../support/action.js';

const world = useAction();
const fault = (...args) => world.github.fault(...args);
const ALWAYS = { times: Infinity };

function expectAllPublished(pull, job, errors = 1) {
  expect(warningsOf(job)).toEqual([]);
  expect(world.repository.checkRuns).toMatchObject([{ conclusion: 'failure' }]);
  expect(world.marks).toHaveLength(errors);
  expect(new Set(world.marks).size).toBe(errors);
  expect(pull.comments).toHaveLength(1);
}

describe('a passing failure changes nothing', () => {
  test('5xx, or a dropped connection', async () => {
    fault('graphql/Conversation', failWith(503));
    fault('git/get-tree', loseAnswer);
    fault('graphql/Blobs', failWith(502));
    fault('checks/create', failWith(500));
    fault('issues/create-comment', failWith(504));
    const pull = world.open(CLEAN, MISTAKE);
    expectAllPublished(pull, await world.run(pull));
  });

  test.each([
    ['a read', 'git/get-blob'],
    ['a write', 'checks/create'],
  ])('%s that gets 5xx for more than 30 seconds', async (_, operation) => {
    fault(operation, failWith(503), { times: 7 });
    const pull = world.open(CLEAN, { 'TODO.md': Buffer.from(`${MISTAKE['TODO.md']}é`, 'latin1') });
    const job = await world.run(pull);
    expectAllPublished(pull, job);
    expect(job.pauses.reduce((sum, seconds) => sum + seconds)).toBeGreaterThan(30);
  });

  test('30 seconds, by the clock, in which every answer is a 5xx', async () => {
    let end;
    const outage = (request) =>
      Date.now() < (end ??= Date.now() + 30_000) ? failWith(503)() : request.proceed();
    fault('*', outage, ALWAYS);
    const pull = world.open(CLEAN, MISTAKE);
    expectAllPublished(pull, await world.run(pull, { skipPauses: false }));
  });

  test('a request that hangs, before or within its answer', async () => {
    fault('git/get-tree', hang);
    fault('git/get-tree', stallInBody);
    fault('checks/create', hang);
    const pull = world.open(CLEAN, MISTAKE);
    expectAllPublished(pull, await world.run(pull, { env: { TASKLINT_REQUEST_TIMEOUT: '2' } }));
    expect(world.asked('git/get-tree').length).toBeGreaterThanOrEqual(4);
  });

  test('either kind of rate limit, on reads and on writes', async () => {
    fault('git/get-tree', primaryRateLimit(0));
    fault('graphql/Blobs', graphqlRateLimit(0));
    fault('checks/create', secondaryRateLimit(0, 429));
    fault('issues/create-comment', secondaryRateLimit(0));
    const pull = world.open(CLEAN, MISTAKE);
    const job = await world.run(pull);
    expectAllPublished(pull, job);
    expect(job.log.match(/Waiting .* for GitHub's rate limit/g)).toHaveLength(4);
  });

  test.each([
    ['is lost', loseAnswer],
    ['is a 502', failAfterWriting],
  ])('a write that succeeds but whose answer %s', async (_, effect) => {
    for (const write of ['checks/create', 'checks/update', 'issues/create-comment']) {
      fault(write, effect, ALWAYS);
    }
    const pull = world.open(CLEAN, mistakes(120));
    expectAllPublished(pull, await world.run(pull), 120);
    expect(world.asked('issues/')).toEqual(['issues/create-comment']);
  });

  test('a batch of annotations that never arrived', async () => {
    fault('checks/update', failWith(502));
    fault('checks/update', failWith(502), { skip: 2 });
    const pull = world.open(CLEAN, mistakes(120));
    expectAllPublished(pull, await world.run(pull), 120);
  });
});

describe('failing to read', () => {
  const inputs = { 'fail-on': 'never' };

  function expectFailure(job, reason) {
    expect(job).toMatchObject({ exitCode: 1, outputs: { conclusion: 'failure' } });
    expect(job.commands.at(-1).message).toMatch(reason);
    expect(job.summary).toContain('could not be checked');
  }

  test('the changes fails the check, completes its run and corrects the comment', async () => {
    const pull = world.open(CLEAN, PROGRESS);
    await world.run(pull);
    fault('repos/compare-commits-with-basehead', failWith(500), ALWAYS);
    fault('repos/list-commits', failWith(500), ALWAYS);
    const job = await world.run(pull, { inputs });
    expectFailure(job, /Could not find the merge base: GitHub answered 500 \(Server Error\)/);
    expect(world.checkRun).toMatchObject({ status: 'completed', conclusion: 'failure' });
    expect(pull.comments).toMatchObject([
      { body: expect.stringContaining('could not be checked') },
    ]);
  });

  test.each(['contents', 'pull-requests'])('names the missing permission %s', async (scope) => {
    const as = { permissions: { ...READ_WRITE, [scope]: 'none' } };
    const pull = world.open(CLEAN, PROGRESS);
    expectFailure(await world.run(pull, { as, inputs }), `the permission ${scope}: read.`);
    expect(world.checkRun.summary).toContain(`${scope}: read`);
    expect(pull.comments).toEqual([]);
  });

  test('says when the token is not valid', async () => {
    const job = await world.run(world.open(CLEAN, PROGRESS), { token: 'expired' });
    expectFailure(job, /401 \(Bad credentials\)\. Check that the token is valid/);
  });

  test('says that GitHub did not answer', async () => {
    fault('git/get-tree', hang, ALWAYS);
    const env = { TASKLINT_REQUEST_TIMEOUT: '0.1' };
    expectFailure(
      await world.run(world.open(CLEAN, PROGRESS), { env }),
      /no answer within 0.1 seconds/,
    );
  });

  test('does not wait an hour for a rate limit, or spend the REST budget in its place', async () => {
    fault('graphql/Blobs', graphqlRateLimit(3600), ALWAYS);
    const pages = filesFor(20, (number) => ({ [`${number}/TODO.md`]: `- [ ] ${number}\n` }));
    const job = await world.run(world.open(CLEAN, pages), { inputs });
    expectFailure(job, /rate limit exceeded\. Run the check again after .* GMT\.$/);
    expect(world.asked('git/get-blob')).toEqual([]);
  });
});

describe('failing to write', () => {
  test.each([
    ['at once', 'checks/create'],
    ['in a later batch', 'checks/update'],
  ])('annotations %s still completes the check run, and marks by the log', async (_, write) => {
    fault(write, failWith(422, 'Validation Failed'));
    const job = await world.run(world.open(CLEAN, mistakes(120)));
    expect(world.repository.checkRuns).toMatchObject([{ conclusion: 'failure' }]);
    expect(job.commands.filter(({ properties }) => properties.file)).toHaveLength(9);
    expect(job.log).toContain('::warning::Could not write the check run: GitHub answered 422');
  });

  test.each([
    ['a server error', () => fault('issues/create-comment', failWith(500), ALWAYS), /500/],
    [
      'a long rate limit',
      () => fault('issues/create-comment', primaryRateLimit(3600)),
      /rate limit/,
    ],
    ['a locked pull request', (pull) => (pull.locked = true), /is locked\)\.$/],
  ])('the comment, through %s, warns and keeps the verdict', async (_, spoil, cause) => {
    const pull = world.open(CLEAN, PROGRESS);
    spoil(pull);
    const job = await world.run(pull);
    expect(job.exitCode).toBe(0);
    expect(job.commands).toMatchObject([
      { name: 'warning', message: expect.stringMatching(cause) },
    ]);
    expect(world.checkRun.conclusion).toBe('success');
  });
});

describe('the wait for a rate limit', () => {
  const exhausted = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1030' };
  const limit = '{"message":"You have exceeded a secondary rate limit"}';
  const graphql = '"errors":[{"type":"RATE_LIMITED"}]';

  test.each([
    ['is what retry-after says', 403, { ...exhausted, 'retry-after': '7' }, limit, 0, 7],
    ['lasts until just after the reset', 403, exhausted, limit, 0, 31],
    ['is otherwise a minute', 429, {}, '', 0, 60],
    ['grows', 403, {}, limit, 1, 120],
    ['applies to GraphQL', 200, exhausted, `{${graphql}}`, 0, 31],
    ['applies to GraphQL with null data', 200, exhausted, `{"data":null,${graphql}}`, 0, 31],
    ['does not apply to a refusal', 403, exhausted, '{"message":"Forbidden"}', 0, null],
    ['does not apply to the last good answer', 200, exhausted, '{"data":{}}', 0, null],
    [
      'cannot be set off by the text of a file',
      200,
      {},
      JSON.stringify({ text: `{${graphql}}` }),
      0,
      null,
    ],
    [
      'cannot be set off by a whole file',
      200,
      { 'content-type': 'text/plain' },
      `{${graphql}}`,
      0,
      null,
    ],
  ])('%s', (_, status, headers, text, retry, seconds) => {
    const json = { 'content-type': 'application/json; charset=utf-8' };
    const answer = { status, headers: { ...json, ...headers }, body: Buffer.from(text) };
    expect(rateLimitWait(answer, retry, 1_000_000)).toBe(seconds);
  });
});
