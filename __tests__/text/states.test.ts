import { STATES } from '../../src/model/index.js';
import { stateOf } from '../../src/text/states.js';
import { ENGLISH } from '../../src/text/vocabulary/english.js';
import { TRANSLATIONS } from '../../src/text/vocabulary/translations.js';
import { changesOf, checkFiles, marks, reviewFiles, tasksOf } from '../support/engine.js';

test.each([
  ["Closed (won't fix)", 'dropped'],
  ['Closed as duplicate of T-3', 'dropped'],
  ['Resolved: not planned', 'dropped'],
  ['Done, pending review', 'review'],
  ['Pending review', 'review'],
  ['Ready to deploy', 'review'],
  ['Not started (blocked by T-2)', 'blocked'],
  ['In progress → Done', 'done'],
  ['Complete rewrite needed', null],
  ['Closed beta', null],
  ['Done except the tests', null],
  ['Open question', null],
  ['Ready for the auditors', null],
  ['Pending CI', null],
  ['Fixed in v2', 'done'],
  ['Merged PR #12', 'done'],
  ['Completed successfully', 'done'],
  ['Done (skipped 2 tests)', 'done'],
  ['Done. Removed the old table', 'done'],
  ['Planned for Q3', 'todo'],
  ['ready-for-dev', 'todo'],
  ['Waiting for the supplier', 'blocked'],
  ['❌ Done', null],
  ['erledigt am 3. Mai', 'done'],
  ['Neu schreiben', null],
  ['Termine\u0301', 'done'],
  ['Pendiente de revisión', 'review'],
  ['Готово к ревью', 'review'],
  ['已完成（5月）', 'done'],
  ['已完成2026/05/14', 'done'],
  ['완료', 'done'],
])('%s means %s', (status, state) => {
  expect(stateOf(status)).toBe(state);
});

test('every phrase of the vocabulary has one meaning, also with a note', () => {
  const wrong = [ENGLISH, ...TRANSLATIONS].flatMap(({ states }) =>
    STATES.flatMap((state) =>
      states[state].split('|').filter((phrase) => stateOf(`${phrase} (Ana)`) !== state),
    ),
  );
  expect(wrong).toEqual([]);
});

const tasksFile = (header, ...rows) => ({
  'TASKS.md': [header, '-|-|-', ...rows].map((cells) => `| ${cells} |\n`).join(''),
});

test('a note that changes what a status means is a change, and is shown', async () => {
  const withStatus = (status) => tasksFile('ID | Task | Status', `T-1 | Weigh | ${status}`);
  const outcome = await reviewFiles(withStatus('Closed'), withStatus("Closed (won't fix)"));
  expect(changesOf(outcome)).toEqual(["status T-1: Closed → Closed (won't fix)"]);
});

test("a team's own word for done does not make every status that starts with it done", async () => {
  const tasks = await tasksOf({
    '.github/tasklint.yml': 'files: [{ glob: TASKS.md, format: table, done: [Complete] }]',
    ...tasksFile('ID | Task | Status', '1 | a | Complete rewrite needed', '2 | b | Complete'),
  });
  expect(tasks.map(({ state }) => state)).toEqual([null, 'done']);
});

test.each([
  ['ID | Titel | Status', 'erledigt', 'offen', 'in Arbeit'],
  ['Nº | Tarea | Estado', 'Hecho', 'Pendiente', 'En curso'],
  ['N° | Tâche | État', 'Terminé', 'À faire', 'En cours'],
  ['ID | Tarefa | Situação', 'Concluído', 'A fazer', 'Em andamento'],
  ['№ | Задача | Статус', 'Готово', 'Не начато', 'В работе'],
  ['编号 | 任务 | 状态', '已完成', '待办', '进行中'],
  ['ID | タスク | ステータス', '完了', '未着手', '作業中'],
  ['번호 | 작업 | 상태', '완료', '할 일', '진행중'],
])('a table with the columns %s needs no configuration', async (header, ...statuses) => {
  const rows = statuses.map((status, index) => `B${index} | a${index} | ${status}`);
  const tasks = await tasksOf(tasksFile(header, ...rows));
  expect(tasks.map(({ state }) => state)).toEqual(['done', 'todo', 'active']);
  const repeated = await checkFiles(tasksFile(header, ...rows, `B2 | b | ${statuses[0]}`));
  expect(marks(repeated)).toEqual(['id-duplicate TASKS.md:6:3']);
});
