import {
  boxes,
  declareFormat,
  frontMatter,
  sections,
  table,
} from '../../src/formats/declaration/index.js';
import { FORMATS } from '../../src/formats/index.js';
import { nameOf } from '../../src/model/index.js';
import { changesOf, checkFiles, marks, reviewFiles, tasksOf } from '../support/engine.js';

const NAMES = { fields: { id: 'ref', status: 'stage' }, statuses: ['new'], done: ['packed'] };
const SAMPLE = { path: 'crates/list.md', lines: ['- [ ] Weigh'] };

/** For each shape: its files, given the id and whether it is done of each task. */
const SHAPES = {
  boxes: [
    boxes(),
    (tasks) => ({
      'crates/list.md': tasks
        .map(([id, done], at) => `- [${done ? 'x' : ' '}] ${id} Job ${at}`)
        .join('\n'),
    }),
  ],
  sections: [
    sections({ id: /T-\d+/, status: 'Stage', done: ['packed'] }),
    (tasks) => ({
      'crates/list.md': tasks
        .map(([id, done], at) => `## ${id}: Job ${at}\n\n**Stage:** ${done ? 'packed' : 'new'}\n`)
        .join('\n'),
    }),
  ],
  table: [
    table(NAMES),
    (tasks) => ({
      'crates/list.md': [
        '| Ref | Task | Stage |',
        '| --- | --- | --- |',
        ...tasks.map(([id, done], at) => `| ${id} | Job ${at} | ${done ? 'packed' : 'new'} |`),
      ].join('\n'),
    }),
  ],
  'front matter': [
    frontMatter(NAMES),
    (tasks) =>
      Object.fromEntries(
        tasks.map(([id, done], at) => [
          `crates/job${at}.md`,
          `---\nref: ${id}\ntitle: Job ${at}\nstage: ${done ? 'packed' : 'new'}\n---\n`,
        ]),
      ),
  ],
};

const declared = (shape, more) =>
  declareFormat({
    name: 'crates',
    title: 'Crates',
    places: [{ path: /^crates\/[^/]+\.md$/ }],
    shape,
    starter: SAMPLE,
    ...more,
  });

describe.each(Object.entries(SHAPES))('a format declared as %s', (_, [shape, write]) => {
  beforeAll(() => FORMATS.unshift(declared(shape, { sharedRules: { 'id-duplicate': 'warning' } })));
  afterAll(() => FORMATS.shift());
  const open = write([
    ['T-1', false],
    ['T-2', false],
  ]);

  test('reads its tasks where it says they are, and nowhere else', async () => {
    const tasks = await tasksOf({
      ...write([
        ['T-1', true],
        ['T-2', false],
      ]),
      'other/list.md': '- [ ] T-9 No',
    });
    expect(tasks.map((task) => [nameOf(task), task.state])).toEqual([
      ['T-1', 'done'],
      ['T-2', 'todo'],
    ]);
  });

  test('reports a change with the whole board in view', async () => {
    const outcome = await reviewFiles(
      open,
      write([
        ['T-1', true],
        ['T-2', false],
      ]),
    );
    expect(changesOf(outcome)).toEqual([expect.stringMatching(/^status T-1: /)]);
    expect([outcome.lists[0].tally, marks(outcome)]).toMatchObject([{ done: 1, total: 2 }, []]);
  });

  test('has the rules of its shape, at its own levels', async () => {
    const { findings, files } = await checkFiles(
      write([
        ['T-1', false],
        ['T-1', false],
      ]),
    );
    expect(findings).toMatchObject([{ rule: 'id-duplicate', severity: 'warning' }]);
    expect(files[0].format).toBe('crates');
  });
});

test('the starter is the sample, and only at a path that the format takes', async () => {
  const { starter } = await declared(boxes()).load.starter();
  expect(starter({ path: 'crates/a.md' })).toEqual({ 'crates/a.md': '- [ ] Weigh\n' });
  expect(() => starter({ path: 'a.md' })).toThrow('Give a path such as crates/list.md');
  expect(() => starter({ prefix: 'T' })).toThrow('--prefix does not apply');
});
