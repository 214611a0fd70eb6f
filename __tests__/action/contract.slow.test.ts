// Checks our requests, and the stand-in's answers, against GitHub's own description of its API.
import { pushEvent, workflowRunEvent } from '../../scripts/stand-in/events.js';
import { failWith, loseAnswer, precededBy } from '../../scripts/stand-in/faults.js';
import { CLEAN, mistakes, todo, useAction, workflowsIn } from '../support/action.js';
import { breaches } from '../support/openapi.js';

const world = useAction();

const isQuery = ({ operation }) => operation.startsWith('graphql');
const operations = () => [...new Set(world.asked())].sort();

function restBreaches() {
  const { github } = world;
  const rest = github.requests.filter((request) => !isQuery(request));
  return [...new Set(rest.flatMap((request) => breaches(github, request)))];
}

test("every request and answer of a review is as GitHub's OpenAPI description says", async () => {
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

  expect(restBreaches()).toEqual([]);
  // The stand-in validates each query against GitHub's schema before it runs it.
  expect(github.requests.filter(isQuery).flatMap(({ answer }) => answer.body.errors ?? [])).toEqual(
    [],
  );
  expect(operations()).toEqual([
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
    'pulls/list',
    'repos/compare-commits-with-basehead',
  ]);
});

test('so are those of a re-run, of a withdrawn suggestion, and of the ways round a refusal', async () => {
  const { github } = world;
  const workflow = world.workflow(workflowsIn('docs/policy.md')[0]);
  const pull = world.open(CLEAN, { 'TODO.md': todo('[] Log in') });
  github.fault(
    'pulls/create-review',
    precededBy(() => world.run(pull)),
  );
  (await workflow.trigger(pull)).conclusion = 'failure';
  pull.addReview('maintainer', 'APPROVED');
  github.graphql.unknownFields = ['query'];
  github.fault('repos/compare-commits-with-basehead', failWith(500));
  await workflow.trigger(pull, 'pull_request_review');

  github.requests = github.requests.filter(({ answer }) => answer);
  expect(restBreaches()).toEqual([]);
  expect(operations()).toEqual(
    expect.arrayContaining([
      'actions/list-jobs-for-workflow-run',
      'actions/list-workflow-runs-for-repo',
      'actions/re-run-job-for-workflow-run',
      'issues/list-comments',
      'pulls/delete-review-comment',
      'pulls/get',
      'pulls/list-comments-for-review',
      'pulls/list-reviews',
      'pulls/update-review',
      'repos/get-collaborator-permission-level',
      'repos/list-commits',
      'users/get-authenticated',
    ]),
  );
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
