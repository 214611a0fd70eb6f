import { statusLabel, type Change, type ListSummary, type Task } from '../../model/index.js';
import { collapseSpaces, shortenAtWord, someOf } from '../../text/wording.js';
import { differingWords, shortenPath, wholeTitleText } from '../excerpts.js';
import type { TaskChanges } from './tasks.js';

const LONGEST_VALUE = 80;
/** In characters, on each side of a difference. */
const CONTEXT = 12;
/** Four words in a row, which a status or a list of values does not have. */
const SENTENCE = /[^\s,] (?:\S*[^\s,] ){2}\S/;

/** How a reporter writes text from a file. */
export interface Style {
  plain(value: string): string;
  /** What stands between backticks in it is code. */
  prose(value: string): string;
  code(value: string): string;
  strong(value: string): string;
  /** Words that an edit takes out, and those that it puts in. */
  deleted(value: string): string;
  inserted(value: string): string;
  /** The text is Markdown. */
  title(value: string): string;
}

/** The columns of the table of changes. */
export type Topic = 'status' | 'rating' | 'other';

export function hasTopic({ task, event, changes }: TaskChanges, topic: Topic): boolean {
  if (topic === 'rating' && event === 'added') return task.rating !== null;
  return changes.some((change) => topicOf(change) === topic);
}

/** What happened to a task under one topic, or nothing. */
export function describeTask(
  { task, event, changes }: TaskChanges,
  topic: Topic,
  style: Style,
): string {
  if (topic === 'rating' && event === 'added' && task.rating) {
    return style.strong(shortenAtWord(task.rating.text, LONGEST_VALUE));
  }
  return changes
    .filter((change) => topicOf(change) === topic)
    .map((each) => phrase(each, style) + (each.remark ? ` (${style.plain(each.remark)})` : ''))
    .join(topic === 'other' ? '; ' : ', ');
}

function topicOf({ kind }: Change): Topic {
  if (kind === 'rating') return 'rating';
  return ['status', 'added', 'removed', 'archived'].includes(kind) ? 'status' : 'other';
}

function phrase(change: Change, style: Style): string {
  const { kind, field = kind } = change;
  const [from, to] = shownValues(change);
  const step = `${style.prose(from)} → ${style.strong(to)}`;
  const copy = change.isCopy ? 'copy ' : '';
  const path = (value: string | null): string => style.plain(shortenPath(value ?? ''));
  switch (kind) {
    case 'added':
      return copy + (change.to === null ? 'added' : `added as ${style.plain(to)}`);
    case 'removed':
      return copy + (change.from === null ? 'removed' : `removed (was ${style.plain(from)})`);
    case 'archived':
      return change.to === null || to === 'archive' ? 'archived' : `archived to ${path(change.to)}`;
    case 'renamed':
      if (field === 'title') return describeRetitling(change, style);
      return field === 'path'
        ? `moved from ${path(change.from)}`
        : `${field} was ${style.plain(from)}`;
    case 'status':
    case 'rating':
      return step;
    default: {
      if (
        field === 'description' &&
        !change.after?.fields.has(field) &&
        !change.before?.fields.has(field)
      ) {
        return change.from === null ? 'notes added' : 'description edited';
      }
      const name = style.prose(shortenAtWord(field, LONGEST_VALUE));
      if (change.to === null) return `${name} removed (was ${style.prose(from)})`;
      if (change.from === change.to || !change.before) return `${name} ${style.prose(to)}`;
      // A value that is a sentence is quoted, to set it apart from the field's name.
      if (!SENTENCE.test(from) && !SENTENCE.test(to)) return `${name} ${step}`;
      const was = change.from === null ? from : `“${style.prose(from)}”`;
      return `${name} ${was} → “${style.strong(to)}”`;
    }
  }
}

/** Long values often start alike, so they are shown from where they differ. */
function shownValues(change: Change): [string, string] {
  const label = (text: string | null, task: Task | null): string => {
    const isStatus = topicOf(change) === 'status' && task !== null && text === task.status?.text;
    return collapseSpaces((isStatus ? statusLabel(task) : text) ?? '');
  };
  let [from, to] = [label(change.from, change.before), label(change.to, change.after)];
  if (from && to && Math.max(from.length, to.length) > LONGEST_VALUE) {
    [from, to] = differingWords(from, to, CONTEXT);
  }
  return [shortenAtWord(from, LONGEST_VALUE) || 'none', shortenAtWord(to, LONGEST_VALUE) || 'none'];
}

/** The row shows the new title, so a short old one is enough. Of long ones, it shows what differs. */
function describeRetitling({ from, to }: Change, style: Style): string {
  const [before = '', after = ''] = [from, to].map((title) => wholeTitleText(title ?? ''));
  const quoted = (text: string): string => `“${style.plain(shortenAtWord(text, LONGEST_VALUE))}”`;
  if (before === after) return 'a link or other markup in the title changed';
  if (before.length <= LONGEST_VALUE) {
    // Of a title that only grew, the reader needs the new note and not the words that stayed.
    return after.startsWith(`${before} `)
      ? `title gained ${quoted(after.slice(before.length + 1))}`
      : `title was “${style.title(from ?? '')}”`;
  }
  const [lost, gained] = differingWords(before, after, 0);
  if (!lost) return `title gained ${quoted(gained)}`;
  if (!gained) return `title lost ${quoted(lost)}`;
  const [was, now] = differingWords(before, after, CONTEXT);
  return `title ${quoted(was)} → ${quoted(now)}`;
}

/** The tasks that a change unblocks, under a label that says whether work on them can start. */
export function describeUnblocked(
  { ready, stillBlocked }: ListSummary,
  most: number,
  name: (task: Task) => string,
  style: Style,
): [label: string, tasks: string][] {
  const withStatus = (task: Task): string =>
    `${name(task)} (still ${style.plain(shortenAtWord(statusLabel(task) ?? '', LONGEST_VALUE))})`;
  const line = (label: string, tasks: readonly Task[], show: typeof name): [string, string][] => {
    const names = tasks.map((task, index) => (index < most ? show(task) : ''));
    return names.length > 0 ? [[label, someOf(names, most)]] : [];
  };
  return [
    ...line('Ready to start', ready, name),
    ...line('No longer waiting for a task', stillBlocked, withStatus),
  ];
}
