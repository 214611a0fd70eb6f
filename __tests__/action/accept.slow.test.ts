import { CLEAN, CONFIG, reportOf, todo, useAction, workflowsIn } from '../support/action.js';

const world = useAction();
const STRICT = { ...CLEAN, [CONFIG]: 'rules:\n  policy/task-removed: error\n' };
const DESCOPED = { 'TODO.md': todo('[ ] T001 Log in') };
const LINE = '/tasklint accept policy/task-removed Sessions now expire';

/** A blocked pull request, with the workflow of docs/policy.md. */
async function openBlocked(options) {
  const workflow = world.workflow(workflowsIn('docs/policy.md')[0]);
  const pull = world.open(STRICT, DESCOPED, options);
  await workflow.trigger(pull);
  expect(pull.canMerge()).toBe(false);
  const onReview = async (action) =>
    (await workflow.trigger(pull, 'pull_request_review', action)).result;
  return { workflow, pull, onReview };
}

test("an acceptance lets the pull request merge until the finding's file changes", async () => {
  const { workflow, pull, onReview } = await openBlocked();
  expect(pull.comments[0].body).toContain('\n/tasklint accept policy/task-removed REASON\n');

  pull.addReview('maintainer', 'COMMENTED', { body: LINE });
  const job = await onReview('submitted');
  expect(pull.canMerge()).toBe(true);
  for (const text of [job.summary, pull.comments[0].body]) {
    expect(text).toMatch(/Accepted.*`maintainer`.*Sessions now expire/);
  }
  expect(job.outputs).toMatchObject({ conclusion: 'success', errors: '0' });
  expect(reportOf(job).findings[0].accepted.by).toBe('maintainer');
  expect(world.marks).toEqual(['notice policy/task-removed TODO.md:1']);

  pull.push({ 'src/session.js': '' });
  await workflow.trigger(pull);
  expect(pull.canMerge()).toBe(true);

  pull.push({ 'TODO.md': todo('[ ] T003 Reset') });
  await workflow.trigger(pull);
  expect(pull.canMerge()).toBe(false);
});

test.each([
  ['editing the line away', 'edited', { body: 'On second thoughts, no.' }],
  ['dismissing the review', 'dismissed', { state: 'DISMISSED' }],
  ["another account's edit", 'edited', { editor: 'agent[bot]' }],
])('%s turns both entries red', async (_, action, change) => {
  const { pull, onReview } = await openBlocked();
  const review = pull.addReview('maintainer', 'APPROVED', { body: LINE });
  await onReview('submitted');
  expect(pull.canMerge()).toBe(true);

  Object.assign(review, change);
  await onReview(action);
  expect(pull.mergeBox.map(({ jobs }) => jobs[0].conclusion)).toEqual(['failure', 'failure']);
});

describe.each([
  ['GraphQL', []],
  ['REST', ['authorCanPushToRepository']],
])('through %s', (_, unknownFields) => {
  test('only a person with write access can accept, even as the author', async () => {
    world.github.graphql.unknownFields = unknownFields;
    world.repository.writers.add('agent[bot]');
    const pull = world.open(STRICT, DESCOPED, { author: 'maintainer' });
    for (const login of ['visitor', 'agent[bot]'])
      pull.addReview(login, 'COMMENTED', { body: LINE });
    pull.addReview('maintainer', 'PENDING', { body: LINE });
    pull.addComment('maintainer', LINE);
    expect((await world.run(pull)).exitCode).toBe(1);
    expect(pull.comments[1].body).toMatch(/by visitor has no effect.*write access/);
    expect(pull.comments[1].body).toMatch(/agent.*has no effect.*A bot or an agent/);

    pull.addReview('maintainer', 'COMMENTED', { body: LINE });
    expect((await world.run(pull)).exitCode).toBe(0);
  });
});

test('an acceptance of a commit that GitHub no longer has does not hold', async () => {
  const pull = world.open(STRICT, DESCOPED);
  pull.addReview('maintainer', 'COMMENTED', { body: LINE, commit: 'f'.repeat(40) });
  await world.run(pull);
  expect(world.marks).toEqual(['failure policy/task-removed TODO.md:1']);
});

test('a policy finding costs no request, and nor does accepting it on the same commit', async () => {
  async function requests(base, body) {
    await world.reset();
    const pull = world.open(base, DESCOPED);
    pull.addReview('maintainer', 'COMMENTED', { body });
    await world.run(pull);
    return world.asked().sort();
  }
  const usual = await requests({ ...STRICT, [CONFIG]: 'rules:\n  policy/task-removed: off\n' }, '');
  expect(await requests(STRICT, 'Hm.')).toEqual(usual);
  expect(await requests(STRICT, LINE)).toEqual(usual);
});
