import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pullRequestEvent } from '../../scripts/stand-in/events.js';
import { startStandIn } from '../../scripts/stand-in/index.js';
import { Runner } from '../../scripts/stand-in/runner.js';
import { Workflow } from '../../scripts/stand-in/workflow.js';
import { ROOT } from '../../scripts/support/root.js';

/** A `TODO.md` with these items, the first on line 3. */
export const todo = (...items) =>
  ['# To do', '', ...items.map((item) => `- ${item}`), ''].join('\n');

export const CLEAN = { 'TODO.md': todo('[ ] T001 Log in', '[ ] T002 Log out') };
/** Ticks a task. */
export const PROGRESS = { 'TODO.md': todo('[x] T001 Log in', '[ ] T002 Log out') };
/** Repeats an id on line 5. */
export const MISTAKE = { 'TODO.md': todo('[ ] T001 Log in', '[ ] T002 Log out', '[ ] T002 Reset') };

/** How `marks` shows `MISTAKE`. */
export const THE_MISTAKE = ['failure id-duplicate TODO.md:5'];

/** A list in which so many items repeat an id. */
export function mistakes(amount, title = 'Copy') {
  const items = Array.from({ length: amount }, (_, index) => 1000 + 2 * index).flatMap((number) => [
    `[ ] T${number} ${title}`,
    `[ ] T${number} ${title} again`,
    `[ ] T${number + 1} Rest`,
  ]);
  return { 'TODO.md': todo(...items) };
}

/** A task file of a Backlog.md board, whose settings are `BACKLOG`. */
export function backlogTask(number, { status = 'To Do', title = 'Work', needs = '' } = {}) {
  const fields = [`id: TASK-${number}`, `title: ${title}`, `status: ${status}`];
  const text = [
    '---',
    ...fields,
    "created_date: '2026-01-05'",
    `dependencies: [${needs}]`,
    '---',
    '',
  ];
  return { [`backlog/tasks/task-${number} - ${title}.md`]: text.join('\n') };
}

export const BACKLOG = { 'backlog/config.yml': 'project_name: Shop\n' };
export const CONFIG = '.github/tasklint.yml';
/** No agent may finish a task without an approval. */
export const GUARDED = { ...CLEAN, [CONFIG]: "policy:\n  agents: ['Build Agent']\n" };

/** The files that a function gives for the numbers from 1. */
export const filesFor = (amount, filesOf) =>
  Object.assign({}, ...Array.from({ length: amount }, (_, index) => filesOf(index + 1)));

export const reportOf = (job) => JSON.parse(readFileSync(job.outputs['report-file'], 'utf8'));

export const MARKER = '<!-- tasklint Task%20lists -->';
export const BOT = 'github-actions[bot]';
/** The heading of each comment. */
export const verdicts = (pull) =>
  pull.comments.map(({ body }) => /### (.*)/.exec(body)?.[1] ?? body);
/** Has a fix on line 4. */
export const BAD_BOX = { 'TODO.md': todo('[ ] T001 Log in', '[] T002 Log out') };

/** `path:line text` for each suggestion, by review. */
export const suggested = (pull) =>
  pull.reviews.map(({ comments }) =>
    comments.map(
      ({ path, line, body }) => `${path}:${line} ${/(`{3,})suggestion\n([^]*)\n\1$/.exec(body)[2]}`,
    ),
  );

export const warningsOf = (job) =>
  job.commands.filter(({ name }) => name === 'warning').map(({ message }) => message);

/** The lines of the log that name a missing permission. */
export const missingPermissions = ({ log }) =>
  log.split('\n').filter((line) => line.includes('the token lacks'));

/** The workflows that a page of the docs shows. */
export const workflowsIn = (page) =>
  [...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```ya?ml\n([^]*?)^```$/gm)]
    .map(([, text]) => text)
    .filter((text) => /^jobs:/m.test(text));

/**
 * Gives each test a stand-in GitHub with one repository, and runs the built Action against it.
 * `TASKLINT_TEST_NODE` names another node binary to run it with.
 */
export function useAction() {
  let runner;
  const world = {
    github: null,
    repository: null,

    /** Starts over, with another kind of server or repository. */
    async reset({ objectFormat = 'sha1', ...server } = {}) {
      await world.github?.stop();
      world.github = await startStandIn(server);
      world.repository = world.github.createRepository('acme/shop', { objectFormat });
    },

    /** Commits `base` to main, and opens a pull request that commits `change`. */
    open(base, change, options = {}) {
      world.repository.commit('main', base, { author: 'maintainer' });
      world.repository.commit('feature', change, { author: options.author });
      return world.repository.openPullRequest('feature', options);
    },

    /** Takes a pull request or an event. `as` describes the token. */
    run(what, { as = {}, ...options } = {}) {
      const event = 'payload' in what ? what : pullRequestEvent(what);
      return runner.run(world.repository, event, {
        token: world.github.issueToken(as),
        skipPauses: true,
        ...options,
      });
    },

    /** Adds a workflow file to the repository. */
    workflow: (text) => new Workflow(world.repository, text, world.run),

    get checkRun() {
      return world.repository.checkRuns.at(-1);
    },

    /** `level rule path:line` for each annotation of the newest check run. */
    get marks() {
      return world.checkRun.annotations.map(
        ({ annotation_level: level, title, path, start_line: line }) =>
          `${level} ${title} ${path}:${line}`,
      );
    },

    /** The operations requested so far that start with this. */
    asked(start = '') {
      return world.github.requests
        .map(({ operation }) => operation)
        .filter((name) => name.startsWith(start));
    },
  };

  beforeAll(() => {
    runner = new Runner(process.env.TASKLINT_TEST_NODE || undefined);
  });
  beforeEach(() => world.reset());
  afterAll(async () => {
    runner.remove();
    await world.github.stop();
  });
  return world;
}
