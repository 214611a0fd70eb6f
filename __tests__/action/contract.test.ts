// Checks our requests, and the stand-in's answers, against GitHub's own description of its API.
import { pushEvent, workflowRunEvent } from '../../scripts/stand-in/events.js';
import { loseAnswer } from '../../scripts/stand-in/faults.js';
import { CLEAN, mistakes, todo, useAction } from '../support/action.js';
import { breaches } from '../support/openapi.js';

const world = useAction();

test("every request and answer is as GitHub's OpenAPI description says", async () => {
  const { github, repository } = world;
  const before = repository.commit('main', {});
  const pull = world.open(CLEAN, {
    ...mistakes(60),
    'TASKS.md': todo('[] Log in'),
    'ROADMAP.md': Buffer.from('- [ ] Café\n', 'latin1'),
  });
  github.fault('checks/create', loseAnswer);
  github.fault('checks/update', loseAnswer);
  await world.run(workflowRunEvent(pull));
  pull.addComment('github-actions[bot]', pull.comments[0].body);
  pull.push({ 'TODO.md': null, 'docs/TODO.md': CLEAN['TODO.md'] });
  await world.run(pull);
  await world.run(pushEvent(repository, 'refs/heads/main', { before, after: pull.baseSha }));

  const isQuery = ({ operation }) => operation.startsWith('graphql');
  const rest = github.requests.filter((request) => !isQuery(request));
  expect([...new Set(rest.flatMap((request) => breaches(github, request)))]).toEqual([]);
  // The stand-in validates each query against GitHub's schema before it runs it.
  expect(github.requests.filter(isQuery).flatMap(({ answer }) => answer.body.errors ?? [])).toEqual(
    [],
  );
  expect([...new Set(world.asked())].sort()).toEqual([
    'checks/create',
    'checks/get',
    'checks/list-for-ref',
    'checks/update',
    'git/get-blob',
    'git/get-commit',
    'git/get-tree',
    'graphql/Blobs',
    'graphql/Conversation',
    'issues/create-comment',
    'issues/delete-comment',
    'issues/update-comment',
    'pulls/create-review',
    'pulls/get',
    'pulls/list',
    'repos/compare-commits-with-basehead',
  ]);
});

describe('the checks above can fail', () => {
  test('for a request or an answer that breaks the description', () => {
    const request = {
      operation: 'issues/create-comment',
      query: { page: '1' },
      headers: {},
      body: { text: 'Hello' },
      answer: { status: 201, body: { id: 1 } },
    };
    expect(breaches(world.github, request)).toHaveLength(5);
  });

  test('for a query that breaks the schema', async () => {
    const response = await fetch(`${world.github.serverUrl}/graphql`, {
      method: 'POST',
      headers: { authorization: `token ${world.github.issueToken()}` },
      body: JSON.stringify({ query: 'query Who { viewer { handle } }' }),
    });
    expect((await response.json()).errors[0].message).toContain('Cannot query field "handle"');
  });
});
