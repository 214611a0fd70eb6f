import {
  BACKLOG,
  backlogTask,
  GUARDED,
  PROGRESS,
  useAction,
  workflowsIn,
} from '../support/action.js';

const world = useAction();

describe('who finishes a task', () => {
  test('a person may, and nobody is asked for approvals', async () => {
    await world.run(world.open(GUARDED, PROGRESS));
    expect(world.marks).toEqual([]);
    // Once at the start, and once after writing the comment.
    expect(world.asked('graphql/Conversation')).toHaveLength(2);
  });
});

describe("an agent's change", () => {
  test('can merge after an approval, with the workflow of docs/policy.md', async () => {
    const workflow = world.workflow(workflowsIn('docs/policy.md')[0]);
    const pull = world.open(GUARDED, PROGRESS, { author: 'agent[bot]' });
    await workflow.trigger(pull);
    expect(pull.canMerge()).toBe(false);

    pull.addReview('maintainer', 'APPROVED');
    await workflow.trigger(pull, 'pull_request_review');
    expect(pull.canMerge()).toBe(true);
  });
});

test('an id that the base branch has taken since is a collision', async () => {
  const pull = world.open({ ...BACKLOG, ...backlogTask(1) }, backlogTask(2, { title: 'Ours' }));
  world.repository.commit('main', backlogTask(2, { title: 'Theirs' }));
  await world.run(pull);
  expect(world.marks).toEqual(['failure id-collision backlog/tasks/task-2 - Ours.md:2']);
});
