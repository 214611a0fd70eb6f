import { reviewFiles } from '../support/engine.js';
import { boardOf, FORMAT_NAMES, WRITERS } from '../support/writers.js';

const repeats = ({ findings }) => findings.filter(({ rule }) => rule === 'title-duplicate');
const list = (...lines) => ({ 'TODO.md': `${lines.join('\n')}\n` });
const TITLE = 'Print a label for each crate';

test.each(FORMAT_NAMES)(
  '%s: an added task that repeats an open one is reported',
  async (format) => {
    const base = [{ number: 1, title: TITLE }];
    const head = [...base, { number: 2, title: TITLE }, { number: 3 }];
    const outcome = await reviewFiles(boardOf(format, base), boardOf(format, head));
    expect(repeats(outcome)).toMatchObject([{ task: WRITERS[format].idOf(2), severity: 'notice' }]);
  },
);

test.each([
  [1, `${TITLE.toUpperCase()}.`],
  [1, `${TITLE} (again)`],
  [1, `${TITLE} per FR-002 (missing)`],
  [0, `${TITLE} of pears`],
  [0, `${TITLE} per customer`],
  [0, 'Print a label for each bin'],
])('there are %i repeats in %j', async (amount, title) => {
  const first = `- [ ] T001 ${TITLE}`;
  const outcome = await reviewFiles(list(first), list(first, `- [ ] T002 ${title}`));
  expect(repeats(outcome)).toHaveLength(amount);
});

test.each([
  ['the first is done', [`- [x] T001 ${TITLE}`], [`- [ ] T002 ${TITLE}`]],
  ['the second is done', [`- [ ] T001 ${TITLE}`], [`- [x] T002 ${TITLE}`]],
  ['both are new', ['- [ ] T001 Start'], [`- [ ] T002 ${TITLE}`, `- [ ] T003 ${TITLE}`]],
  [
    'they are under different tasks',
    ['- [ ] T001 Pears', `  - [ ] T002 ${TITLE}`],
    ['- [ ] T003 Plums', `  - [ ] T004 ${TITLE}`],
  ],
  [
    'a short title is in another section',
    ['## Cart', '- [ ] T001 Write tests'],
    ['## Search', '- [ ] T002 Write tests'],
  ],
  [
    'the list uses the title as a stock step',
    [`- [x] T001 ${TITLE}`, `- [ ] T002 ${TITLE}`],
    [`- [ ] T003 ${TITLE}`],
  ],
])('there is no repeat where %s', async (_, before, added) => {
  expect(repeats(await reviewFiles(list(...before), list(...before, ...added)))).toEqual([]);
});

test('a task that the base branch has meanwhile added under another id is repeated too', async () => {
  const first = '- [ ] T001 Weigh the crates';
  const outcome = await reviewFiles(list(first), list(first, `- [ ] T003 ${TITLE}`), {
    tip: list(`- [ ] T002 ${TITLE}`, first),
  });
  expect(repeats(outcome).map(({ message }) => message)).toEqual([
    `T003 repeats T002, "${TITLE}", which the base branch has meanwhile added. Remove it, or say in its title how it differs.`,
  ]);
});

test('a stock step under another numbered section is no repeat', async () => {
  const change = (...lines) => ({ 'openspec/changes/press/tasks.md': lines.join('\n') });
  const first = ['## 1. Press', `- [ ] 1.1 ${TITLE}`];
  const outcome = await reviewFiles(
    change(...first),
    change(...first, '## 2. Bottle', `- [ ] 2.1 ${TITLE}`),
  );
  expect(repeats(outcome)).toEqual([]);
});
