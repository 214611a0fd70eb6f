import { App } from '../../scripts/stand-in/app.js';
import { pullRequestEvent, pushEvent } from '../../scripts/stand-in/events.js';
import { precededBy } from '../../scripts/stand-in/faults.js';
import { startStandIn } from '../../scripts/stand-in/index.js';
import { HAS_REDIS, Instance, RedisServer, until } from '../../scripts/support/servers.js';
import { CLEAN, MISTAKE } from './action.js';
import { NODE } from './cli.js';

export { until };

/** Tests that need Redis. Without it they are skipped, saying so. */
export function describeWithRedis(name, tests) {
  if (HAS_REDIS) return describe(name, tests);
  process.stderr.write(`There is no redis-server on PATH, so these tests are skipped: ${name}\n`);
  return describe.skip(name, tests);
}

/** `conclusion: title` for each check run on a pull request's newest commit. */
export const checksOf = (pull) =>
  pull.repository.checkRuns
    .filter(({ head }) => head === pull.head)
    .map(({ status, conclusion, title }) => (conclusion ? `${conclusion}: ${title}` : status));

export const conclusionsOf = (pull) => checksOf(pull).map((check) => check.split(':')[0]);

export const FAILED = 'failure: 1 new error';

/** Gives each test a stand-in GitHub with one repository and the App, and starts the built bot. */
export function useBot({ redis = false, enterprise = false } = {}) {
  let instances;
  const world = {
    github: null,
    repository: null,
    app: null,
    redis: null,

    /** Does not wait for it to listen. It can reach only the stand-in. */
    launch(settings = {}) {
      const all = { ...world.app.settings, REDIS_URL: world.redis?.url, ...settings };
      instances.push(new Instance(all, NODE));
      return instances.at(-1);
    },

    /** Expects it not to start, and gives what it says. */
    async refusal(settings) {
      const instance = world.launch(settings);
      expect(await instance.ended).toBe(2);
      expect(instance.lines).toEqual([]);
      return instance.stderr;
    },

    /** Deliveries go to the instance that was started last. */
    async start(settings) {
      const instance = await world.launch(settings).listening();
      world.app.url = instance.url;
      if (redis) await instance.lineWith('Redis is connected.');
      await instance.lineWith('Caught up.');
      return instance;
    },

    /** Opens a pull request from a branch of its own. An empty repository gets `CLEAN` first. */
    open(change = MISTAKE, { repository = world.repository, ...options } = {}) {
      if (!repository.git.resolve('main')) repository.commit('main', CLEAN);
      const branch = `feature-${repository.pullRequests.length + 1}`;
      repository.commit(branch, change, { author: options.author });
      return repository.openPullRequest(branch, options);
    },

    /** Commits to main, and gives the event. */
    pushToMain(files, options) {
      const before = world.repository.git.resolve('main');
      const after = world.repository.commit('main', files);
      return pushEvent(world.repository, 'refs/heads/main', { before, after, ...options });
    },

    /** The body of a delivery for a pull request. */
    payloadOf(pull) {
      const installation = { id: world.app.installation };
      return JSON.stringify({ ...pullRequestEvent(pull).payload, installation });
    },

    /** Sends any body as a delivery, and gives `status message`. */
    async post(body, signature = world.app.sign(body), event = 'pull_request') {
      const headers = { 'x-github-event': event, 'x-hub-signature-256': signature };
      const response = await fetch(world.app.url, {
        method: 'POST',
        headers,
        body,
        duplex: 'half',
      });
      return `${response.status} ${(await response.json()).message}`;
    },

    /** Takes a pull request or an event, and gives the status of the answer. */
    deliver(what, options) {
      return world.app.deliver('payload' in what ? what : pullRequestEvent(what), options);
    },

    /** How each job of every instance has ended so far. */
    get done() {
      return instances.flatMap((instance) => instance.logged('Done.'));
    },

    /** Delivers, and waits until so many more jobs are done. */
    async run(what, jobs = 1) {
      const wanted = world.done.length + jobs;
      expect(await world.deliver(what)).toBe(202);
      await until(() => world.done.length >= wanted);
    },

    /** Waits until no job is left, and stops the instance. */
    async drain(instance) {
      if (redis) await until(() => world.redis.isIdle());
      expect(await instance.stop()).toBe(0);
    },

    /** Keeps requests for an operation waiting until `release`. `count` says how many have come. */
    hold(operation, options) {
      const gate = { count: 0, release: null };
      const released = new Promise((resolve) => (gate.release = resolve));
      const wait = () => {
        gate.count++;
        return released;
      };
      world.github.fault(operation, precededBy(wait), options);
      return gate;
    },
  };

  beforeEach(async () => {
    instances = [];
    world.github = await startStandIn({ enterprise });
    world.repository = world.github.createRepository('acme/shop');
    world.app = new App(world.github);
    world.redis = redis ? await new RedisServer().start() : null;
  });
  afterEach(async () => {
    await Promise.all(instances.map((instance) => instance.stop('SIGKILL')));
    await Promise.all([world.github.stop(), world.redis?.remove()]);
  });
  return world;
}
