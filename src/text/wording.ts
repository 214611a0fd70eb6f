import type { Task } from '../model/index.js';
import { plainText } from './plain-text.js';

const QUOTED_LENGTH = 80;

export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Cuts between words, unless that would lose more than half. */
export function shortenAtWord(text: string, length: number, gap = /\s/): string {
  if (text.length <= length) return text;
  let end = length - 1;
  while (end > length / 2 && !gap.test(text.charAt(end))) end--;
  return end > length / 2 ? `${text.slice(0, end).trimEnd()}…` : shorten(text, length);
}

export function collapseSpaces(text: string): string {
  // A single space is not matched, so most texts need no copy.
  return text.replace(/\s{2,}|[^\S ]/g, ' ').trim();
}

/** The form in which two titles are the same to a reader. */
export function plainTitle({ title }: { readonly title: string }): string {
  return collapseSpaces(title).normalize().toLowerCase();
}

/** Statuses are the same whatever their case and spacing: `todo` is `To Do`. */
export function comparableStatus(status: string): string {
  return status.toLowerCase().replace(/\s/g, '');
}

export function textOfLines(lines: readonly string[]): string {
  return `${lines.join('\n')}\n`;
}

/** A value from a file, as a message shows it. */
export function quote(text: string): string {
  return `"${shorten(text.replace(/\s+/g, ' '), QUOTED_LENGTH)}"`;
}

/** What a message calls a task: its id, or else its title, in quotes so that it stands apart. */
export function subject(task: Task): string {
  return task.id ? shortenAtWord(task.id.text, QUOTED_LENGTH) : quotedTitle(task);
}

/** For a task that the reader cannot look up by its id, such as one that is removed. */
export function subjectWithTitle(task: Task): string {
  return task.id && task.title !== '' ? `${subject(task)} ${quotedTitle(task)}` : subject(task);
}

function quotedTitle({ title }: Task): string {
  const shown = shortenAtWord(plainText(title), QUOTED_LENGTH);
  return shown === '' ? 'A task with no title' : `"${shown}"`;
}

/** `a, b or c`, or `a, b and c`. */
export function listOf(items: readonly string[], conjunction: 'and' | 'or'): string {
  if (items.length < 2) return items.join('');
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1) ?? ''}`;
}

/** The first few, and a count of the rest. */
export function someOf(items: readonly string[], most: number): string {
  const rest = items.length - most;
  return listOf(rest > 0 ? [...items.slice(0, most), `${rest} more`] : items, 'and');
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount} ${amount === 1 ? noun : plural}`;
}

/** A sentence to append, with its leading space, or nothing. */
export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : ` Did you mean ${suggestion}?`;
}

/** Takes back what `didYouMean` appended. */
export function withoutSuggestion(message: string): string {
  return message.replace(/ Did you mean [^?]*\?$/, '');
}

/** Leading zeros do not tell numbers apart: `T007` gives `T7`, and `01.02` gives `1.2`. */
export function withoutLeadingZeros(text: string): string {
  return text.replace(/(?<!\d)0+(?=\d)/g, '');
}
