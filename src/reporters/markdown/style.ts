import type { Task } from '../../model/index.js';
import { shortenAtWord } from '../../text/wording.js';
import { isStruckOut } from '../brief/index.js';
import type { ChangedList, Style } from '../changes/index.js';
import { briefTitle, markdownTitle, shortenPath } from '../excerpts.js';
import { codeSpan, markdownProse, markdownText } from '../inert.js';
import { link, type Layout } from './blocks.js';

const LONGEST_ID = 100;

export const STYLE: Style = {
  plain: markdownText,
  prose: markdownProse,
  code: codeSpan,
  strong: (value) => `**${markdownProse(value) || 'none'}**`,
  deleted: (value) => `~~${markdownText(value)}~~`,
  inserted: (value) => `**${markdownText(value)}**`,
  title: markdownTitle,
};

/**
 * A task's id and title, of which the first is linked to its line.
 * @param length Where to cut the title, if sooner than usual.
 */
export function showTask(task: Task, inBase: boolean, layout: Layout, length?: number): string {
  // A note after a struck title is no part of what is struck.
  const note = isStruckOut(task) ? (/^.*~~(.*)/.exec(task.text)?.[1]?.trim() ?? '') : '';
  const text = note && task.title.endsWith(note) ? task.title.slice(0, -note.length) : task.title;
  const title = markdownTitle(length ? briefTitle(text, length) : text, length);
  const words = [
    markdownText(shortenAtWord(task.id?.text ?? '', LONGEST_ID)),
    title && isStruckOut(task) ? `~~${title}~~` : title,
  ];
  const [name = 'untitled', ...more] = words.filter(Boolean);
  return [link(name, layout.link?.(task.at, inBase)), ...more].join(' ');
}

export function showListName({ name, path, event }: ChangedList, layout: Layout): string {
  const top = { path, line: 1, column: 1, endLine: 1, endColumn: 1 };
  const label = markdownText(shortenPath(name)) || 'untitled';
  return link(label, layout.link?.(top, event?.kind === 'removed'));
}
