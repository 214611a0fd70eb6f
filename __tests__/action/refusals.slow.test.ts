// What GitHub will not do for a large change or a heavy query is done another way.
import { pushEvent } from '../../scripts/stand-in/events.js';
import { failWith } from '../../scripts/stand-in/faults.js';
import {
  CLEAN,
  CONFIG,
  filesFor,
  GUARDED,
  MISTAKE,
  PROGRESS,
  reportOf,
  THE_MISTAKE,
  todo,
  useAction,
  warningsOf,
} from '../support/action.js';

const world = useAction();
const ALWAYS = { times: Infinity };

describe('a diff that GitHub will not generate', () => {
  beforeEach(() => {
    world.repository.refusesDiffs = true;
  });

  test('does not fail a change that has no task file', async () => {
    const job = await world.run(world.open(MISTAKE, { 'vendor/library.js': '' }));
    expect(job).toMatchObject({ exitCode: 0, commands: [] });
  });

  test('still gives the marks, the suggestions and the authors', async () => {
    const base = { ...CLEAN, [CONFIG]: 'policy:\n  agents: []\n' };
    const pull = world.open(base, { 'TODO.md': todo('[x] T001 Log in', '[] T002 Log out') });
    pull.push({}, { author: 'agent[bot]' });
    world.repository.commit('main', {}, { author: 'other[bot]' });
    await world.run(pull);
    expect(world.checkRun.annotations[0].message).toContain('(agent[bot])');
    expect(pull.reviews).toMatchObject([{ comments: [{ line: 4 }] }]);
  });

  test('is compared with the merge base, after a merge from a base that has moved far', async () => {
    const { repository } = world;
    const pull = world.open(CLEAN, { 'app.js': '' });
    const other = { 'other/TODO.md': MISTAKE['TODO.md'] };
    repository.commit('main', other);
    pull.push(other, { merge: 'main' });
    pull.push(MISTAKE);
    for (let number = 0; number < 110; number++) repository.commit('main', {});
    await world.run(pull);
    expect(world.marks).toEqual(THE_MISTAKE);
    expect(world.asked('repos/list-commits')).toHaveLength(3);
  });

  test("does not take an old commit of the base for the pull request's own", async () => {
    const { repository } = world;
    repository.commit('main', {}, { author: 'agent[bot]' });
    const pull = world.open(GUARDED, PROGRESS);
    for (let number = 0; number < 110; number++) repository.commit('main', {});
    pull.push({}, { merge: 'main' });
    expect((await world.run(pull)).exitCode).toBe(0);
  });

  test('is worked round for a push too', async () => {
    const before = world.repository.commit('main', CLEAN);
    const after = world.repository.commit('main', MISTAKE);
    const job = await world.run(pushEvent(world.repository, 'refs/heads/main', { before, after }));
    expect(world.marks).toEqual(THE_MISTAKE);
    expect(reportOf(job).changes).toHaveLength(1);
  });

  test('may also show as 5xx, which is not waited out', async () => {
    world.github.fault('repos/compare-commits-with-basehead', failWith(500), ALWAYS);
    const job = await world.run(world.open(CLEAN, MISTAKE));
    expect(world.marks).toEqual(THE_MISTAKE);
    expect(job.pauses).toEqual([]);
  });
});

test('the authors of more than 100 commits are found when only a later page is refused', async () => {
  const pull = world.open({ ...CLEAN, [CONFIG]: 'policy:\n  agents: []\n' }, PROGRESS);
  for (let number = 0; number < 100; number++) pull.push({});
  pull.push({}, { author: 'agent[bot]' });
  world.github.fault('repos/compare-commits-with-basehead', failWith(422), { skip: 1, ...ALWAYS });
  await world.run(pull);
  expect(world.marks).toEqual(['failure policy/agent-completed TODO.md:3']);
});

describe('a query for files', () => {
  const lists = filesFor(60, (number) => ({
    [`${number}/TODO.md`]: `${MISTAKE['TODO.md']}\n${number}\n`,
  }));

  test('that costs too much is split', async () => {
    world.github.graphql.mostObjects = 20;
    await world.run(world.open(CLEAN, lists));
    expect(world.marks).toHaveLength(60);
    expect(world.asked('git/get-blob')).toEqual([]);
    expect(world.asked('graphql/Blobs').length).toBeLessThanOrEqual(6);
  });

  test('that times out is split', async () => {
    world.github.fault('graphql/Blobs', failWith(502), { times: 2 });
    await world.run(world.open(CLEAN, lists));
    expect(world.marks).toHaveLength(60);
    expect(world.asked('git/get-blob')).toEqual([]);
  });

  test('that the schema does not allow gives way to REST', async () => {
    world.github.graphql.unknownFields = ['text'];
    await world.run(world.open(CLEAN, lists));
    expect(world.marks).toHaveLength(60);
    expect(world.asked('graphql/Blobs').length).toBeLessThanOrEqual(4);
  });
});

describe('without the query for comments and reviews, REST keeps one comment', () => {
  test.each([
    ['an App', 'release-app[bot]', ['fullDatabaseId']],
    ["the workflow's token, with no GraphQL at all", 'github-actions[bot]', ['query']],
    ['a person, with no GraphQL at all', 'maintainer', ['query']],
    ['an App, with no GraphQL at all', 'release-app[bot]', ['query']],
  ])('for %s', async (_, login, unknownFields) => {
    world.github.graphql.unknownFields = unknownFields;
    const pull = world.open(CLEAN, MISTAKE);
    await world.run(pull, { as: { login } });
    const [{ id, body }] = pull.comments;
    pull.addComment('contributor', body);
    pull.push(PROGRESS);

    expect(warningsOf(await world.run(pull, { as: { login } }))).toEqual([]);
    expect(pull.comments).toMatchObject([{ id, body: expect.stringContaining('✅') }, { body }]);
  });
});
