import { mergeGroupEvent } from '../../scripts/stand-in/events.js';
import { CLEAN, CONFIG, MISTAKE, THE_MISTAKE, todo, useAction } from '../support/action.js';

const world = useAction();

/** Queues each change on top of the one before, and runs the Action on the last entry alone. */
function runLastEntry(main, ...changes) {
  const { repository } = world;
  let head = repository.commit('main', main);
  let base;
  for (const [index, files] of changes.entries()) {
    base = head;
    const branch = `gh-readonly-queue/main/pr-${index + 1}-${base}`;
    head = repository.commit(branch, files, { from: base });
  }
  return world.run(mergeGroupEvent(repository, { base, head }));
}

test('a queue that tests only its last entry cannot merge the mistake of an earlier one', async () => {
  const job = await runLastEntry(CLEAN, MISTAKE, { 'README.md': 'Shop\n' });
  expect([job.exitCode, world.marks]).toEqual([1, THE_MISTAKE]);
});

test('policy rules are not judged again', async () => {
  const main = { ...CLEAN, [CONFIG]: 'rules:\n  policy/task-removed: error\n' };
  const job = await runLastEntry(main, { 'TODO.md': todo('[ ] T001 Log in') });
  expect([job.exitCode, world.marks]).toEqual([0, []]);
});
