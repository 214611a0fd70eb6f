import type { Location, Problem, Rule } from '../../../model/index.js';
import { taskList } from '../../../rules/examples.js';
import { misreadRule } from '../../../rules/factories/misread.js';
import { lineOf, locateLine } from '../../../text/locate.js';
import type { TaskList } from '../board.js';
import { isBlank, type Source } from '../parse/source.js';
import type { TaskTable } from '../parse/tables.js';
import { bold, COMPLETED_SECTIONS, keyOf, LABELS, type Column } from '../settings/labels.js';
import { genericWith, tableWith } from './examples.js';

/** TaskValidator takes these columns by position. */
const COLUMN_ORDER: readonly Column[] = ['id', 'description', 'status', 'priority'];
const EXACT_LABELS = [
  ...[LABELS.description, LABELS.status, LABELS.priority, LABELS.rating, LABELS.dependencies],
  ...[LABELS.kpis, LABELS.errorHandling, ...COMPLETED_SECTIONS],
];

const savedFile = misreadRule({
  id: 'tasklist/tool-misreads',
  tool: 'TaskValidator',
  quirks: ['crlf', 'cr', 'utf-16le', 'utf-16be', 'no-break-space'],
  examples: {
    given: genericWith('tasklist/tool-misreads', 'warning'),
    wrong: taskList('## Current Tasks', '', '«ID | Description»', '--- | ---', 'SSH0001 | Log in'),
    right: tableWith(['| SSH0001 | Log in | Planned |']),
  },
});

export const toolMisreads: Rule<TaskList> = {
  ...savedFile,
  description: 'The file is saved or laid out in a way that TaskValidator misreads.',
  *check(context) {
    const { board } = context;
    if (board.tasks.length === 0) return;
    yield* savedFile.check?.(context) ?? [];
    // A file usually repeats its layout for every task, so each kind of misreading is reported
    // once.
    const seen = new Set<Problem['value']>();
    for (const problem of layoutProblems(board)) {
      if (!seen.has(problem.value)) yield problem;
      seen.add(problem.value);
    }
  },
};

function misread(at: Location, found: string, hint: string): Problem {
  return { at, value: found, message: `${found}, which TaskValidator misreads. ${hint}` };
}

function* layoutProblems({ source, outline }: TaskList): Iterable<Problem> {
  for (const table of outline.tables) yield* tableProblems(source, table);

  for (const { whole, subtasks } of outline.blocks) {
    for (const name of EXACT_LABELS) {
      const label = whole.marks.get(keyOf(name));
      if (!label) continue;
      if (label.at.column > 1) {
        yield misread(
          label.at,
          'A label is indented',
          'Put a blank line above it, and start the line with it.',
        );
      }
      if (label.text === name) continue;
      yield misread(label.at, 'A label is in another letter case', `Write ${bold(name)}.`);
    }
    for (const { form, id, at } of subtasks) {
      if (form !== 'checkbox' || !id) continue;
      const text = lineOf(source.file, at.line);
      const rest = text.slice(id.at.endColumn - 1);
      if (/^\] +$/.test(rest)) yield misread(at, "A space follows a checkbox's id", 'Remove it.');
      if (text.slice(0, id.at.column - 1).endsWith('\\[')) {
        const hint = 'Remove the backslashes, and exclude the file from your formatter.';
        yield misread(at, "The brackets of a checkbox's id are escaped", hint);
      }
    }
  }
  for (const { name } of outline.references.definitions) {
    if (!lineOf(source.file, name.at.line).endsWith(' ')) continue;
    yield misread(name.at, "A space follows a reference's heading", 'Remove it.');
  }
}

function* tableProblems({ file }: Source, table: TaskTable): Iterable<Problem> {
  const { title, heading, header, columns, lines } = table;
  if (!header || lines.length === 0) return;
  const on = (line: number, found: string, hint: string): Problem =>
    misread(locateLine(file, line), found, hint);

  if (heading.line === 1 && file.quirks.some(({ kind }) => kind === 'bom')) {
    yield on(1, 'A byte-order mark comes before this heading', 'Save the file without one.');
  }
  if (lineOf(file, heading.line).trimEnd() !== `## ${title}`) {
    yield on(heading.line, "A table's heading is not in the exact form", `Write "## ${title}".`);
  } else if (header.line !== heading.line + 2) {
    const hint = 'Leave one blank line between them, and nothing else.';
    yield on(header.line, 'A table is not two lines below its heading', hint);
  }
  if (COLUMN_ORDER.some((column, index) => (columns.get(column) ?? index) !== index)) {
    const hint = 'Start with ID, Description, Status and Priority.';
    yield on(header.line, "A table's columns are in another order", hint);
  }
  if (!lineOf(file, header.line).startsWith('|')) {
    yield on(header.line, 'A table has no outer pipes', 'Start and end each row with |.');
  } else if (/^\| *:|^\| *-+:/.test(lineOf(file, header.line + 1))) {
    yield on(header.line + 1, 'A table has alignment marks', 'Remove the colons.');
  }
  for (const { line, cells } of lines) {
    if (isBlank(file, line - 1)) yield on(line, 'A blank line splits a table', 'Remove it.');
    if (cells.every(({ text }) => text === '')) yield on(line, 'A row is empty', 'Remove it.');
    if (cells.slice(0, COLUMN_ORDER.length - 1).some(({ text }) => text.includes('|'))) {
      yield on(line, 'A cell holds an escaped pipe', 'Write &#124; instead.');
    }
  }
}
