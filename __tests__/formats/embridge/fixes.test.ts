import { rules as ownRules } from '../../../src/formats/embridge/rules/index.js';
import { starter } from '../../../src/formats/embridge/starter.js';
import { fixFiles, tasksOf } from '../../support/engine.js';
import { bare, plan, spotsIn } from './support.js';

test.each([
  ['-[x] B', '- [x] B'],
  ['-\tB', '- B'],
  ['007. B', '7. B'],
  ['  + [ ] B', '  - [ ] B'],
  ['10) [x] B', '10. [x] B'],
  ['- [] B', '- [ ] B'],
  ['- [ x]B', '- [x] B'],
  ['-   [X] B', '- [X] B'],
  ['tags: a,b, c', 'tags: "a, b, c"'],
  ['tags: a, b , id: 1', 'tags: "a, b", id: 1'],
  ['status:todo prio: 1 id: a', 'status:todo, prio: 1, id: a'],
  ['tags: "a, b"  id: 1', 'tags: "a, b", id: 1'],
])('%j becomes %j', async (wrong, right) => {
  expect(await fixFiles(plan('- A', wrong))).toEqual(plan('- A', right));
  expect(await spotsIn(plan('- A', right))).toEqual([]);
});

test.each([
  ['<!-- format: embridge 0.2.1, example.com -->', '<!-- format: Embridge v0.2.1, example.com -->'],
  ['<!-- syntax: mode: Blank Lines -->', '<!-- syntax: mode: blank-lines -->'],
])('%j becomes %j', async (wrong, right) => {
  expect(await fixFiles(bare('- A', wrong))).toEqual(bare('- A', right));
  expect(await spotsIn(bare('- A', right))).toEqual([]);
});

test.each([
  '-5 degrees',
  '- [-] B',
  'prio: high, soon',
  'tags: a, due next week',
  'note: waiting on: legal',
  'status: waiting for the due: date',
  'tags: "a, id: 1',
  'tags: "a" b',
])('%j is reported but left to its author', async (line) => {
  expect(await spotsIn(plan('- A', line))).toHaveLength(1);
  expect(await fixFiles(plan('- A', line))).toEqual(plan('- A', line));
});

describe('the starter', () => {
  test('has no findings, even with every rule on', async () => {
    const rules = ownRules.map(({ id }) => `${id}: error`).join(', ');
    const files = starter({ path: 'docs/plan.md', prefix: 'shop' }, undefined);
    expect(await spotsIn({ ...files, '.github/tasklint.yml': `rules: { ${rules} }` })).toEqual([]);
    expect((await tasksOf(files)).map(({ key, at }) => `${at.path} ${key}`)).toEqual([
      'docs/plan.md shop-1',
      'docs/plan.md shop-2',
    ]);
  });

  test('refuses a prefix that gives no id', () => {
    expect(() => starter({ prefix: 'a, b' }, undefined)).toThrow('"a, b"');
  });
});
