import { renderMarkdown } from '../../src/reporters/index.js';
import { backlog, configured, taskList } from '../support/boards.js';
import { reviewFiles } from '../support/engine.js';

const range = (length) => Array.from({ length }, (_, index) => index + 1);
const render = async (base, head, options = {}) =>
  renderMarkdown(await reviewFiles(base, head), { title: 'Task lists', ...options });

test('gives the verdict, the rules that failed and then the task changes', async () => {
  const list = (...tasks) => ({ ...configured(), 'TaskList.md': taskList(...tasks) });
  const [login, logout] = [
    { id: 'SSH0001', title: 'Log in' },
    { id: 'SSH0002', title: 'Log out', priority: 'Top', after: ['SSH0001'] },
  ];
  const head = list({ ...login, status: 'Completed', rating: '4.5' }, logout, {
    id: 'SSH0003',
    title: 'Keys',
    after: ['SSH0010'],
  });
  const link = ({ line }) => `#L${line}`;
  expect(await render(list(login, logout), head, { commit: 'abc1234def', link })).toBe(
    `### ❌ Task lists: 1 new error

| Rule | Where | Problem |
| --- | --- | --- |
| \`dependency-unknown\` | [TaskList.md:36](#L36) | SSH0003 depends on SSH0010, which does not exist. Did you mean SSH0001? |

**Task changes:** 1 completed, 1 added · 1 of 3 done (was 0 of 2)

| Task | Status | Review rating |
| --- | --- | --- |
| [SSH0001](#L16) Log in | Planned → **Completed** | none → **4.5** |
| [SSH0003](#L31) Keys | added as Planned |  |

**Ready to start:** [SSH0002](#L24) Log out

<details><summary>1 older problem, not blocking</summary>

| Rule | Where | Problem |
| --- | --- | --- |
| \`priority-invalid\` | [TaskList.md:28](#L28) | SSH0002: priority "Top" is not allowed. Use Critical, High, Medium or Low. |

</details>

<sub>Checked 1 file at abc1234</sub>`,
  );
});

test('gives findings that read alike one row, and counts subtasks apart', async () => {
  const head = { 'TODO.md': '- [ ] T001 Pack\n  - [x] Fold\n- [ ] T001 Pack\n- [ ] T001 Pack\n' };
  const text = await render({ 'TODO.md': '- [ ] T001 Pack\n  - [ ] Fold\n' }, head);
  expect(text).toContain('2 new errors');
  expect(text).toContain('| `id-duplicate` | TODO.md:3, 4 |');
  expect(text).toContain('**Task changes:** 2 duplicated, 1 subtask completed ·');
});

test('leaves out empty parts', async () => {
  expect(await render({}, {})).toBe('### ✅ Task lists: no task files changed');
});

test('moving 150 tasks to an archive is one line', async () => {
  const board = (folder) =>
    backlog(...range(150).map((number) => ({ number, status: 'Done', folder })));
  expect((await render(board('tasks'), board('completed'))).split('\n\n')).toEqual([
    '### ✅ Task lists: no problems',
    '**Task changes:** 150 archived · 150 of 150 done',
    '<sub>Checked 150 files</sub>',
  ]);
});

test('lists the suppressions that a change adds', async () => {
  const head = { 'TODO.md': '<!-- tasklint-disable-file id-duplicate -->\n- [ ] Ship\n' };
  expect(await render({}, head)).toContain(
    '**1 suppression added**\n\n- TODO.md:1 silences `id-duplicate` in the whole file',
  );
});

test.each([1000, 8000, 65_000])(
  'keeps within %i bytes, at whole rows and with true totals',
  async (maxBytes) => {
    const head = {
      'TODO.md': range(2001)
        .map((n) => `- [ ] T001 日本語の仕事 ${n}\n`)
        .join(''),
    };
    const text = await render({ 'TODO.md': '- [ ] Pack\n' }, head, { maxBytes });
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(maxBytes);
    expect(Buffer.byteLength(text)).toBeGreaterThan(maxBytes - 400);
    expect(text).toContain('2000 new errors');
    const rows = text.split('\n').filter((line) => line.startsWith('| `id-duplicate`'));
    expect(rows.every((row) => row.endsWith(' |'))).toBe(true);
    const listed = rows.flatMap((row) => row.split(' | ')[1].split(', '));
    expect(listed.length + Number(/… and (\d+) more/.exec(text)[1])).toBe(2000);
  },
);

describe('the graph', () => {
  const board = (status, size) =>
    backlog(
      { number: 1, status, title: 'Say "hi" <b>' },
      ...range(size).map((n) => ({ number: n + 1, dependencies: ['TASK-1'] })),
    );

  test('colours by status, and keeps labels text', async () => {
    const text = await render(board('To Do', 1), board('Done', 1), { graph: true });
    expect(text).toContain(
      't0["TASK#45;1 Say #34;hi#34; #60;b#62;<br>Done"]:::done\n  t1["TASK#45;2 Job 2<br>To Do"]:::planned\n  t0 --> t1',
    );
  });

  test('has at most 30 nodes, and says what it leaves out', async () => {
    const text = await render(board('To Do', 50), board('Done', 50), { graph: true });
    expect(text.match(/^ {2}t\d+\[/gm)).toHaveLength(30);
    expect(text).toContain('Shown: 30 of 51 tasks');
  });
});
