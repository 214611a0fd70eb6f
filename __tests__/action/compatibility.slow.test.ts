// What earlier versions wrote, or told people to paste. None of these texts may be updated.
import {
  BAD_BOX,
  BOT,
  CLEAN,
  GUARDED,
  PROGRESS,
  useAction,
  warningsOf,
} from '../support/action.js';

const world = useAction();

const WORKFLOW = `
on:
  pull_request:
    types: [opened, synchronize, reopened, edited]
  pull_request_review:
    types: [submitted, dismissed]
  merge_group:
permissions:
  contents: read
  checks: write
  pull-requests: write
concurrency:
  group: tasklint-\${{ github.event.pull_request.number || github.ref }}
jobs:
  tasklint:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/tasklint@main
`;

describe('a workflow with the review trigger and no actions permission', () => {
  async function approve(base, options) {
    const workflow = world.workflow(WORKFLOW);
    const pull = world.open(base, PROGRESS, options);
    await workflow.trigger(pull);
    pull.addReview('maintainer', 'APPROVED');
    return { pull, job: (await workflow.trigger(pull, 'pull_request_review')).result };
  }

  test('passes without a warning when a review changes nothing', async () => {
    const { pull, job } = await approve(CLEAN);
    expect([pull.canMerge(), warningsOf(job)]).toEqual([true, []]);
  });

  test('names the job to re-run when an approval changes the verdict', async () => {
    const { pull, job } = await approve(GUARDED, { author: 'agent[bot]' });
    expect(job.exitCode).toBe(0);
    expect(pull.comments[0].body).toContain('Re-run [`tasklint (pull_request)`]');
  });
});

test('an earlier comment is updated, and an earlier suggestion is not repeated', async () => {
  const pull = world.open(CLEAN, BAD_BOX);
  const { id } = pull.addComment(BOT, '<!-- tasklint Task%20lists -->\nOld');
  pull.addReview(BOT, 'COMMENTED', {
    body: '<!-- tasklint suggestions 2c2d3c1e75f25e841771a12ce1095590 -->\ntasklint suggests 1 fix.',
  });
  await world.run(pull);
  expect(pull.comments).toMatchObject([{ id, body: expect.stringContaining('1 warning') }]);
  expect(pull.reviews).toHaveLength(1);
});
