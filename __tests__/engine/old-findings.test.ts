import { verdicts } from '../support/boards.js';
import { changesOf, checkFiles, marks, reviewFiles } from '../support/engine.js';

const lines = (...all) => `${all.join('\n')}\n`;
const open = (...items) => lines(...items.map((item) => `- [ ] ${item}`));
const todo = (...items) => ({ 'TODO.md': open(...items) });
const review = async (base, head) => verdicts(await reviewFiles(base, head));
const taskFile = (id, title) => lines('---', `id: ${id}`, `title: ${title}`, 'status: todo', '---');

describe('an old duplicate', () => {
  const base = todo('T001 Dig', 'T002 Plant', 'T002 Water');

  test.each([
    ['is renumbered', ['T001 Dig', 'T002 Rake', 'T003 Plant', 'T003 Water'], 'T003'],
    ['changes places', ['T001 Dig', 'T002 Water', 'T002 Plant'], 'T002'],
  ])('stays old when it %s', async (_, items, id) => {
    expect(await review(base, todo(...items))).toEqual([`id-duplicate ${id} (old)`]);
  });

  test('stays old under a new title, if its notes show which of the two it is', async () => {
    const plan = (title, note) => ({
      '.kiro/specs/scale/tasks.md': `- [ ] 1. Sort pears\n  - Three sizes\n- [ ] 1. ${title}\n  - ${note}\n`,
    });
    const base = plan('Book a lorry', 'Ring the depot before Friday');
    const retitled = await reviewFiles(
      base,
      plan('Arrange transport', 'Ring the depot before Friday'),
    );
    expect(retitled.conclusion).toBe('success');
    expect(changesOf(retitled)).toEqual(['renamed 1: Book a lorry → Arrange transport']);
    expect((await reviewFiles(base, plan('Paint the dock', 'Two coats'))).conclusion).toBe(
      'failure',
    );
  });

  test('does not excuse a new task that takes the id', async () => {
    const head = todo('T001 Dig', 'T002 Rake the paths', 'T002 Plant', 'T003 Water');
    const { findings } = await reviewFiles(base, head);
    expect(findings).toMatchObject([{ rule: 'id-duplicate', line: 2, blocking: true }]);
  });

  test('does not excuse its own task for taking another id', async () => {
    expect(await review(base, todo('T001 Dig', 'T002 Plant', 'T001 Water'))).toEqual([
      'id-duplicate T001',
    ]);
  });
});

test('a loop through a duplicate id stays old when its two tasks change places', async () => {
  const table = (...rows) => ({
    'TASKS.md': lines('| ID | Task | Status | Depends on |', '| - | - | - | - |', ...rows),
  });
  const [dig, plant, water] = [
    '| T-1 | Dig | Open | T-2 |',
    '| T-2 | Plant | Open | T-1 |',
    '| T-2 | Water | Open | |',
  ];
  expect(await review(table(dig, water, plant), table(dig, plant, water))).toEqual([
    'dependency-cycle T-1 (old)',
    'dependency-cycle T-2 (old)',
    'id-duplicate T-2 (old)',
  ]);
});

test('a task whose front matter is broken still holds its id', async () => {
  const base = {
    'tasks/1.md': taskFile('T-1', 'Dig'),
    'tasks/2.md': taskFile('T-2', 'Rake: paths'),
  };
  const outcome = await reviewFiles(base, { ...base, 'tasks/3.md': taskFile('T-2', 'Plant') });
  expect(marks(outcome)).toEqual(['id-duplicate tasks/3.md:2:5']);
});

describe('an old merge conflict', () => {
  const conflict = (ours, theirs) => ['<<<<<<< HEAD', ours, '=======', theirs, '>>>>>>> main'];
  const PLANT = conflict('- [x] Plant the pears', '- [ ] Plant the pears');
  const base = { 'TODO.md': lines('- [ ] Dig', ...PLANT) };

  test('stays old when it moves or is edited', async () => {
    const edited = conflict('- [x] Plant the pears', '- [ ] Plant the pears today');
    expect(await review(base, { 'TODO.md': lines(...edited, '- [ ] Dig') })).toEqual([
      'merge-conflict (old)',
    ]);
  });

  test('does not excuse another that takes its place', async () => {
    const head = lines(
      '- [ ] Dig',
      ...conflict('- [ ] Water', '- [x] Water'),
      '- [x] Plant the pears',
    );
    expect(await review(base, { 'TODO.md': head })).toEqual(['merge-conflict']);
  });

  test('excuses only a dependency on an id that it may hide', async () => {
    const table = (needs) => ({
      'TASKS.md': lines(
        '| ID | Task | Status | Depends on |',
        '| - | - | - | - |',
        `| T-1 | Dig | Open | ${needs} |`,
        '',
        ...conflict('| T-2 | Plant | Open | |', '| T-2 | Plant | Done | |'),
      ),
    });
    const rules = async (needs) =>
      (await checkFiles(table(needs))).findings.map(({ rule }) => rule);
    expect(await rules('T-2')).toEqual(['merge-conflict']);
    expect(await rules('T-9')).toEqual(['dependency-unknown', 'merge-conflict']);
  });
});

describe('a list that moves', () => {
  const list = open('T001 Dig', 'T002 Plant', 'T002 Water');
  const feature = (folder) => ({ [`${folder}/spec.md`]: '# Beds\n', [`${folder}/tasks.md`]: list });

  test.each([
    ['out of its format', feature('specs/001-beds'), feature('specs/beds')],
    ['into another format', { 'TODO.md': list }, feature('specs/001-beds')],
    ['to a name that no format knows', { 'TODO.md': list }, { 'notes/spring.md': list }],
  ])('%s keeps its tasks and its old findings', async (_, base, head) => {
    const outcome = await reviewFiles(base, head);
    expect(verdicts(outcome)).toEqual(['id-duplicate T002 (old)']);
    expect(outcome.lists.map(({ event }) => event.kind)).toEqual(['moved']);
    expect(changesOf(outcome)).toEqual([]);
  });

  test('is still checked when every line of it changes too', async () => {
    const base = { '.kiro/specs/beds/tasks.md': open('1. Dig', '2. Plant', '3. Water') };
    const head = {
      '.kiro/specs/beds/old.md': lines('- [x] 2. Dig', '- [x] 3. Plant', '- [x] 3. Water'),
    };
    expect(await review(base, head)).toEqual(['id-duplicate 3']);
  });
});
