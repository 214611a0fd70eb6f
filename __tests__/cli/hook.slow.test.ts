import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { backlog, CONFIG } from '../support/boards.js';
import { CLI, NODE, tasklint, tempFolder, tempRepository, writeFiles } from '../support/cli.js';

const CLEAN = { 'TODO.md': '- [ ] T001 Pack\n' };
const BROKEN = { 'TODO.md': '- [ ] T001 Pack\n- [ ] T001 Ship\n' };
const SILENCE = { status: 0, stdout: '', stderr: '' };

function afterEdit(edit = BROKEN, base = CLEAN) {
  const { folder } = tempRepository(base);
  writeFiles(folder, edit);
  return folder;
}
const stop = (folder, event, args = []) =>
  tasklint(folder, ['hook', ...args], { input: JSON.stringify(event) });
const newTurn = { session_id: 'one', stop_hook_active: false };
const reasonOf = ({ stdout }) => (stdout ? JSON.parse(stdout).reason : null);

const told = expect.stringMatching(/TODO\.md:2:7 error T001: .* such as T002\. \[id-duplicate\]/);
const block = { decision: 'block', reason: told };
const withFlag = (fields) => (cwd, again) => ({ ...fields, cwd, stop_hook_active: again });
const PROTOCOLS = {
  claude: {
    settings: '.claude/settings.json',
    command: ({ hooks }) => hooks.Stop[0].hooks[0].command,
    event: withFlag({ session_id: 'a', hook_event_name: 'Stop' }),
    reply: block,
  },
  codex: {
    settings: '.codex/hooks.json',
    command: ({ hooks }) => hooks.Stop[0].hooks[0].command,
    event: withFlag({ session_id: 'a', turn_id: '1', last_assistant_message: 'Done.' }),
    reply: block,
  },
  gemini: {
    settings: '.gemini/settings.json',
    command: ({ hooks }) => hooks.AfterAgent[0].hooks[0].command,
    event: withFlag({ session_id: 'a', hook_event_name: 'AfterAgent' }),
    reply: block,
  },
  copilot: {
    settings: '.github/hooks/tasklint.json',
    command: ({ hooks }) => hooks.agentStop[0].bash,
    event: withFlag({ sessionId: 'a' }),
    reply: block,
  },
  cursor: {
    settings: '.cursor/hooks.json',
    command: ({ hooks }) => hooks.stop[0].command,
    event: (cwd, again) => ({ conversation_id: 'a', workspace_roots: [cwd], loop_count: +again }),
    reply: { followup_message: told },
  },
};

test.each(Object.entries(PROTOCOLS))('%s is sent back once by what init writes', (name, agent) => {
  const folder = afterEdit();
  expect(tasklint(folder, ['init', '--hook', name]).status).toBe(0);
  const command = agent.command(JSON.parse(readFileSync(join(folder, agent.settings), 'utf8')));
  const args = command.replace('npx --no tasklint ', '').split(' ');
  const play = (again) =>
    tasklint(tempFolder(), args, { input: JSON.stringify(agent.event(folder, again)) });

  const first = play(false);
  expect([first.status, JSON.parse(first.stdout)]).toEqual([0, agent.reply]);
  expect(first.stdout).not.toMatch(/suppress|disable/i);
  expect(play(true)).toEqual(SILENCE);
  writeFiles(folder, CLEAN);
  expect(play(false)).toEqual(SILENCE);
});

test('an error is repeated in a later turn, and a warning is told once a session', () => {
  const broken = afterEdit();
  expect([1, 2].map(() => reasonOf(stop(broken, newTurn)))).toEqual([told, told]);

  const archived = { number: 1, title: 'Fax', folder: 'archive/tasks' };
  const folder = afterEdit(backlog({ number: 1 }), backlog(archived));
  const warning = expect.stringContaining('1 new warning');
  const turns = [newTurn, newTurn, { ...newTurn, session_id: 'two' }];
  expect(turns.map((event) => reasonOf(stop(folder, event)))).toEqual([warning, null, warning]);
});

describe('an agent with no loop guard', () => {
  const event = { session_id: 'one', hook_event_name: 'Stop' };

  test('is let go the second time, even with a new error', () => {
    const folder = afterEdit();
    expect(reasonOf(stop(folder, event))).toEqual(told);
    writeFiles(folder, { 'TODO.md': '- [ ] T001 Pack\n- [ ] T002 Ship\n- [ ] T002 Wrap\n' });
    expect(stop(folder, event)).toEqual(SILENCE);
    expect(reasonOf(stop(folder, event))).toContain('T002');
    expect([stop(folder, event), stop(folder, event)]).toEqual([SILENCE, SILENCE]);
  });

  test('is let go if the hook cannot remember', () => {
    const folder = afterEdit();
    mkdirSync(join(folder, '.git/tasklint-hook.json'));
    expect(stop(folder, event)).toEqual(SILENCE);
    expect(reasonOf(stop(folder, newTurn))).toEqual(told);
  });
});

test.each([
  ['an old error', () => afterEdit({ 'a.txt': '' }, BROKEN), newTurn, []],
  ['no git', () => tempFolder(BROKEN), newTurn, []],
  ['an aborted turn', afterEdit, { loop_count: 0, status: 'aborted' }, ['--agent', 'cursor']],
  ['a folder that is gone', afterEdit, { ...newTurn, cwd: '/absent' }, []],
  ['a broken configuration', () => afterEdit(BROKEN, { [CONFIG]: 'nope: 1' }), newTurn, []],
  ['an unknown flag', afterEdit, newTurn, ['--nope']],
  ['an unknown agent', afterEdit, newTurn, ['--agent', 'nope']],
  ['an unknown base', afterEdit, newTurn, ['--base', 'nope']],
])('with %s the agent may stop', (_, folder, event, args) => {
  expect(stop(folder(), event, args)).toMatchObject({ status: 0, stdout: '' });
});

test('what the branch has committed counts, and so does a configuration that it breaks', () => {
  const { folder, git, commit } = tempRepository(CLEAN);
  git('switch', '-c', 'work');
  commit({ ...BROKEN, [CONFIG]: 'nope: 1\n' });
  const reason = reasonOf(stop(folder, newTurn));
  expect(reason).toEqual(told);
  expect(reason).toContain('[config-invalid]');
});

test.each([
  ['nothing', ''],
  ['an event', JSON.stringify(newTurn)],
  ['no JSON', '{"session'],
])('standard input that stays open after %s does not hang it', async (_, input) => {
  const child = spawn(NODE, [CLI, 'hook'], { cwd: afterEdit() });
  child.stdin.write(input);
  const [stdout, [status]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
  child.stdin.destroy();
  expect([status, JSON.parse(stdout)]).toEqual([0, block]);
});

describe('init --hook', () => {
  const SETTINGS = '.claude/settings.json';
  const init = (folder, ...args) => tasklint(folder, ['init', '--hook', 'claude', ...args]);
  const read = (folder) => readFileSync(join(folder, SETTINGS), 'utf8');

  test('keeps the settings and their layout, and changes nothing the second time', () => {
    const own = { hooks: [{ type: 'command', command: 'make lint' }] };
    const settings = { model: 'x', hooks: { Stop: [own], PreToolUse: [own] } };
    const folder = tempFolder({
      [SETTINGS]: JSON.stringify(settings, null, '\t').replaceAll('\n', '\r\n'),
    });
    init(folder);
    const written = read(folder);
    expect(JSON.parse(written)).toEqual({
      model: 'x',
      hooks: { Stop: [own, expect.anything()], PreToolUse: [own] },
    });
    expect(written).toMatch(/^\{\r\n\t"model"/);
    expect(init(folder)).toMatchObject({ status: 0, stdout: expect.stringContaining('Kept') });
    expect([read(folder), readdirSync(folder)]).toEqual([written, ['.claude']]);
  });

  test.each(['{ // mine\n}', '[]', '{"hooks": []}', '{"hooks": {"Stop": {}}}'])(
    'leaves %j alone, and prints the lines to add',
    (content) => {
      const folder = tempFolder({ [SETTINGS]: content });
      const { status, stdout, stderr } = init(folder, '--workflow');
      expect([status, read(folder), readdirSync(folder)]).toEqual([2, content, ['.claude']]);
      expect(JSON.parse(stdout).hooks.Stop).toHaveLength(1);
      expect(stderr).toContain(SETTINGS);
    },
  );
});
