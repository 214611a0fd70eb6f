import type { ChangeContext, Location } from '../../../model/index.js';
import { certainMatch } from '../../../text/nearest.js';
import { isLive, STATUSES } from '../board.js';
import type { AtriumBoard, AtriumTask, LiveTask, LogEntry } from '../board.js';
import {
  entriesMissingFrom,
  isRestore,
  isUndelete,
  LOG_CAPACITY,
  stepOf,
} from '../parse/activity-log.js';
import type { Step } from '../parse/activity-log.js';

/** A task that a change brings to a status, perhaps in several steps. */
export interface Move {
  readonly task: LiveTask;
  /** Null for an added task. */
  readonly from: string | null;
  readonly to: string;
  /** Where its status is written. */
  readonly at: Location;
  /** The statuses that it went through, according to the log entries that the change adds. */
  readonly steps: readonly Step[];
  /** The log may lack steps: it was rewound or cut short by Atrium, or has unreadable entries. */
  readonly mayLackSteps: boolean;
}

export function movesOf(change: ChangeContext<AtriumBoard> | null): Move[] {
  return (change?.pairs ?? []).flatMap(({ before, after }) =>
    isLive(after) ? (moveOf(before, after) ?? []) : [],
  );
}

function moveOf(before: AtriumTask | null, task: LiveTask): Move | null {
  const { status } = task;
  if (!status || !STATUSES.includes(status.text) || before?.unreadable) return null;
  if (task.toValidate.statuses?.length === 0) return null;
  // Fixing the spelling of a status moves nothing.
  const from = before?.status
    ? (certainMatch(before.status.text, STATUSES) ?? before.status.text)
    : null;
  if (from === status.text) return null;

  const { log } = task.record;
  const oldLog = before?.record?.log;
  const added = addedEntries(before, task);
  const steps = added.flatMap((entry) => stepOf(entry) ?? []);
  const isUndeleted = !oldLog && log.entries.some(isUndelete);
  if (isUndeleted && steps.length === 0) return null;

  const mayLackSteps =
    isUndeleted ||
    added.some(isRestore) ||
    added.length >= LOG_CAPACITY ||
    log.malformed.length > (oldLog?.malformed.length ?? 0);
  return { task, from, to: status.text, at: status.at, steps, mayLackSteps };
}

/** The log entries that a change adds. A task that comes back from the trash brings older ones. */
export function addedEntries(before: AtriumTask | null, { record: { log } }: LiveTask): LogEntry[] {
  const oldLog = before?.record?.log;
  if (oldLog === log) return [];
  return oldLog
    ? entriesMissingFrom(oldLog, log)
    : log.entries.slice(log.entries.findLastIndex(isUndelete) + 1);
}

/** Whether the log lacks a step to this status, although it is complete enough to show one. */
export function lacksStep({ steps, mayLackSteps }: Move, status: string): boolean {
  return !mayLackSteps && !steps.some((step) => step.status === status);
}
