import type { Files, Rule, RuleLevels } from '../../model/index.js';
import { configuration } from '../../rules/examples.js';

const HEADER = ['| ID | Task | Status |', '| --- | --- | --- |'];
const tasksFile = (...lines: string[]): Files => ({ 'TASKS.md': lines.join('\n') });

export const cellCount: Rule = {
  id: 'table/cell-count',
  description: 'A row has more or fewer cells than its header.',
  why: 'Its values land in the wrong columns, and GitHub drops the cells that are left over.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    wrong: tasksFile(...HEADER, '«| T-1 | Accept a|b in a filter | Done |»'),
    right: tasksFile(...HEADER, '| T-1 | Accept a\\|b in a filter | Done |'),
  },
};

const rowOutside: Rule = {
  id: 'table/row-outside',
  description: 'Rows are cut off from their header, or the header starts no table.',
  why: 'GitHub shows them as a paragraph full of pipes.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    wrong: tasksFile(...HEADER, '| T-1 | Log in | Done |', '', '«| T-2 | Log out | To do |»'),
    right: tasksFile(...HEADER, '| T-1 | Log in | Done |', '| T-2 | Log out | To do |'),
  },
};

const twoTables = (first: string, second: string): Files =>
  tasksFile(
    ...[...HEADER, `| T-1 | Log in | ${first} |`, '', '## This week', ''],
    ...[...HEADER, `| T-1 | Log in | ${second} |`],
  );

const statusConflict: Rule = {
  id: 'table/status-conflict',
  description:
    'A row has another status than its id has in a second table, or in the task file that it links.',
  why: 'One place was updated and the other was not, so what people believe depends on where they look.',
  severity: 'warning',
  tags: ['fields'],
  examples: { wrong: twoTables('Done', '«In progress»'), right: twoTables('Done', 'Done') },
};

const columnMissing: Rule = {
  id: 'table/column-missing',
  description: 'A file lacks a table of tasks, or a column that its `files` entry names.',
  why: 'What is not found is not checked, and the check would pass without a word.',
  severity: 'warning',
  tags: ['structure', 'project'],
  examples: {
    given: configuration('files: [{ glob: TASKS.md, format: table, fields: { title: Aufgabe } }]'),
    wrong: tasksFile('«| ID | Aufgaben | Status |»', '| --- | --- | --- |'),
    right: tasksFile('| ID | Aufgabe | Status |', '| --- | --- | --- |'),
  },
};

export const rules: readonly Rule[] = [cellCount, rowOutside, statusConflict, columnMissing];

/** `status-invalid` has nothing to check until a `files` entry lists `statuses`. */
export const sharedRules: RuleLevels = {
  'id-duplicate': 'error',
  'status-invalid': 'error',
  'dependency-unknown': 'warning',
  'dependency-cycle': 'error',
  'fence-unclosed': 'warning',
};
