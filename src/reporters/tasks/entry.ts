import type { ListedTask, UnreadFile } from '../../engine/index.js';
import type { State } from '../../model/index.js';
import { someOf } from '../../text/wording.js';

const MOST_FILES_NAMED = 5;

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
  readonly assignee: string | null;
  readonly priority: string | null;
  readonly waitsFor: readonly string[];
}

/** A task in the JSON of `tasklint list`. Its fields are promised for good. */
export function toTaskEntry(listed: ListedTask): TaskEntry {
  const { task, path, format, ready, archived, board, waitsFor } = listed;
  return {
    id: task.id?.text ?? null,
    title: task.title,
    status: task.status?.text ?? null,
    done: task.done,
    path,
    line: task.at.line,
    format,
    ready,
    state: task.state,
    tags: task.tags,
    archived,
    board: board.name,
    assignee: task.assignee?.text ?? null,
    priority: task.priority?.text ?? null,
    waitsFor,
  };
}

/** Sentences that name the files whose tasks are missing. */
export function describeUnread(unread: readonly UnreadFile[]): string[] {
  const named = (isReported: boolean): string =>
    someOf(
      unread.filter((file) => file.isReported === isReported).map(({ path }) => path),
      MOST_FILES_NAMED,
    );
  const [faulty, skipped] = [named(true), named(false)];
  return [
    faulty && `Some tasks in ${faulty} could not be read. "tasklint check" says why.`,
    skipped && `Skipped ${skipped}, which could not be read as tasks.`,
  ].filter(Boolean);
}
