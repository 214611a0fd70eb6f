import { review } from '../../src/engine/index.js';
import { headline, renderMarkdown, renderSarif, toReport } from '../../src/reporters/index.js';
import { BACKLOG, backlogTask, CONFIG, todo } from '../support/action.js';
import { reviewFiles, snapshotOf } from '../support/engine.js';

const SETTINGS = {
  [CONFIG]: "rules: { policy/task-removed: error }\npolicy: { agents: ['agent-*'] }\n",
};
const ITEMS = ['[ ] T001 Weigh crates', '[ ] T002 Print labels', '[ ] T003 Sort pears'];
const BASE = { ...SETTINGS, 'TODO.md': todo(...ITEMS) };
const DESCOPED = { ...BASE, 'TODO.md': todo(...ITEMS.slice(0, 2)) };
const LINE = '/tasklint accept policy/task-removed Pears are out of season';

/** `saw` has the base and the head that were reviewed, if those were earlier ones. */
const submitted = (body, { by = 'lead', saw, ...rest } = {}) => ({
  author: { name: by, bot: by.endsWith('[bot]') },
  hasWriteAccess: true,
  editor: null,
  body,
  isOfHead: saw === undefined,
  reviewedChange: async () => saw && { base: snapshotOf(saw.base), head: snapshotOf(saw.head) },
  ...rest,
});
const judged = (reviews, head = DESCOPED, base = BASE) =>
  review({ base: snapshotOf(base), head: snapshotOf(head), reviews });
const markdownOf = (outcome) => renderMarkdown(outcome, { title: 'Task lists' });

test('the line that the comment offers passes the check once it has a reason, and each output says whose', async () => {
  const blocked = await judged([]);
  const [offered] = /^\/tasklint .*$/m.exec(markdownOf(blocked));
  expect(toReport(blocked).findings).toMatchObject([{ blocking: true, accepted: null }]);
  expect((await judged([submitted(offered)])).conclusion).toBe('failure');

  const outcome = await judged([submitted(offered.replace('REASON', 'Out of season'))]);
  expect(toReport(outcome)).toMatchObject({
    conclusion: 'success',
    findings: [{ blocking: false, accepted: { by: 'lead', reason: 'Out of season' } }],
    notes: [],
  });
  expect(headline(outcome)).toBe('passed with 1 accepted finding');
  expect(markdownOf(outcome)).toMatch(/`lead`.*`policy\/task-removed`: Out of season\n\n- .*T003/);
  expect(markdownOf(outcome)).not.toMatch(/\/tasklint|not blocking/);
  expect(JSON.parse(await renderSarif(outcome)).runs[0].results[0].suppressions).toEqual([
    { kind: 'external', justification: 'Accepted by lead: Out of season' },
  ]);
});

test('no line is offered where no review could be read, as in tasklint diff', async () => {
  expect(markdownOf(await reviewFiles(BASE, DESCOPED))).not.toContain('/tasklint');
});

test('a reason cannot mention, link or mark up', async () => {
  const outcome = await judged([submitted(`${LINE} @all, #12 <img>`)]);
  expect(markdownOf(outcome)).toContain('season `@all, #12 <img>`');
});

test('other rules still block', async () => {
  const head = { ...BASE, 'TODO.md': todo(...ITEMS.slice(0, 2), '[ ] T002 Ship') };
  const { findings } = await judged([submitted(LINE)], head);
  expect(findings.filter(({ blocking }) => blocking)).toMatchObject([{ rule: 'id-duplicate' }]);
});

test.each([
  ['among other text', `Fine by me.\r\n${LINE}\r\nThanks`],
  ['below a quote', `> Why remove it?\n\n${LINE}`],
  ['below a fence', `\`\`\`\n> x\n\`\`\`\n${LINE}`],
])('a line %s is a command', async (_, body) => {
  const { findings } = await judged([submitted(body)]);
  expect(findings[0].accepted).toEqual({ by: 'lead', reason: 'Pears are out of season' });
});

test.each([
  ['quoted', `> ${LINE}`],
  ['that continues a quote', `> It says:\n${LINE}`],
  ['in a fence', `\`\`\`\n${LINE}\n\`\`\``],
  ['in a fence with blank lines', `~~~text\n\n${LINE}\n\n~~~`],
  ['indented as code', `Like so:\n\n    ${LINE}`],
  ['in a code span', `Try \`this:\n${LINE}\` next`],
  ['in an HTML comment', `<!--\n\n${LINE}\n\n-->`],
  ['within a sentence', `Do not write ${LINE}`],
])('a line %s is none', async (_, body) => {
  expect(await judged([submitted(body)])).toMatchObject({ conclusion: 'failure', notes: [] });
});

test.each([
  ['no reason', '/tasklint accept policy/task-removed', {}, 'Give the reason'],
  ['no rule', '/tasklint accept', {}, 'Write: /tasklint accept RULE REASON'],
  ['another verb', LINE.replace('accept', 'allow'), {}, 'Write: /tasklint accept'],
  ['an unknown rule', LINE.replace('policy/', ''), {}, 'Did you mean policy/task-removed?'],
  ['a rule of validity', '/tasklint accept id-duplicate Fine', {}, 'Only a policy/ rule'],
  ['agent-completed', '/tasklint accept policy/agent-completed Fine', {}, 'needs an approval'],
  ['a reader as author', LINE, { hasWriteAccess: false }, 'with write access'],
  ['a bot as author', LINE, { by: 'helper[bot]' }, 'A bot or an agent cannot'],
  ['an agent as author', LINE, { by: 'Agent-7' }, 'A bot or an agent cannot'],
  ["another's edit", LINE, { editor: 'agent-7' }, 'last edited by agent-7'],
])('a line with %s is answered', async (_, body, options, answer) => {
  expect(await judged([submitted(body, options)])).toMatchObject({
    conclusion: 'failure',
    notes: [expect.stringContaining(answer)],
  });
});

test('an answer goes once its reader has tried again', async () => {
  const reviews = [submitted('/tasklint accept'), submitted(LINE, { editor: 'lead' })];
  expect(await judged(reviews)).toMatchObject({ conclusion: 'success', notes: [] });
});

test('a change cannot take its agent off the list in order to accept', async () => {
  const head = { ...DESCOPED, [CONFIG]: 'rules: { policy/task-removed: error }\n' };
  expect((await judged([submitted(LINE, { by: 'agent-7' })], head)).conclusion).toBe('failure');
});

describe('at a later commit', () => {
  const earlier = (head, base = BASE) => submitted(LINE, { saw: { base, head } });
  const blocking = ({ findings }) =>
    findings.filter((each) => each.blocking).map(({ task }) => task);

  test("it holds while the finding's file is unchanged", async () => {
    const outcome = await judged([earlier(DESCOPED)], { ...DESCOPED, 'src/a.js': '' });
    expect(outcome).toMatchObject({ conclusion: 'success', notes: [] });
  });

  test('it ends when that file changes, and a note says so until it is given again', async () => {
    const head = { ...BASE, 'TODO.md': todo(ITEMS[0]) };
    const outcome = await judged([earlier(DESCOPED)], head);
    expect(blocking(outcome)).toEqual(['T002', 'T003']);
    expect(outcome.notes).toEqual([expect.stringMatching(/^lead accepted .* since: TODO\.md\.$/)]);
    const again = await judged([earlier(DESCOPED), submitted(LINE)], head);
    expect(again).toMatchObject({ conclusion: 'success', notes: [] });
  });

  test('it ends if the reviewed commit is gone', async () => {
    expect(blocking(await judged([submitted(LINE, { saw: null })]))).toEqual(['T003']);
  });

  test('it covers a deleted file, but none that is deleted later or came later', async () => {
    const board = (...numbers) =>
      Object.assign(
        { ...SETTINGS, ...BACKLOG },
        ...numbers.map((number) => backlogTask(number, { title: `Job${number}` })),
      );
    const acceptance = earlier(board(1, 3, 5, 6, 7), board(1, 2, 3, 5, 6, 7));
    const outcome = await judged([acceptance], board(1, 5, 6, 7), board(1, 2, 3, 4, 5, 6, 7));
    expect(blocking(outcome)).toEqual(['TASK-3', 'TASK-4']);
  });

  test('it ends when a list that was renamed changes', async () => {
    const items = [...ITEMS, '[ ] T004 Wash the trays', '[ ] T005 Book the van'];
    const base = { ...SETTINGS, 'TODO.md': todo(...items) };
    const renamed = (kept) => ({ ...SETTINGS, 'TASKS.md': todo(...items.slice(0, kept)) });
    const reviews = [earlier(renamed(4), base)];
    expect(blocking(await judged(reviews, renamed(4), base))).toEqual([]);
    expect(blocking(await judged(reviews, renamed(3), base))).toEqual(['T004', 'T005']);
  });
});
