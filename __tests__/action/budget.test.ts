import { together } from '../../scripts/stand-in/faults.js';
import { CLEAN, CONFIG, MISTAKE, reportOf, todo, useAction } from '../support/action.js';
import { fixture } from '../support/engine.js';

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

  test('takes at most 12 for a TaskList.md with a configuration and a moved base', async () => {
    const pull = world.open(fixture('demo/base'), fixture('demo/mistakes'));
    world.repository.commit('main', { 'README.md': '' });
    await world.run(pull);
    expect(world.marks).toContainEqual(expect.stringContaining('failure dependency-unknown'));
    expect(world.asked().length).toBeLessThanOrEqual(12);
  });

  test('takes at most 12 with a configuration, a moved base, a policy and a suggestion', async () => {
    const pull = world.open(
      { ...CLEAN, [CONFIG]: 'policy:\n  agents: [Copilot]\n' },
      { 'TODO.md': todo('[x] T001 Log in', '[] T002 Log out', '[ ] T003 Ours') },
      { author: 'Copilot' },
    );
    world.repository.commit('main', { 'TODO.md': `${CLEAN['TODO.md']}- [ ] T003 Theirs\n` });
    const job = await world.run(pull);

    expect(reportOf(job).findings.map(({ rule }) => rule)).toEqual([
      'policy/agent-completed',
      'checklist/box-not-rendered',
      'id-collision',
    ]);
    expect([pull.comments.length, pull.reviews.length]).toEqual([1, 1]);
    expect(world.asked().length).toBeLessThanOrEqual(12);
  });
});

test('a pull request that changes only code takes 5', async () => {
  await world.run(world.open(CLEAN, { 'src/app.js': '' }));
  expect(world.asked()).toHaveLength(5);
});
