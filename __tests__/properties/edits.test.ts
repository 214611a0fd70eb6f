import fc from 'fast-check';
import { FORMATS } from '../../src/formats/index.js';
import { boardOf, WRITERS } from '../support/writers.js';
import { changesOf, reviewFiles } from '../support/engine.js';
import { property } from './support.js';

const word = fc.constantFrom('Mail', 'orders', 'café', '日本語', 'v2', 'the', '🎉');
const words = fc.array(word, { minLength: 1, maxLength: 3 }).map((list) => list.join(' '));
const editedTask = fc.record({
  number: fc.integer({ min: 2, max: 99 }),
  words,
  done: fc.boolean(),
  edit: fc.constantFrom('none', 'none', 'status', 'title', 'add', 'remove'),
  rank: fc.nat(),
});
const editedTasks = fc.uniqueArray(editedTask, { selector: ({ number }) => number, maxLength: 8 });

/** Keeps the board in being, whatever happens to the others. */
const FIRST = { number: 1 };

/** A task at the base and at the head. Titles differ, or a new task would be an old one renumbered. */
function versionsOf({ number, words, done, edit }) {
  const task = { number, done, title: `Do ${words} ${number}` };
  const edited = { status: { done: !done }, title: { title: `Redo ${words} ${number}` } }[edit];
  return {
    before: edit === 'add' ? null : task,
    after: edit === 'remove' ? null : { ...task, ...edited },
  };
}

function changeBetween({ before, after }, { idOf, statuses }) {
  const id = idOf((before ?? after).number);
  const [from, to] = [before, after].map((task) => (task ? statuses[Number(task.done)] : 'none'));
  if (!before || !after) return `${before ? 'removed' : 'added'} ${id}: ${from} → ${to}`;
  if (from !== to) return `status ${id}: ${from} → ${to}`;
  return before.title === after.title ? [] : `renamed ${id}: ${before.title} → ${after.title}`;
}

describe.each(FORMATS.map(({ name }) => name))('in %s', (format) => {
  property(
    'edits are reported as exactly those changes, in whatever order the tasks end up',
    25,
    editedTasks,
    async (tasks) => {
      const reordered = tasks.toSorted((a, b) => a.rank - b.rank);
      const base = boardOf(format, [
        FIRST,
        ...tasks.flatMap((task) => versionsOf(task).before ?? []),
      ]);
      const head = boardOf(format, [
        FIRST,
        ...reordered.flatMap((task) => versionsOf(task).after ?? []),
      ]);
      const expected = tasks.flatMap((task) => changeBetween(versionsOf(task), WRITERS[format]));
      // In frame order is priority, and its own tests cover the moves.
      const isMove = (change) => format === 'frame' && change.startsWith('order ');
      const changes = changesOf(await reviewFiles(base, head)).filter((each) => !isMove(each));
      expect(changes.sort()).toEqual(expected.sort());
    },
  );
});
