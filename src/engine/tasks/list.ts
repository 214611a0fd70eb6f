import { UsageError, nameOf, unique, type Outcome, type Snapshot } from '../../model/index.js';
import { hasStatus, hasTag, isAssignedTo, plainName } from '../../rules/task-filters.js';
import { nearest } from '../../text/nearest.js';
import { didYouMean, quote, someOf } from '../../text/wording.js';
import { survey } from '../check.js';
import { formatNamed } from '../config/catalogue.js';
import type { CheckOptions } from '../options.js';
import { listedTasks, type ListedTask } from './listed.js';
import { hasUnreadParts, unreadFiles, type UnreadFile } from './unread.js';

const MOST_NAMED = 5;

/** Names are compared without regard to case, spaces and separators. */
export interface TaskFilter {
  readonly status?: string;
  readonly tag?: string;
  readonly assignee?: string;
  /** Only tasks in this format. */
  readonly inFormat?: string;
  /** The name or path of a list, or failing that, a part of its name. */
  readonly board?: string;
  readonly open?: boolean;
  readonly blocked?: boolean;
  readonly ready?: boolean;
}

export interface ListOptions extends CheckOptions, TaskFilter {
  /** Saves the time of running the rules, except on a board that could not be read in full. */
  readonly skipRules?: boolean;
}

export interface Listing {
  readonly tasks: readonly ListedTask[];
  /** The check of the same files. */
  readonly outcome: Outcome;
  readonly unread: readonly UnreadFile[];
}

export async function listTasks(snapshot: Snapshot, options: ListOptions = {}): Promise<Listing> {
  if (options.inFormat !== undefined) formatNamed(options.inFormat);
  const found = await survey(snapshot, options, options.skipRules ? hasUnreadParts : undefined);
  const files = new Set(found.outcome.files.map(({ path }) => path));
  const all = found.boards.flatMap((board) => listedTasks(board, files));
  const tasks = options.board === undefined ? all : onBoard(all, options.board);
  return {
    tasks: tasks.filter((listed) => passes(listed, options)),
    outcome: found.outcome,
    unread: unreadFiles(found),
  };
}

function passes(listed: ListedTask, filter: TaskFilter): boolean {
  const { task, format } = listed;
  const { status, tag, assignee, inFormat = format } = filter;
  return (
    (listed.open || !filter.open) &&
    (listed.blocked || !filter.blocked) &&
    (listed.ready || !filter.ready) &&
    format === inFormat &&
    (status === undefined || hasStatus(task, status)) &&
    (tag === undefined || hasTag(task, tag)) &&
    (assignee === undefined || isAssignedTo(task, assignee))
  );
}

function onBoard(tasks: readonly ListedTask[], name: string): readonly ListedTask[] {
  const wanted = plainName(name);
  const boards = unique(tasks.map(({ board }) => board));
  const exact = boards.filter((board) => [board.name, board.path].map(plainName).includes(wanted));
  const chosen = new Set(
    exact.length > 0 ? exact : boards.filter((board) => plainName(board.name).includes(wanted)),
  );
  if (chosen.size > 0 || boards.length === 0) return tasks.filter(({ board }) => chosen.has(board));
  const names = boards.map((board) => board.name);
  const hint = didYouMean(nearest(name, names)) || ` The lists are ${someOf(names, MOST_NAMED)}.`;
  throw new UsageError(`There is no list ${quote(name)}.${hint}`);
}

/**
 * The one task with this id, or with this title if it has no id. An archived task is chosen only if
 * no other matches.
 */
export function taskNamed(tasks: readonly ListedTask[], name: string): ListedTask {
  const wanted = name.trim().toLowerCase();
  const named = tasks.filter(({ task }) => nameOf(task).toLowerCase() === wanted);
  const current = named.filter(({ archived }) => !archived);
  const matches = current.length > 0 ? current : named;
  const [match, rival] = matches;
  if (!match) {
    const names = tasks.map(({ task }) => nameOf(task));
    throw new UsageError(`There is no task ${quote(name)}.${didYouMean(nearest(name, names))}`);
  }
  if (!rival) return match;
  const places = matches.map(({ path, task }) => `${path}:${task.at.line}`);
  const remedy = matches.every(({ path }) => path === match.path)
    ? 'Give each its own id.'
    : 'Give the path of one.';
  throw new UsageError(
    `${quote(name)} names the tasks at ${someOf(places, MOST_NAMED)}. ${remedy}`,
  );
}
