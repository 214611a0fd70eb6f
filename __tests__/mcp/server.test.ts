import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { backlog } from '../support/boards.js';
import { CLI, NODE, tempFolder, tempRepository, writeFiles } from '../support/cli.js';

const inApp = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`app/${path}`, text]));
const repository = tempRepository({
  'TODO.md': '- [ ] Outside\n',
  ...inApp(
    backlog(
      { number: 1 },
      { number: 2, dependencies: ['TASK-1'], priority: 'high' },
      { number: 2.1, parent_task_id: 'TASK-2' },
    ),
  ),
});
const client = new Client({ name: 'test', version: '0' });
const protocolErrors = [];

const call = (name, args = {}) => client.callTool({ name: `tasklint_${name}`, arguments: args });
async function answer(name, args) {
  const { structuredContent, content, isError } = await call(name, args);
  if (isError) throw new Error(content[0].text);
  return structuredContent;
}

async function connect(cwd, options) {
  const other = new Client({ name: 'test', version: '0' }, options);
  await other.connect(new StdioClientTransport({ command: NODE, args: [CLI, 'mcp'], cwd }));
  return other;
}

beforeAll(async () => {
  const cwd = join(repository.folder, 'app');
  symlinkSync(join(repository.folder, 'TODO.md'), join(cwd, 'TASKS.md'));
  writeFiles(repository.folder, {
    'TODO.md': '- [x] Outside\n',
    ...inApp(backlog({ number: 3, due_date: 'soon' })),
  });
  client.onerror = (error) => protocolErrors.push(error);
  await client.connect(new StdioClientTransport({ command: NODE, args: [CLI, 'mcp'], cwd }));
  // Listing the tools makes the client validate each answer against its schema.
  await client.listTools();
});
afterAll(() => client.close());
afterEach(() => expect(protocolErrors).toEqual([]));

test('offers seven typed, read-only tools', async () => {
  const { tools } = await client.listTools();
  expect(tools.map(({ name }) => name)).toEqual(
    ['check', 'diff', 'status', 'list_tasks', 'get_task', 'next_id', 'explain_rule'].map(
      (name) => `tasklint_${name}`,
    ),
  );
  for (const tool of tools)
    expect(tool).toMatchObject({
      annotations: { readOnlyHint: true },
      outputSchema: { type: 'object' },
    });
  expect(tools[1].inputSchema.properties.base.description).toContain('git ref');
});

test('no schema names a dialect, which some clients would refuse', async () => {
  expect(JSON.stringify(await client.listTools())).not.toContain('$schema');
});

test('a client that speaks only the protocol of 2026-07-28 is served', async () => {
  const pinned = await connect(repository.folder, {
    versionNegotiation: { mode: { pin: '2026-07-28' } },
  });
  const result = await pinned.callTool({ name: 'tasklint_list_tasks', arguments: { limit: 1 } });
  await pinned.close();
  expect(result.structuredContent.tasks).toHaveLength(1);
});

test('every tool that reads tasks names a broken configuration', async () => {
  const broken = { '.github/tasklint.yml': 'rules:\n  id-duplicat: error\n' };
  const { folder } = tempRepository({ ...backlog({ number: 1 }), ...broken });
  const other = await connect(folder);
  const textOf = async (name, args = {}) =>
    (await other.callTool({ name: `tasklint_${name}`, arguments: args })).content[0].text;
  const texts = [await textOf('get_task', { id: 'TASK-1' })];
  for (const name of ['check', 'diff', 'status', 'list_tasks', 'next_id'])
    texts.push(await textOf(name));
  writeFiles(folder, { '.github/tasklint.yml': 'rules: {}\n' });
  const onceRepaired = await textOf('next_id');
  await other.close();

  for (const text of texts) expect(text).toMatch(/\.github\/tasklint\.yml.*id-duplicat/);
  expect(onceRepaired).toMatch(/tasklint\.yml:2 on the base branch: .*id-duplicat/);
});

test('where there is no task file, check and list_tasks name a near miss', async () => {
  writeFiles(repository.folder, { 'app/notes/plan.md': '- [ ] Weigh crates\n' });
  const notes = [expect.stringMatching(/^Looked for/), expect.stringContaining('notes/plan.md')];
  for (const tool of ['check', 'list_tasks']) {
    expect(await answer(tool, { paths: ['notes'] })).toMatchObject({ notes });
  }
});

test('check and diff give the verdict, for this folder alone', async () => {
  const findings = [{ rule: 'date-invalid', path: 'backlog/tasks/task-3 - Job-3.md' }];
  expect(await answer('check')).toMatchObject({ conclusion: 'failure', findings });
  expect(await answer('diff')).toMatchObject({
    summary: '1 new error',
    findings,
    changes: [{ kind: 'added', task: 'TASK-3' }],
  });
});

test('diff gives the other values that changed, and whole lists', async () => {
  const { folder } = tempRepository(backlog({ number: 1, labels: ['shed'] }));
  writeFiles(folder, { ...backlog({ number: 1 }), 'TODO.md': '- [ ] Weigh crates\n' });
  const other = await connect(folder);
  const { structuredContent } = await other.callTool({ name: 'tasklint_diff', arguments: {} });
  await other.close();
  expect(structuredContent).toMatchObject({
    details: [{ task: 'TASK-1', field: 'tags', from: 'shed', to: null }],
    lists: [{ kind: 'added', path: 'TODO.md', done: 0, total: 1 }],
  });
});

test("diff gives the reviewer's brief, and the evidence behind it", async () => {
  const { folder } = tempRepository({ 'TODO.md': '- [ ] T001 Fix tax.ts\n', 'tax.ts': '' });
  writeFiles(folder, { 'TODO.md': '- [x] T001 Fix tax.ts\n', 'cart.ts': '' });
  const other = await connect(folder);
  const { structuredContent } = await other.callTool({ name: 'tasklint_diff', arguments: {} });
  await other.close();
  expect(structuredContent).toMatchObject({
    summary: 'no problems, 1 thing to look at',
    brief: ['Look at T001 Fix tax.ts: done, but `tax.ts` is not in this change'],
    evidence: [{ task: 'T001', files: [{ path: 'tax.ts', state: 'unchanged' }] }],
  });
});

test('tasks are listed in pages, and filtered', async () => {
  const ids = ({ tasks }) => tasks.map(({ id }) => id);
  const first = await answer('list_tasks', { limit: 3 });
  const second = await answer('list_tasks', { offset: first.nextOffset });
  expect([ids(first), ids(second), first.total, second.nextOffset]).toEqual([
    ['TASK-1', 'TASK-2', 'TASK-2.1'],
    ['TASK-3'],
    4,
    null,
  ]);
  expect(ids(await answer('list_tasks', { ready: true }))).not.toContain('TASK-2');
  expect(ids(await answer('list_tasks', { status: 'Done' }))).toEqual([]);
});

test('open work is listed first, in small pages, and the status has true totals', async () => {
  const finished = Array.from(
    { length: 40 },
    (_, index) => `- [x] T${100 + index} Pack ${index}\n`,
  );
  const { folder } = tempRepository({
    'a/TODO.md': finished.join(''),
    'b/TODO.md': finished.join('').replaceAll('[x]', '[ ]'),
  });
  const other = await connect(folder);
  await other.listTools();
  const ask = async (name, args = {}) =>
    (await other.callTool({ name: `tasklint_${name}`, arguments: args })).structuredContent;
  const listing = await ask('list_tasks');
  const status = await ask('status');
  const everything = await ask('status', { all: true, since: '7d' });
  await other.close();

  expect(listing).toMatchObject({ total: 80, open: 40, nextOffset: 25 });
  expect(listing.tasks.map(({ done }) => done)).toEqual(Array(25).fill(false));
  expect(status).toMatchObject({
    summary: '1 list in use: 0 of 40 tasks done. Not shown without "all": 1 finished list.',
    lists: [{ path: 'b/TODO.md', ready: 40 }],
    nextOffset: 10,
  });
  expect(status.ready).toHaveLength(10);
  expect(everything.totals).toEqual({ lists: 2, active: 0, blocked: 0, ready: 40, changes: 80 });
});

test('a task and a rule are explained', async () => {
  expect(await answer('get_task', { id: 'task-2' })).toMatchObject({
    title: 'Job 2',
    priority: 'high',
    waitsFor: ['TASK-1'],
    subtasks: [{ id: 'TASK-2.1' }],
    findings: [],
  });
  expect((await answer('explain_rule', { id: 'date-invalid' })).documentation).toContain(
    '2026-02-30',
  );
});

test.each([
  ['check', { paths: ['../TODO.md'] }, 'lies outside'],
  ['check', { paths: ['../absent.md'] }, 'lies outside'],
  ['list_tasks', { paths: ['TASKS.md'] }, 'lies outside'],
  ['get_task', { id: 'Outside', path: repository.folder }, 'lies outside'],
  ['get_task', { id: 'TASK-33' }, 'Did you mean TASK-3?'],
  ['diff', { base: 'nope' }, 'git knows no commit'],
  ['list_tasks', { limit: 0 }, 'limit'],
])('%s refuses %j', async (name, args, reason) => {
  await expect(answer(name, args)).rejects.toThrow(reason);
});

test('a task comes with its state, text and board', async () => {
  expect(await answer('get_task', { id: 'task-2' })).toMatchObject({
    state: 'todo',
    archived: false,
    board: 'Shop',
    text: expect.stringContaining('priority: high'),
  });
});

test('the next id is free in the working tree and on the base branch', async () => {
  const path = 'backlog';
  expect(await answer('next_id', { path })).toEqual({ id: 'TASK-4', board: 'Shop' });
  expect(await answer('next_id', { path, prefix: 'task-2.' })).toMatchObject({ id: 'TASK-2.2' });
  await expect(answer('next_id', { path, prefix: 'BUG' })).rejects.toThrow('"TASK-"');

  const other = join(tempFolder(), 'other');
  repository.git('worktree', 'add', '-b', 'ahead', other);
  writeFiles(other, inApp(backlog({ number: 7 })));
  repository.git('-C', other, 'add', '--all');
  repository.git('-C', other, 'commit', '--message', 'Add a task');
  expect(await answer('next_id', { path, base: 'ahead' })).toMatchObject({ id: 'TASK-8' });
});
