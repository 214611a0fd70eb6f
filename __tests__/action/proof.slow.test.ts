// The script of .github/workflows/proof.yml, with that workflow's permissions.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { failWith } from '../../scripts/stand-in/faults.js';
import { ROOT } from '../../scripts/support/root.js';
import { CONFIG, useAction } from '../support/action.js';
import { breaches } from '../support/openapi.js';

const world = useAction();
const { permissions } = parse(readFileSync(join(ROOT, '.github/workflows/proof.yml'), 'utf8'));

function prove(...flags) {
  const { github, repository } = world;
  const env = {
    GITHUB_API_URL: github.apiUrl,
    GITHUB_SERVER_URL: github.serverUrl,
    GITHUB_REPOSITORY: repository.fullName,
    GITHUB_RUN_ID: '7',
    GITHUB_SHA: repository.commit('main', { [CONFIG]: 'fail-on: never\n' }),
    GITHUB_TOKEN: github.issueToken({ permissions }),
  };
  return new Promise((resolve) => {
    const args = [join(ROOT, 'scripts/proof.js'), ...flags];
    execFile(process.execPath, args, { env }, (error, stdout, stderr) =>
      resolve({ exitCode: error?.code ?? 0, stdout, stderr }),
    );
  });
}

function expectCleanedUp() {
  expect(world.repository.heldRuns).toEqual([]);
  expect([...world.repository.git.branches.keys()]).toEqual(['main']);
  expect(world.repository.pullRequests.filter(({ state }) => state === 'open')).toEqual([]);
}

test('proves the annotations, the comment and the verdict, and cleans up', async () => {
  const { exitCode, stdout, stderr } = await prove();
  expect([exitCode, stderr]).toEqual([0, '']);
  expect(stdout.match(/^Proved: /gm)).toHaveLength(8);
  expect(stdout).not.toMatch(/^\s*::/m);
  expect(world.repository.pullRequests).toHaveLength(1);
  expectCleanedUp();

  const rest = world.github.requests.filter(({ operation }) => !operation.startsWith('graphql'));
  expect(rest.flatMap((request) => breaches(world.github, request))).toEqual([]);
});

test('fails if the Action posts no comment, and still cleans up', async () => {
  world.github.fault('issues/create-comment', failWith(422));
  const { exitCode, stderr } = await prove();
  expect([exitCode, stderr]).toEqual([1, expect.stringMatching(/^Not proved: one comment/)]);
  expectCleanedUp();
});

test('removes what a cancelled run left, and nothing else', async () => {
  const { repository } = world;
  repository.commit('tasklint-proof/7-base', {});
  repository.commit('tasklint-proof/7-head', {});
  repository.commit('feature', {});
  repository.commit('main', {});
  const scratch = repository.openPullRequest('tasklint-proof/7-head', {
    base: 'tasklint-proof/7-base',
  });
  const other = repository.openPullRequest('feature');
  expect((await prove('--clean-up')).exitCode).toBe(0);
  expect([scratch.state, other.state]).toEqual(['closed', 'open']);
  expect([...repository.git.branches.keys()]).toEqual(['feature', 'main']);
});
