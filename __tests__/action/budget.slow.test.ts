import { CLEAN, CONFIG, reportOf, todo, useAction } from '../support/action.js';
import { fixture } from '../support/engine.js';

const world = useAction();

describe('a pull request that changes one task list', () => {
  test("takes 8 where the format also reads the files in a feature's folder", async () => {
    const base = fixture('kiro/clean');
    const path = Object.keys(base).find((each) => each.endsWith('/tasks.md'));
    await world.run(world.open(base, { [path]: String(base[path]).replace('[ ]', '[x]') }));
    expect(world.repository.pullRequests[0].comments).toHaveLength(1);
    expect(world.asked()).toHaveLength(8);
  });

  test('takes at most 12 for one BMAD story among 300, each of about 20 KB', async () => {
    const numbers = Array.from({ length: 300 }, (_, index) => index + 1);
    const story = (number, status) => [
      `stories/1-${number}.md`,
      `# Story 1.${number}: Work\n\nStatus: ${status}\n\n${`A note on part ${number}.\n`.repeat(1000)}`,
    ];
    const tracker = ['development_status:', ...numbers.map((number) => `  1-${number}: review`)];
    const base = Object.fromEntries(numbers.map((number) => story(number, 'review')));
    const pull = world.open(
      { ...base, 'stories/sprint-status.yaml': tracker.join('\n') },
      Object.fromEntries([story(7, 'done')]),
    );
    expect(reportOf(await world.run(pull)).findings).toMatchObject([
      { rule: 'bmad/status-conflict' },
    ]);
    expect(world.asked().length).toBeLessThanOrEqual(12);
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
