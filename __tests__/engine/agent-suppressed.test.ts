import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG, todo } from '../support/action.js';
import { marks, reviewFiles, ROOT } from '../support/engine.js';

const AGENTS = 'policy: { agents: [Copilot] }\n';
const ITEMS = ['[ ] T001 Weigh crates', '[ ] T002 Print labels'];
const SOUND = todo(...ITEMS);
const REPEATED = todo(...ITEMS, '[ ] T002 Sort pears');
const ALL_OFF = '<!-- tasklint-disable-file -->\n';

const judged = (after, { before = SOUND, config = AGENTS, ...people } = {}) =>
  reviewFiles(
    { [CONFIG]: config, 'TODO.md': before },
    { [CONFIG]: config, 'TODO.md': after },
    { authors: ['Copilot'], ...people },
  );

test.each([
  [ALL_OFF + REPEATED, '1:1'],
  [`<!-- tasklint-disable id-duplicate, policy/agent-suppressed -->\n${REPEATED}`, '1:1'],
  [todo(...ITEMS, '[ ] T002 Sort pears <!-- tasklint-disable-line id-duplicate -->'), '5:23'],
])('an agent hides its error: %j', async (text, place) => {
  const { findings } = await judged(text);
  const own = findings.filter(({ rule }) => rule === 'policy/agent-suppressed');
  expect(marks({ findings: own })).toEqual([`policy/agent-suppressed TODO.md:${place}`]);
  expect(own[0]).toMatchObject({ severity: 'warning', new: true });
  expect(own[0].message).toMatch(/Copilot.*hides 1 error: id-duplicate on line [56]\./);
});

test.each([
  ['a person is the author', { authors: ['lead'] }],
  ['a person has approved', { approvers: ['lead'] }],
  ['policy.agents is not set', { config: 'fail-on: new-errors\n', authors: ['helper[bot]'] }],
  ['the suppression was there before', { before: ALL_OFF + SOUND }],
  ['it hides only a warning', { config: `${AGENTS}rules: { id-duplicate: warning }\n` }],
])('nothing is reported if %s', async (_, options) => {
  expect(marks(await judged(ALL_OFF + REPEATED, options))).toEqual([]);
});

test("a bot's approval does not clear it, and it does not need policy/agent-completed", async () => {
  const config = `${AGENTS}rules: { policy/agent-completed: off }\n`;
  const outcome = await judged(ALL_OFF + REPEATED, { config, approvers: ['helper[bot]'] });
  expect(marks(outcome)).toEqual(['policy/agent-suppressed TODO.md:1:1']);
});

test("the policy page's configuration for a team with agents blocks it", async () => {
  const page = readFileSync(join(ROOT, 'docs/policy.md'), 'utf8');
  const [, config] = /^## A team with agents\n[^]*?```yaml\n([^]*?)```/m.exec(page);
  expect(await judged(ALL_OFF + REPEATED, { config })).toMatchObject({
    conclusion: 'failure',
    findings: [{ rule: 'policy/agent-suppressed', blocking: true }],
  });
});
