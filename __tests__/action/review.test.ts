// What another entry point relies on when it calls the shared review itself.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { FORMATS } from '../../src/engine/index.js';
import { clientClass, evaluate, reviewAndPublish } from '../../src/github/index.js';
import { CLEAN, MISTAKE, useAction } from '../support/action.js';
import { fixture, ROOT } from '../support/engine.js';

const world = useAction();

async function review(pull, options) {
  const said = [];
  const log = { info: (message) => said.push(message), warn: (message) => said.push(message) };
  const Client = clientClass({ apiUrl: world.github.apiUrl, fetch, log });
  const client = new Client({ auth: world.github.issueToken({ login: 'tasklint[bot]' }) });
  const result = await reviewAndPublish(
    { client, at: { owner: 'acme', repo: 'shop' } },
    { kind: 'pull-request', number: pull.number },
    {
      name: 'Task lists',
      repositoryUrl: `${world.github.serverUrl}/acme/shop`,
      engine: {},
      comment: 'auto',
      suggestions: true,
      showProgress: true,
      ...options,
    },
    log,
  );
  expect(said).toEqual([]);
  return result;
}

test('the check run is open while the evaluation, which takes and gives plain data, goes on', async () => {
  const pull = world.open(CLEAN, MISTAKE);
  let statusMeanwhile;
  const result = await review(pull, {
    async evaluate(repository, ...data) {
      statusMeanwhile = world.checkRun.status;
      return structuredClone(await evaluate(repository, ...structuredClone(data)));
    },
  });
  expect(statusMeanwhile).toBe('in_progress');
  expect(result.checkRunWritten).toBe(true);
  expect(world.repository.checkRuns).toMatchObject([{ head: pull.head, conclusion: 'failure' }]);
  expect(world.marks).toEqual(['failure id-duplicate TODO.md:5']);
  expect(pull.comments).toMatchObject([{ author: 'tasklint[bot]' }]);
});

test('so is the evaluation of every format', async () => {
  const samples = readdirSync(join(ROOT, 'fixtures'), { recursive: true })
    .filter((path) => /^[\w-]+\/clean$/.test(path))
    .flatMap((folder) =>
      Object.entries(fixture(folder)).map(([path, content]) => [`${folder}/${path}`, content]),
    );
  const { verdict } = await review(world.open(CLEAN, Object.fromEntries(samples)), {});
  const formats = new Set(structuredClone(verdict).outcome.files.map(({ format }) => format));
  expect([...formats].sort()).toEqual(FORMATS.map(({ name }) => name).sort());
});

test('a crash is a failure with its reason, never a success', async () => {
  const crash = () => Promise.reject(new RangeError('Out of range'));
  await review(world.open(CLEAN, MISTAKE), { evaluate: crash });
  expect(world.repository.checkRuns).toMatchObject([
    { conclusion: 'failure', summary: expect.stringContaining('Internal error: Out of range') },
  ]);
});
