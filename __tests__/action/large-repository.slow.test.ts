// GitHub cuts the listing of a very large repository short. The cost must still follow the change.
import { eventOf } from '../../scripts/stand-in/events.js';
import { BACKLOG, backlogTask, CLEAN, CONFIG, filesFor } from '../support/action.js';
import { MISTAKE, reportOf, todo, useAction } from '../support/action.js';

const world = useAction();
const wrong = MISTAKE['TODO.md'];

/** Opens a pull request in a repository of so many packages, which is too large to list whole. */
function open(amount, base, change) {
  world.repository.treeLimit = amount + 10;
  const packages = filesFor(amount, (number) => ({
    [`packages/${number}/src/index.js`]: `${number}\n`,
  }));
  return world.open({ ...packages, ...base }, change);
}

describe('with 1,200 packages', () => {
  const BASE = { [CONFIG]: 'fail-on: errors\n', 'packages/9/TODO.md': CLEAN['TODO.md'] };

  test.each([
    ['no task file', 20, { 'packages/7/src/index.js': '', 'packages/8/src/index.js': null }, []],
    [
      'one list',
      25,
      { 'packages/9/TODO.md': wrong },
      ['failure id-duplicate packages/9/TODO.md:5'],
    ],
  ])('a change to %s takes at most %i requests', async (_, most, change, marks) => {
    const pull = open(1200, BASE, change);
    world.repository.commit(
      'main',
      filesFor(600, (n) => ({ [`packages/${n + 20}/new.js`]: `${n}` })),
    );
    await world.run(pull);
    expect(world.marks).toEqual(marks);
    expect(world.checkRun.conclusion).toBe(marks.length > 0 ? 'failure' : 'success');
    expect(world.asked().length).toBeLessThanOrEqual(most);
  });
});

describe('what the change does not touch is listed when it is needed', () => {
  test('the configuration', async () => {
    const pull = open(20, CLEAN, MISTAKE);
    world.repository.commit('main', { [CONFIG]: 'fail-on: never\n' });
    expect((await world.run(pull)).exitCode).toBe(0);
    expect(world.checkRun.title).toBe('passed with 1 error');
  });

  test("a board's other folders, in every revision", async () => {
    const completed = (number) => ({
      [`backlog/completed/task-${number} - Work.md`]: Object.values(
        backlogTask(number, { status: 'Done' }),
      )[0],
    });
    const change = backlogTask(3, { title: 'Ours', needs: 'TASK-1' });
    const pull = open(20, { ...BACKLOG, ...completed(1), ...backlogTask(2) }, change);
    world.repository.commit('main', completed(3));
    const job = await world.run(pull);
    expect(world.marks).toEqual(['failure id-collision backlog/tasks/task-3 - Ours.md:2']);
    expect(reportOf(job).changes.map(({ kind }) => kind)).toEqual(['added']);
  });

  test('all of a folder that is moved', async () => {
    const change = { 'old/plans/TODO.md': null, 'new/a/b/TODO.md': wrong };
    const job = await world.run(open(20, { 'old/plans/TODO.md': CLEAN['TODO.md'] }, change));
    expect(world.marks).toEqual(['failure id-duplicate new/a/b/TODO.md:5']);
    expect(reportOf(job).changes.filter(({ kind }) => kind === 'added')).toHaveLength(1);
  });

  test('everything, for a check with nothing to compare', async () => {
    open(20, { 'packages/9/docs/TODO.md': wrong }, {});
    await world.run(eventOf(world.repository, 'schedule'));
    expect(world.marks).toEqual(['failure id-duplicate packages/9/docs/TODO.md:5']);
  });
});

test('a file in a folder that was not listed is not called missing', async () => {
  const list = (box) => ({ 'TODO.md': todo(`${box} T001 Write \`lib/parser.js\``) });
  const job = await world.run(open(20, { ...list('[ ]'), 'lib/parser.js': '' }, list('[x]')));
  expect(reportOf(job).findings).toEqual([]);
});

test('a folder that GraphQL gives incompletely is listed through REST', async () => {
  const withoutEntries = async ({ proceed }) => {
    const answer = await proceed();
    for (const tree of Object.values(answer.body.data.repository)) tree.entries.pop();
    return answer;
  };
  world.github.fault('graphql/Trees', withoutEntries, { times: Infinity });
  await world.run(open(20, { 'docs/TODO.md': CLEAN['TODO.md'] }, { 'docs/TODO.md': wrong }));
  expect(world.marks).toEqual(['failure id-duplicate docs/TODO.md:5']);
  expect(world.asked('graphql/Trees')).toHaveLength(1);
});

test('of Markdown files too large to fetch, only a task file fails the check', async () => {
  const huge = async ({ proceed }) => {
    const answer = await proceed();
    for (const entry of answer.body.tree) if (entry.path.endsWith('.md')) entry.size = 2 ** 28;
    return answer;
  };
  world.github.fault('git/get-tree', huge, { times: Infinity });
  const pull = world.open({ 'app.js': '' }, { 'data/dump.md': 'Text\n' });
  expect((await world.run(pull)).exitCode).toBe(0);

  pull.push(CLEAN);
  await world.run(pull);
  expect(world.marks).toEqual(['failure file-unreadable TODO.md:1']);
});
