// Random boards, the faults that they can have, and edits that change no meaning.
import fc from 'fast-check';
import { boardOf, mapFiles } from '../support/writers.js';

const TITLES = [
  ...['Weigh the crates', 'Print labels', 'Sort pears by size', 'Open the café', 'Wash bins'],
  ...['Book a lorry', 'Oil the gate', 'Count pallets', '木箱を数える', 'Mend the roof'],
];
const NO_TASK = 77;

const index = fc.noBias(fc.nat(999));
const pick = (items, position) => items[position % items.length];

/** A sound plan: `{ tasks, saves }`. Each of `saves` rewrites the files once they are written. */
export const plan = fc
  .tuple(
    fc.shuffledSubarray(TITLES, { minLength: 3, maxLength: 7 }),
    fc.array(fc.record({ done: fc.boolean(), waits: fc.boolean() }), { minLength: 7 }),
  )
  .map(([titles, flags]) => ({
    saves: [],
    tasks: titles.map((title, at) => ({
      number: at + 1,
      title,
      done: flags[at].done,
      needs: at > 0 && flags[at].waits && !flags[at].done ? [at] : [],
    })),
  }));

export const filesOf = (format, { tasks, saves }) =>
  saves.reduce((files, save) => save(files), boardOf(format, tasks));

const withTasks = (change) => (before, choices) => ({
  ...before,
  tasks: change(before.tasks, choices),
});
const withSave = (save) => (before, choices) => ({
  ...before,
  saves: [...before.saves, (files) => save(files, choices, before.tasks)],
});
const rewriting = (change) =>
  withSave((files, choices, tasks) =>
    mapFiles(files, (text, path) => (path.endsWith('.md') ? change(text, choices, tasks) : text)),
  );
const moving = (to) =>
  withSave((files) =>
    Object.fromEntries(
      Object.entries(files).map(([path, text]) => [
        path.startsWith('.github/') ? path : to(path),
        text,
      ]),
    ),
  );
const needing = (tasks, task, number) =>
  tasks.map((each) =>
    each === task ? { ...each, needs: [...new Set([...each.needs, number])] } : each,
  );
const renumbered = (tasks, numberFor) =>
  tasks.map((task) => ({
    ...task,
    number: numberFor(task.number),
    needs: task.needs.map(numberFor),
  }));
const nextNumber = (tasks) => Math.max(...tasks.map(({ number }) => number)) + 1;

/** Adds text to the file that holds a task. */
const appending = (textFor) =>
  withSave((files, { a, word }, tasks) => {
    const { title } = pick(tasks, a);
    const path = Object.keys(files).find((each) => files[each].normalize().includes(title));
    return { ...files, [path]: files[path] + textFor(word) };
  });

/** Mistakes. `word` differs between the old ones and the new, so that a new one is never a copy. */
export const FAULTS = {
  duplicate: withTasks((tasks, { a, b, word }) =>
    tasks.toSpliced(b % (tasks.length + 1), 0, {
      number: pick(tasks, a).number,
      suffix: `-${word}`,
      title: `Get ${word}bin ${word}lid`,
      needs: [],
    }),
  ),
  'unknown dependency': withTasks((tasks, { a, word }) =>
    needing(tasks, pick(tasks, a), NO_TASK + word.length),
  ),
  loop: withTasks((tasks, { word }) => {
    const first = nextNumber(tasks) + word.length;
    return [
      ...tasks,
      { number: first, title: `Buy ${word} ${word}box`, needs: [first + 1] },
      { number: first + 1, title: `Use ${word}bag ${word}can`, needs: [first] },
    ];
  }),
  conflict: appending((word) => `\n<<<<<<< HEAD\n${word}\n=======\nno ${word}\n>>>>>>> main\n`),
  // In front matter, a title with a colon needs quotes.
  colon: withTasks((tasks, { word }) => [
    ...tasks,
    { number: nextNumber(tasks) + word.length, title: `${word}: ${word}s`, needs: [] },
  ]),
};

const belowNoTask = (change) => (number) => (number < NO_TASK ? change(number) : number);

/** Edits after which the board says what it said before. */
export const HARMLESS = {
  shift: withTasks((tasks, { a }) =>
    renumbered(
      tasks,
      belowNoTask((n) => n + 1 + (a % 10)),
    ),
  ),
  'count down': withTasks((tasks) =>
    renumbered(
      tasks,
      belowNoTask((n) => nextNumber(tasks) - n),
    ),
  ),
  reverse: withTasks((tasks) => tasks.toReversed()),
  'move a task': withTasks((tasks, { a, b }) =>
    tasks.toSpliced(a % tasks.length, 1).toSpliced(b % tasks.length, 0, pick(tasks, a)),
  ),
  'move the board': moving((path) => `packages/app/${path}`),
  'rename its folder': moving((path) => path.replace(/\b(?:001-)?shop\//, 'store/')),
  'blank lines': rewriting((text) => `${text}\n\n`),
  'normal form': rewriting((text) => text.normalize('NFD')),
  'spaces after the titles': rewriting((text) => text.replace(/(?<=crates|labels|bins)$/gm, ' ')),
};

/** What people do to a sound board. Two of these on different branches may not go together. */
export const WORK = {
  tick: withTasks((tasks, { a }) =>
    tasks.map((task) => (task === pick(tasks, a) ? { ...task, done: true } : task)),
  ),
  add: withTasks((tasks, { a, b, word }) =>
    tasks.toSpliced(a % (tasks.length + 1), 0, {
      number: nextNumber(tasks),
      title: `Get ${word}bin ${word}lid`,
      needs: b % 2 ? [pick(tasks, b).number] : [],
    }),
  ),
  remove: withTasks((tasks, { a }) => {
    const { number } = pick(tasks, a);
    return tasks
      .filter((task) => task.number !== number)
      .map((task) => ({ ...task, needs: task.needs.filter((other) => other !== number) }));
  }),
  depend: withTasks((tasks, { a, b }) =>
    pick(tasks, a) === pick(tasks, b)
      ? tasks
      : needing(tasks, pick(tasks, a), pick(tasks, b).number),
  ),
  'move the board': HARMLESS['move the board'],
};

/** Some of these edits, each at most once: `[{ name, a, b, word }]`. */
export const some = (edits, word, { minLength = 0, maxLength = 3 } = {}) =>
  fc.uniqueArray(
    fc.record({
      name: fc.constantFrom(...Object.keys(edits)),
      a: index,
      b: index,
      word: fc.constant(word),
    }),
    { selector: ({ name }) => name, minLength, maxLength },
  );

export const applied = (before, edits, steps) =>
  steps.reduce((current, step) => edits[step.name](current, step), before);
