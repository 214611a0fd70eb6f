import { mergeGroupEvent, pullRequestEvent } from '../../scripts/stand-in/events.js';
import { CONFIG, GUARDED, PROGRESS, useAction } from '../support/action.js';

const world = useAction();
const BLOCKED = ['failure policy/agent-completed TODO.md:3'];

describe('who finishes a task', () => {
  test('a bot account that opens the pull request may not', async () => {
    const pull = world.open(GUARDED, PROGRESS);
    pull.author = 'Copilot';
    await world.run(pull);
    expect(world.marks).toEqual(BLOCKED);
    expect(world.checkRun.annotations[0].message).toContain('(Copilot)');
  });

  test('nor a listed agent that is a co-author, once co-authors count', async () => {
    const files = { ...GUARDED, [CONFIG]: `${GUARDED[CONFIG]}  co-authors: true\n` };
    const message = 'Finish\n\nCo-authored-by: Build Agent <agent@example.com>';
    const pull = world.open(files, PROGRESS);
    pull.push({}, { message });
    await world.run(pull);
    expect(world.marks).toEqual(BLOCKED);
  });

  test('a merge queue does not judge it again', async () => {
    const { baseSha: base, head } = world.open(GUARDED, PROGRESS, { author: 'agent[bot]' });
    expect((await world.run(mergeGroupEvent(world.repository, { base, head }))).exitCode).toBe(0);
  });
});

describe("an agent's change", () => {
  test('is cleared when a person with write access approves its head', async () => {
    const pull = world.open(GUARDED, PROGRESS, { author: 'agent[bot]' });
    await world.run(pull);
    expect(world.marks).toEqual(BLOCKED);

    for (let number = 0; number < 100; number++) pull.addReview('maintainer', 'CHANGES_REQUESTED');
    pull.addReview('maintainer', 'APPROVED');
    pull.addReview('maintainer', 'COMMENTED');
    const job = await world.run(pullRequestEvent(pull, 'pull_request_review'));
    expect(job.exitCode).toBe(0);
    expect(pull.comments).toMatchObject([{ body: expect.stringContaining('✅') }]);
  });

  test.each([
    ['GraphQL', []],
    ['REST', ['authorCanPushToRepository']],
  ])('is not cleared by any other approval, as %s gives them', async (_, unknownFields) => {
    world.github.graphql.unknownFields = unknownFields;
    const pull = world.open(GUARDED, PROGRESS, { author: 'agent[bot]' });
    pull.author = 'author';
    const outdated = pull.head;
    pull.push({ 'README.md': '' });
    for (const login of ['author', 'early', 'dismissed', 'doubter', 'reviewer[bot]']) {
      world.repository.writers.add(login);
      pull.addReview(login, 'APPROVED', login === 'early' ? { commit: outdated } : {});
    }
    pull.addReview('dismissed', 'DISMISSED');
    pull.addReview('doubter', 'CHANGES_REQUESTED');
    pull.addReview('passer-by', 'APPROVED');
    pull.addReview(null, 'APPROVED');
    await world.run(pull);
    expect(world.marks).toEqual(BLOCKED);

    pull.addReview('maintainer', 'APPROVED');
    expect((await world.run(pull)).exitCode).toBe(0);
  });
});
