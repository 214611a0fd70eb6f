import type { ListedTask } from '../engine/index.js';
import { statusLabel, type State, type Task } from '../model/index.js';
import { shorten } from '../text/wording.js';
import { terminalTitle } from './excerpts.js';
import { oneLine } from './inert.js';
import { widthOf } from './text.js';

export interface TaskEntry {
  readonly id: string | null;
  readonly title: string;
  readonly status: string | null;
  readonly done: boolean;
  readonly path: string;
  readonly line: number;
  readonly format: string;
  readonly ready: boolean;
  readonly state: State | null;
  readonly tags: readonly string[];
  readonly archived: boolean;
  readonly board: string;
}

/** A task in the JSON of `tasklint list`. Its fields are promised for good. */
export function toTaskEntry({ task, format, ready, archived, board }: ListedTask): TaskEntry {
  const { id, title, status, done, state, tags, at } = task;
  const { path, line } = at;
  return {
    id: id?.text ?? null,
    title,
    status: status?.text ?? null,
    done,
    path,
    line,
    format,
    ready,
    state,
    tags,
    archived,
    board: board.name,
  };
}

export function renderTaskTable(tasks: readonly ListedTask[]): string {
  return alignColumns(
    tasks.map(({ task, board, archived }) => [
      task.done ? '[x]' : '[ ]',
      board.isFeature ? shorten(board.name, 40) : '',
      shorten(task.id?.text ?? '', 30),
      describeStatus(task, archived),
      terminalTitle(task.title, 60),
      shorten(task.tags.map((tag) => `#${tag}`).join(' '), 40),
      `${task.at.path}:${task.at.line}`,
    ]),
  );
}

function describeStatus(task: Task, isArchived: boolean): string {
  const status = shorten(statusLabel(task) ?? '', 30);
  if (isArchived) return `${status} (archived)`.trim();
  return task.shelved ? `${status} (shelved)` : status;
}

export function alignColumns(table: readonly (readonly string[])[]): string {
  const rows = table.map((row) => row.map(oneLine));
  const widths = (rows[0] ?? []).map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, widthOf(row[column] ?? '')), 0),
  );
  const pad = (cell: string, column: number): string =>
    widths[column] ? cell + ' '.repeat(widths[column] - widthOf(cell) + 2) : '';
  return rows.map((row) => row.map(pad).join('').trimEnd()).join('\n');
}
