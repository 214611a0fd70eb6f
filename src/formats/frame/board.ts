import type { Board, FileTree, State, Task, TextFile } from '../../model/index.js';
import type { Actor } from './parse/actors.js';
import type { Inbox } from './parse/inbox.js';
import type { Item } from './parse/item.js';
import type { SizeLimits, Project } from './parse/project.js';
import type { Track } from './parse/track.js';
import type { SectionName } from './recognise/layout.js';

interface BoxMeaning {
  readonly status: string;
  readonly state: State;
  readonly section: SectionName;
}

export const TODO: BoxMeaning = { status: 'todo', state: 'todo', section: 'Backlog' };

/** frame reads any other box as `todo`. */
export const BOXES: ReadonlyMap<string, BoxMeaning> = new Map([
  ['[ ]', TODO],
  ['[>]', { status: 'active', state: 'active', section: 'Backlog' }],
  ['[-]', { status: 'blocked', state: 'blocked', section: 'Backlog' }],
  ['[~]', { status: 'parked', state: 'blocked', section: 'Parked' }],
  ['[x]', { status: 'done', state: 'done', section: 'Done' }],
]);

/** A task that frame loads. The board also has a placeholder for each one that it does not. */
export interface FrameTask extends Task {
  readonly item: Item;
  readonly section: SectionName | null;
}

export interface FrameBoard extends Board {
  readonly folder: string;
  /** Null for track files that have no project. The rules that span files then report nothing. */
  readonly project: Project | null;
  /** Where `ref` and `spec` paths start. Null if that is not known. */
  readonly root: string | null;
  readonly limits: SizeLimits;
  readonly liveTracks: readonly Track[];
  readonly liveTasks: readonly FrameTask[];
  /** Done archives and archived tracks. */
  readonly archives: readonly Track[];
  /** Files in `tracks/` that the roster leaves out. */
  readonly unlisted: readonly TextFile[];
  readonly inbox: Inbox | null;
  readonly actors: readonly Actor[];
  /** Files that belong to one working copy. */
  readonly localPaths: readonly string[];
  readonly tree: Pick<FileTree, 'exists' | 'paths'>;
}

export function isLoaded(task: Task): task is FrameTask {
  return !task.unreadable;
}

export function archivedTasks(board: FrameBoard): FrameTask[] {
  return board.tasks.filter(isLoaded).filter((task) => task.retired);
}
