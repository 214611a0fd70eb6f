import { reviewFiles } from '../../support/engine.js';
import { board, doneBy } from './samples.js';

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
