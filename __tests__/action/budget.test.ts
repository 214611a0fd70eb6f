import { together } from '../../scripts/stand-in/faults.js';
import { CLEAN, MISTAKE, useAction } from '../support/action.js';

const world = useAction();

describe('a pull request that changes one task list', () => {
  test('takes 8 requests, whether it starts the comment or edits it', async () => {
    const pull = world.open(CLEAN, MISTAKE);
    await world.run(pull);
    expect(world.github.requests.splice(0)).toHaveLength(8);

    pull.push({ 'README.md': '# Shop\n' });
    await world.run(pull);
    expect(world.asked()).toHaveLength(8);
  });

  test('asks side by side for what does not depend on another answer', async () => {
    // No request of a pair is answered before the other has come.
    for (const pair of [
      ['graphql/Conversation', 'repos/compare-commits-with-basehead'],
      ['git/get-tree', 'git/get-tree'],
      ['checks/create', 'issues/create-comment'],
    ]) {
      const effect = together(2);
      for (const operation of pair) world.github.fault(operation, effect);
    }
    const job = await world.run(world.open(CLEAN, MISTAKE));
    expect(job).toMatchObject({ exitCode: 1, pauses: [] });
  });
});

test('a pull request that changes only code takes 5', async () => {
  await world.run(world.open(CLEAN, { 'src/app.js': '' }));
  expect(world.asked()).toHaveLength(5);
});
