import { eventOf } from '../../scripts/stand-in/events.js';
import { until, useBot } from '../support/bot.js';
import { breaches } from '../support/openapi.js';

const world = useBot();

test("the App's own requests are as GitHub's OpenAPI description says", async () => {
  const { github, repository } = world;
  const pull = world.open();
  await world.deliver(pull);
  await world.start();
  await world.run(pull);
  repository.checkRuns[0].status = 'in_progress';
  const suite = { action: 'rerequested', check_suite: { head_sha: pull.head } };
  await world.deliver(eventOf(repository, 'check_suite', suite));
  await until(() => world.done.some(({ queued }) => queued === 1));
  await until(() => repository.checkRuns[0].conclusion === 'cancelled');

  const rest = github.requests.filter(({ path, answer }) => path !== '/graphql' && answer);
  expect([...new Set(rest.flatMap((request) => breaches(github, request)))]).toEqual([]);
  expect(rest.map(({ operation }) => operation)).toEqual(
    expect.arrayContaining([
      'apps/create-installation-access-token',
      'apps/list-webhook-deliveries',
      'apps/redeliver-webhook-delivery',
      'checks/list-for-ref',
      'checks/update',
      'pulls/list',
    ]),
  );
});
