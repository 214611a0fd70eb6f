import type { Rule } from '../../../model/index.js';
import { count, quote, subject } from '../../../text/wording.js';
import { isLive, STATUSES } from '../board.js';
import type { ActivityLog, AtriumBoard, LogEntry } from '../board.js';
import { entriesMissingFrom, isRestore, LOG_CAPACITY } from '../parse/activity-log.js';
import { lacksStep, movesOf } from './moves.js';
import { atriumTask, marking } from './examples.js';

export const activityLogMalformed: Rule<AtriumBoard> = {
  id: 'atrium/activity-log-malformed',
  description: 'The activity log is not a list of entries with a timestamp and an action.',
  why: "The task's history cannot be shown, or checked against its status.",
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    wrong: marking('2026-03-01T09:00:00.000Z', atriumTask(), 'yesterday'),
    right: atriumTask(),
  },
  *check({ board }) {
    for (const task of board.tasks.filter(isLive)) {
      for (const { at, reason } of task.record.log.malformed) {
        yield { task, at, value: reason, message: `${subject(task)}: ${reason}` };
      }
    }
  },
};

const COMMENTED = 'Comment added by maintainer';

export const activityLogRewritten: Rule<AtriumBoard> = {
  id: 'atrium/activity-log-rewritten',
  description: 'A change alters or drops entries of the activity log.',
  why: 'The log is the record of who did what, and Atrium only adds to it.',
  severity: 'warning',
  tags: ['workflow'],
  examples: {
    base: atriumTask({ log: [COMMENTED] }),
    wrong: marking('activity_log', atriumTask()),
    right: atriumTask({ log: [COMMENTED, 'Comment added by Agent'] }),
  },
  *check({ change }) {
    for (const { before, after: task } of change?.pairs ?? []) {
      if (!before?.record || !isLive(task)) continue;
      const { log } = task.record;
      const lost = lostEntries(before.record.log, log);
      if (!lost[0]) continue;
      yield {
        task,
        at: log.at ?? task.at,
        message: `${subject(task)}: this change alters or drops ${count(lost.length, 'log entry', 'log entries')}, starting with ${quote(lost[0].action)}. Restore the log, and only add to it.`,
      };
    }
  },
};

function lostEntries(before: ActivityLog, after: ActivityLog): LogEntry[] {
  // `activity-log-malformed` reports an entry that was made unreadable.
  if (before === after || after.malformed.length > before.malformed.length) return [];
  if (entriesMissingFrom(before, after).some(isRestore)) return [];
  const lost = entriesMissingFrom(after, before);
  const isFull = after.entries.length + after.malformed.length >= LOG_CAPACITY;
  return isFull ? lost.filter((entry, index) => entry !== before.entries[index]) : lost;
}

export const statusChangeUnlogged: Rule<AtriumBoard> = {
  id: 'atrium/status-change-unlogged',
  description: 'A status changes with no entry for it in the activity log.',
  why: "The file was edited by hand, so nobody is on record for the move and Atrium's own checks did not run.",
  severity: 'warning',
  tags: ['workflow'],
  examples: {
    base: atriumTask(),
    wrong: atriumTask({ fields: { status: '«in_progress»' } }),
    right: atriumTask({
      fields: { status: 'in_progress' },
      log: ['Status changed to IN PROGRESS by Agent'],
    }),
  },
  *check({ change }) {
    for (const move of movesOf(change)) {
      const { task, from, to, at } = move;
      // Atrium does not show a task with an unknown status, so it can only be corrected by hand,
      // which leaves no log entry.
      if (from === null || !STATUSES.includes(from) || !lacksStep(move, to)) continue;
      const message = `${subject(task)} went from ${from} to ${to} with no entry in its activity log. Change the status through Atrium.`;
      yield { task, at, value: to, message };
    }
  },
};
