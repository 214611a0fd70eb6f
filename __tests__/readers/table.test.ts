import { scanHeaders } from '../../src/readers/table/headers.js';
import { cellIn, findColumns, readFullTables } from '../../src/readers/table/index.js';
import { surplusCells, withoutMarkup } from '../../src/readers/table/index.js';
import { readMarkdown } from '../../src/text/markdown/index.js';
import { fileOf } from '../text/markdown/whole-text.js';

const HEADER = ['| ID | Task |', '| --- | --- |'];

function tablesOf(...lines) {
  const file = fileOf(lines.join('\n'));
  return readFullTables(
    file,
    readMarkdown(file, (compute, input) => compute(input)),
  );
}

test('a column is found by its preferred name, whatever its case and markup', () => {
  const names = { id: ['id', '#'], title: ['task', 'description'], due: ['due'] };
  const columns = findColumns(['#', 'Description', '📝 **TASK**', '`Id`'], names);
  expect(Object.fromEntries(columns)).toEqual({ id: 3, title: 2 });
});

test('a cell serves one column only', () => {
  const columns = findColumns(['Task', 'Name'], { id: ['task'], title: ['task', 'name'] });
  expect(Object.fromEntries(columns)).toEqual({ id: 0, title: 1 });
});

test('headers are scanned with their headings, outside fences and comments', () => {
  const hidden = ['```', ...HEADER, '```', '<!--', ...HEADER, '-->'];
  const text = ['## Now', ...hidden, 'a \\| b | c', '-|-', '', ...HEADER].join('\n');
  expect([...scanHeaders(text)]).toMatchObject([
    { cells: ['a \\| b', 'c'], heading: '## Now' },
    { cells: ['ID', 'Task'], heading: null },
  ]);
});

test('rows without a header go with the table above, one entry for each run', () => {
  const [first, second] = tablesOf(
    ...[...HEADER, '| 1 | a |', '', '| 2 | b |', '| 3 | c |', '## Later', '| 4 | d |'],
    ...['', '```', '| 5 | e |', '```', 'A | B', '', ...HEADER, '| 6 | f |'],
  );
  const ids = ({ rows }) => rows.map(({ cells }) => cells[0].text).join();
  expect(first.cutOff.map((run) => [ids(run), run.isAdjacent])).toEqual([
    ['2,3', true],
    ['4', false],
  ]);
  expect(second.cutOff).toEqual([]);
});

test('below a table without outer pipes, a line is a row only with the right number of cells', () => {
  const [{ cutOff }] = tablesOf('ID | Task', '-|-', '1 | a', '', '2 | b', 'x | y | z');
  expect(cutOff.flatMap(({ rows }) => rows.map(({ line }) => line))).toEqual([5]);
});

test('cells are counted, and a dash or a missing cell holds no value', () => {
  const [table] = tablesOf(...HEADER, '| 1 | a \\| b |', '| 2 | — | c |', '| 3 |');
  expect(table.rows.map((row) => surplusCells(row, table))).toEqual([0, 1, -1]);
  expect(table.rows.map((row) => cellIn(row, 1)?.text ?? null)).toEqual(['a | b', null, null]);
});

test.each([
  ['**T-1**', 5],
  ['`T-1`', 4],
  ['[T-1](t1.md)', 4],
  ['T-1', 3],
])('the id in %s keeps its place', (cell, column) => {
  const [{ rows }] = tablesOf(...HEADER, `| ${cell} | a |`);
  expect(withoutMarkup(rows[0].cells[0])).toMatchObject({ text: 'T-1', at: { column } });
});
