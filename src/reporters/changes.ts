import { groupBy, statusLabel } from '../model/index.js';
import type { Change, Outcome, Task } from '../model/index.js';
import { count, shorten } from '../text/wording.js';

/** More tasks than this, if only archived or moved, are counted and not listed. */
const MOST_MOVES_LISTED = 5;
const LONGEST_VALUE = 80;

/** What happened to one task. */
export interface TaskStory {
  readonly task: Task;
  readonly removed: boolean;
  readonly changes: readonly Change[];
}

export interface ChangeSummary {
  /** "1 completed, 1 added · 4 of 9 done (was 3 of 8)". It holds no text from a file. */
  readonly totals: string;
  readonly stories: readonly TaskStory[];
  readonly unblocked: readonly Task[];
}

/** How a reporter writes a value from a file, and one that it stresses. */
export interface Voice {
  plain(value: string): string;
  strong(value: string): string;
}

const EVENTS = [
  'completed',
  'reopened',
  'changed status',
  'rated',
  'added',
  'removed',
  'archived',
  'moved',
  'edited',
] as const;
type Event = (typeof EVENTS)[number];

/** Null when no task changed. */
export function summariseChanges({ changes, progress }: Outcome): ChangeSummary | null {
  if (changes.length === 0) return null;
  const byTask = groupBy(changes, ({ kind, before, after }) =>
    kind === 'unblocked' ? null : (after ?? before),
  );
  const all = [...byTask].map(([task, own]) => ({ task, removed: !own[0]?.after, changes: own }));
  const events = new Map(all.map((story) => [story.task, eventOf(story)]));
  // A subtask that comes, goes or moves with its owner is not news of its own.
  const follows = ({ task }: TaskStory): boolean =>
    task.owner !== null &&
    events.get(task.owner) === events.get(task) &&
    ['added', 'removed', 'archived', 'moved'].includes(events.get(task) ?? '');
  const byEvent = groupBy(
    all.filter((story) => !follows(story)),
    eventOf,
  );

  // Subtasks are counted apart, as the progress leaves them out.
  const counts = [false, true].flatMap((ofSubtasks) =>
    EVENTS.flatMap((event) => {
      const amount = byEvent
        .get(event)
        ?.filter(({ task }) => (task.owner !== null) === ofSubtasks).length;
      return amount ? `${ofSubtasks ? count(amount, 'subtask') : amount} ${event}` : [];
    }),
  );
  const stories = EVENTS.flatMap((event) => {
    const own = byEvent.get(event) ?? [];
    const isBulk = (event === 'archived' || event === 'moved') && own.length > MOST_MOVES_LISTED;
    return isBulk ? [] : own;
  });
  const totals = [counts.join(', '), describeProgress(progress)].filter(Boolean).join(' · ');
  const unblocked = changes.flatMap(({ kind, after }) =>
    kind === 'unblocked' && after ? after : [],
  );
  return { totals, stories, unblocked };
}

/** The foremost thing that happened, so that each task is counted once. */
function eventOf({ changes }: TaskStory): Event {
  const find = (kind: Change['kind']): Change | undefined =>
    changes.find((each) => each.kind === kind);
  if (find('added')) return 'added';
  if (find('removed')) return 'removed';
  const status = find('status');
  if (status?.after?.done && !status.before?.done) return 'completed';
  if (status?.before?.done && !status.after?.done && !find('archived')) return 'reopened';
  if (status && !find('archived')) return 'changed status';
  if (find('rating')) return 'rated';
  if (find('archived')) return 'archived';
  return changes.some(({ field }) => field === 'path') ? 'moved' : 'edited';
}

function describeProgress(progress: Outcome['progress']): string {
  if (!progress || progress.after.total === 0) return '';
  const { before, after } = progress;
  const isNews = before.total > 0 && (before.done !== after.done || before.total !== after.total);
  return `${after.done} of ${after.total} done${isNews ? ` (was ${before.done} of ${before.total})` : ''}`;
}

export type Topic = 'status' | 'rating' | 'other';

/** What happened to a task under one topic, or nothing. */
export function tell({ task, changes }: TaskStory, topic: Topic, voice: Voice): string {
  if (topic === 'rating' && task.rating && changes.some(({ kind }) => kind === 'added')) {
    return voice.strong(shorten(task.rating.text, LONGEST_VALUE));
  }
  return changes
    .filter((change) => topicOf(change) === topic)
    .map(
      (change) => phrase(change, voice) + (change.remark ? ` (${voice.plain(change.remark)})` : ''),
    )
    .join(', ');
}

function topicOf({ kind }: Change): Topic {
  if (kind === 'rating') return 'rating';
  return ['status', 'added', 'removed', 'archived'].includes(kind) ? 'status' : 'other';
}

function phrase(change: Change, voice: Voice): string {
  const { kind, field, before, after } = change;
  const shown = (text: string | null, task: Task | null): string => {
    const isStatus = topicOf(change) === 'status' && task !== null && text === task.status?.text;
    return shorten((isStatus ? statusLabel(task) : text)?.trim() ?? '', LONGEST_VALUE) || 'none';
  };
  const [from, to] = [shown(change.from, before), shown(change.to, after)];
  const step = `${voice.plain(from)} → ${voice.strong(to)}`;
  switch (kind) {
    case 'added':
      return change.to === null ? 'added' : `added as ${voice.plain(to)}`;
    case 'removed':
      return change.from === null ? 'removed' : `removed (was ${voice.plain(from)})`;
    case 'archived':
      return change.to === null || to === 'archive' ? 'archived' : `archived to ${voice.plain(to)}`;
    case 'renamed':
      return `${field === 'path' ? 'moved from' : `${field ?? 'title'} was`} ${voice.plain(from)}`;
    case 'status':
    case 'rating':
      return step;
    default:
      return `${voice.plain(field ?? kind)} ${step}`;
  }
}
