import { reviewFiles } from '../../support/engine.js';
import { board, doneBy, rulesOf, STARTED } from './samples.js';

const BY_LOG = ['warning atrium/agent-marked-done 4'];
const BY_AUTHOR = ['warning policy/agent-completed 4'];
const PERSON = { authors: ['developer'] };
const BOT = { authors: ['builder[bot]'] };

async function finish(log, people, configuration = '') {
  const settings = { '.github/tasklint.yml': configuration };
  const base = { ...settings, ...board({ status: 'review' }) };
  const head = { ...settings, ...board({ status: 'done', log }) };
  const { findings } = await reviewFiles(base, head, people);
  return findings.map(({ severity, rule, line }) => `${severity} ${rule} ${line}`);
}

test.each([
  [[doneBy('Agent')], BY_LOG],
  [[doneBy('agent:builder')], BY_LOG],
  [['Status changed to DONE by Agent (batch)'], BY_LOG],
  [['Status changed from review to done by Agent-API'], BY_LOG],
  [[doneBy('Claude')], BY_LOG],
  [[doneBy('claude-code')], BY_LOG],
  [[doneBy('Gemini CLI')], BY_LOG],
  [[doneBy('Claude Dupont')], []],
  [[doneBy('agentina')], []],
  [[doneBy('Agent'), doneBy('maintainer')], []],
  [[doneBy('maintainer'), 'Comment added by Agent'], []],
])('a person commits the log %j', async (log, findings) => {
  expect(await finish(log, PERSON)).toEqual(findings);
});

test("an agent's change gets one finding, whoever the log names", async () => {
  expect(await finish([doneBy('Agent')], BOT)).toEqual(BY_AUTHOR);
  expect(await finish([doneBy('maintainer')], BOT)).toEqual(BY_AUTHOR);
});

test.each([PERSON, BOT])("a person's approval clears a change by %j", async (people) => {
  expect(await finish([doneBy('Agent')], { ...people, approvers: ['maintainer'] })).toEqual([]);
});

test("a bot's approval does not", async () => {
  expect(await finish([doneBy('Agent')], { ...PERSON, approvers: ['review[bot]'] })).toEqual(
    BY_LOG,
  );
});

test('where authors are not judged, as in a merge queue, neither is the log', async () => {
  expect(await finish([doneBy('Agent')], {})).toEqual([]);
});

test('with the policy off, the log alone decides', async () => {
  const off = 'rules: { policy/agent-completed: off }';
  expect(await finish([doneBy('Agent')], BOT, off)).toEqual(BY_LOG);
  expect(await finish([doneBy('maintainer')], BOT, off)).toEqual([]);
  expect(await finish([doneBy('Agent')], { ...BOT, approvers: ['maintainer'] }, off)).toEqual([]);
});

test('atrium.agents replaces the default names', async () => {
  const names = 'atrium: { agents: [builder*] }';
  expect(await finish([doneBy('Builder 2')], PERSON, names)).toEqual(BY_LOG);
  expect(await finish([doneBy('Agent')], PERSON, names)).toEqual([]);
});

describe('a task in progress with Agent-FE', () => {
  const held = { status: 'in_progress', assignee: 'Agent-FE' };
  const reassigned = (actor) => `assignee changed from Agent-FE to Codex by ${actor}`;
  const TAKEN = ['atrium/task-taken-over'];

  test.each([
    [{ assignee: 'Codex' }, TAKEN],
    [{ assignee: 'Codex', log: [reassigned('Codex')] }, TAKEN],
    [{ assignee: 'Codex', log: [reassigned('maintainer')] }, []],
    [
      { assignee: 'Codex', log: ['Status changed from in_progress to todo by Agent-FE', STARTED] },
      [],
    ],
    [{ assignee: 'maintainer' }, []],
    [{ assignee: 'agent-fe' }, []],
    [{ assignee: 'null' }, []],
  ])('and then %j gives %j', async (after, rules) => {
    expect(rulesOf(await reviewFiles(board(held), board({ ...held, ...after })))).toEqual(rules);
  });
});

describe('leaving waiting_input', () => {
  const ASKED = 'Approval requested by Agent: Which one?';
  const answered = (actor) => `Approval "a1" answered with "by mail" by ${actor}`;
  const LEFT = ['atrium/agent-left-waiting'];

  test.each([
    ['waiting_input', [STARTED], LEFT],
    ['waiting_input', [answered('Claude')], LEFT],
    ['waiting_input', [answered('maintainer')], []],
    ['waiting_input', [], ['atrium/status-change-unlogged']],
    ['in_progress', [ASKED, STARTED], LEFT],
    ['in_progress', [ASKED, answered('maintainer'), STARTED], []],
  ])('from %s by %j gives %j', async (status, log, rules) => {
    const outcome = await reviewFiles(board({ status }), board({ status: 'in_progress', log }));
    expect(rulesOf(outcome)).toEqual(rules);
  });
});
