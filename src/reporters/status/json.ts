import type { ListStatus } from '../../engine/index.js';
import { toReport, type Report } from '../report.js';
import { toTaskEntry, type TaskEntry } from '../tasks/entry.js';
import { notesOf, sectionsOf, sortLists, type Overview, type Section } from './overview.js';

export interface ListEntry extends Record<Section['key'] | 'done' | 'total', number> {
  readonly name: string;
  readonly path: string;
  readonly format: string;
  readonly archived: boolean;
  readonly changed: string | null;
}

export interface StatusReport extends Record<Section['key'], readonly TaskEntry[]> {
  readonly version: 1;
  readonly lists: readonly ListEntry[];
  /** Only with `--since`. Null if the history is not there to compare with. */
  readonly changes?: Report['changes'] | null;
  readonly notes: readonly string[];
}

/** The JSON of `tasklint status`, with every list. Its fields are promised for good. */
export function toStatusReport(overview: Overview): StatusReport {
  const { since } = overview;
  const lists = sortLists(overview.lists);
  const { active, blocked, ready } = sectionsOf(lists);
  return {
    version: 1,
    lists: lists.map(toListEntry),
    active: active.tasks.map(toTaskEntry),
    blocked: blocked.tasks.map(toTaskEntry),
    ready: ready.tasks.map(toTaskEntry),
    ...(since && { changes: since.review && toReport(since.review).changes }),
    notes: notesOf(overview),
  };
}

function toListEntry(list: ListStatus): ListEntry {
  const { name, path, format, stage, done, total, active, blocked, ready, changed } = list;
  return {
    name,
    path,
    format,
    archived: stage === 'archived',
    done,
    total,
    active: active.length,
    blocked: blocked.length,
    ready: ready.length,
    changed,
  };
}
