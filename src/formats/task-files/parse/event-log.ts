import type { Task, TextFile } from '../../../model/index.js';
import { readStatus } from '../../../readers/status.js';
import { locateLine } from '../../../text/locate.js';

interface LogEvent {
  readonly wp_id?: unknown;
  readonly to_lane?: unknown;
  readonly at?: unknown;
}

/**
 * spec-kitty keeps each work package's status in a log, with one JSON object on each line. The
 * latest move counts. A package that has not moved keeps the lane in its file, or else is planned.
 */
export function withLoggedStatuses(tasks: readonly Task[], log: TextFile): readonly Task[] {
  const events = log.lines.flatMap((text, index) => {
    const event = parseEvent(text);
    return event ? { ...event, line: index + 1 } : [];
  });
  if (events.length === 0) return tasks;
  // A merge of two branches may leave the lines out of order.
  const moves = events
    .filter(({ to_lane }) => typeof to_lane === 'string')
    .sort((a, b) => timeOf(a) - timeOf(b));
  const latest = new Map(moves.map((move) => [move.wp_id, move]));

  return tasks.map((task) => {
    const move = latest.get(task.id?.text);
    if (task.unreadable || (!move && task.status)) return task;
    const lane = move
      ? { text: String(move.to_lane), at: locateLine(log, move.line) }
      : { text: 'planned', at: task.at };
    const { status, state } = readStatus(lane);
    // An approved package has passed its review, and is done once it is merged.
    const meaning = lane.text === 'approved' ? 'review' : state;
    return { ...task, status, state: meaning, done: meaning === 'done' };
  });
}

function timeOf({ at }: LogEvent): number {
  return (typeof at === 'string' && Date.parse(at)) || 0;
}

function parseEvent(line: string): LogEvent | null {
  try {
    return line.startsWith('{') ? (JSON.parse(line) as LogEvent) : null;
  } catch {
    return null;
  }
}
