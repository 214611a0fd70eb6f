// The workflow has no concurrency group, so runs for one pull request can overlap.
import { pullRequestEvent } from '../../scripts/stand-in/events.js';
import { precededBy, together } from '../../scripts/stand-in/faults.js';
import { BAD_BOX, BOT, CLEAN, CONFIG, MARKER, MISTAKE, PROGRESS } from '../support/action.js';
import { suggested, todo, useAction, verdicts, warningsOf } from '../support/action.js';

const world = useAction();

describe('the comment', () => {
  test('a run for a superseded commit does not restore its old result', async () => {
    const pull = world.open(CLEAN, MISTAKE);
    const { head } = pull;
    const event = pullRequestEvent(pull);
    pull.push(PROGRESS);
    await world.run(pull);
    const job = await world.run(event);

    expect(verdicts(pull)).toEqual(['✅ Task lists: no problems']);
    expect(job.exitCode).toBe(1);
    expect(world.checkRun).toMatchObject({ head, conclusion: 'failure' });
  });

  test('one that is overtaken while it creates the comment takes its own away', async () => {
    const pull = world.open(CLEAN, MISTAKE);
    const overtake = () => pull.push(PROGRESS) && world.run(pull);
    world.github.fault('issues/create-comment', precededBy(overtake));
    await world.run(pull);
    expect(verdicts(pull)).toEqual(['✅ Task lists: no problems']);
  });

  test.each([
    ['a push', (pull) => pull.push(PROGRESS), 'no problems'],
    ['a push that undoes the change', (pull) => pull.push(CLEAN), 'no task files changed'],
    ['another base branch', (pull) => (pull.base = 'release'), 'no task files changed'],
    [
      'a new configuration on the base branch',
      () => world.repository.commit('main', { [CONFIG]: 'fail-on: never\n' }),
      'passed with 1 error',
    ],
  ])('the newest verdict stands when %s overtakes an edit', async (_, happen, verdict) => {
    const pull = world.open(CLEAN, MISTAKE);
    world.repository.git.branches.set('release', pull.head);
    pull.addComment(BOT, `${MARKER}\nOld`);
    const overtake = () => happen(pull) && world.run(pull);
    world.github.fault('issues/update-comment', precededBy(overtake));
    await world.run(pull);
    expect(verdicts(pull)).toEqual([`✅ Task lists: ${verdict}`]);
  });

  test('a failure is not left standing by a newer run that found no comment to correct', async () => {
    const pull = world.open(CLEAN, MISTAKE);
    const overtake = () => pull.push(CLEAN) && world.run(pull);
    world.github.fault('issues/create-comment', precededBy(overtake));
    await world.run(pull);
    expect(verdicts(pull)).toEqual(['✅ Task lists: no task files changed']);
  });

  test('a comment that is deleted just before its edit is written anew', async () => {
    const pull = world.open(CLEAN, MISTAKE);
    pull.addComment(BOT, `${MARKER}\nOld`);
    world.github.fault(
      'issues/update-comment',
      precededBy(() => pull.comments.pop()),
    );
    await world.run(pull);
    expect(verdicts(pull)).toEqual(['❌ Task lists: 1 new error']);
  });

  test('two at once end with one comment', async () => {
    const pull = world.open(CLEAN, MISTAKE);
    // Neither creates its comment until both have seen that there is none.
    world.github.fault('issues/create-comment', together(2), { times: 2 });
    const jobs = await Promise.all([world.run(pull), world.run(pull)]);

    expect(verdicts(pull)).toEqual(['❌ Task lists: 1 new error']);
    expect(jobs.flatMap(warningsOf)).toEqual([]);
  });

  test('duplicates that earlier runs left are removed, and the oldest is kept', async () => {
    const pull = world.open(CLEAN, PROGRESS);
    const [{ id }] = [1, 2, 3].map((number) => pull.addComment(BOT, `${MARKER}\n${number}`));
    await world.run(pull);
    expect(pull.comments).toMatchObject([{ id, body: expect.stringContaining('✅') }]);
  });

  test('an approval stands even if a run from before it writes last', async () => {
    const pull = world.open({ ...CLEAN, [CONFIG]: 'policy:\n  agents: []\n' }, PROGRESS, {
      author: 'agent[bot]',
    });
    const approve = () => pull.addReview('maintainer', 'APPROVED') && world.run(pull);
    world.github.fault('issues/create-comment', precededBy(approve));
    await world.run(pull);
    expect(pull.comments).toMatchObject([{ body: expect.stringContaining('✅') }]);
  });
});

test('no suggestion is repeated that another run made while this one created the comment', async () => {
  const pull = world.open(CLEAN, BAD_BOX);
  world.github.fault(
    'issues/create-comment',
    precededBy(() => world.run(pull)),
  );
  await world.run(pull);
  expect(pull.reviews).toHaveLength(1);
});

describe('two runs at once leave one set of suggestions', () => {
  const twice = (pull) => Promise.all([world.run(pull), world.run(pull)]);

  test('in one review, when they start the comment', async () => {
    const pull = world.open(CLEAN, BAD_BOX);
    world.github.fault('issues/create-comment', together(2), { times: 2 });
    await twice(pull);
    expect(suggested(pull)).toEqual([['TODO.md:4 - [ ] T002 Log out']]);
  });

  test('when both have posted it, as the later one withdraws its own', async () => {
    const pull = world.open(CLEAN, BAD_BOX);
    await world.run(pull, { inputs: { suggestions: 'false' } });
    world.github.fault('pulls/create-review', together(2), { times: 2 });
    const jobs = await twice(pull);
    expect(suggested(pull)).toEqual([['TODO.md:4 - [ ] T002 Log out'], []]);
    expect(pull.reviews[1].body).toContain('Another run made these suggestions first.');
    expect(jobs.flatMap(warningsOf)).toEqual([]);
  });

  test('and the later one keeps what the other did not suggest', async () => {
    const pull = world.open(CLEAN, { ...BAD_BOX, 'TASKS.md': todo('[] Pack') });
    const narrower = () => world.run(pull, { inputs: { files: 'TODO.md' } });
    world.github.fault('pulls/create-review', precededBy(narrower));
    await world.run(pull);
    expect(suggested(pull)).toEqual([['TODO.md:4 - [ ] T002 Log out'], ['TASKS.md:3 - [ ] Pack']]);
    expect(pull.reviews[1].body).toContain('suggests 1 fix.');
  });
});

test('none is made for a commit that has been superseded', async () => {
  const pull = world.open(CLEAN, BAD_BOX);
  world.github.fault(
    'issues/create-comment',
    precededBy(() => pull.push(CLEAN)),
  );
  await world.run(pull);
  expect(pull.reviews).toEqual([]);
});
