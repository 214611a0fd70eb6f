import { pullRequestEvent } from '../../scripts/stand-in/events.js';
import { PROGRESS, todo } from '../support/action.js';
import { checksOf, useBot } from '../support/bot.js';

const world = useBot();
const close = (pull) =>
  pullRequestEvent(Object.assign(pull, { state: 'closed' }), 'pull_request', 'closed');

test('when a pull request closes, those that it clashed with are reviewed again, and no others', async () => {
  const bot = await world.start();
  const [first, second] = [world.open({ ...PROGRESS, 'app.js': '' }), world.open(PROGRESS)];
  const third = world.open({ 'TODO.md': todo('[ ] T001 Log in', '[x] T002 Log out') });
  await world.run(second);
  expect(second.comments[0].body).toContain('also finished in pull request `#1`');

  await world.run(close(first), 2);
  await world.drain(bot);
  expect(second.comments).toMatchObject([{ body: expect.not.stringContaining('parallel-change') }]);
  expect([first, second, third].map((pull) => checksOf(pull).length)).toEqual([0, 2, 0]);
});

test('the only open pull request costs no request for others, and one request when it closes', async () => {
  await world.start();
  const pull = world.open(PROGRESS);
  await world.run(pull);
  const asked = () => world.github.requests.splice(0).map(({ operation }) => operation);
  expect(asked().filter((name) => name.startsWith('graphql/Other'))).toEqual([]);

  await world.run(close(pull));
  expect(asked()).toEqual(['pulls/list']);
});
