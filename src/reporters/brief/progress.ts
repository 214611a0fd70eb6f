// What a change finishes, and what it leaves.
import { isTouched } from '../../model/index.js';
import type { Evidence, ListSummary, NamedFile, Task } from '../../model/index.js';
import { count, listOf, someOf } from '../../text/wording.js';
import type { Style } from '../changes/index.js';
import { shortenPath } from '../excerpts.js';
import { noteOn } from './concerns.js';

const MOST_FILES_A_TASK = 6;
const STATE_WORDS: Readonly<Record<NamedFile['state'], string>> = {
  added: ' (new)',
  changed: '',
  deleted: ' (deleted)',
  unchanged: ' (unchanged)',
  missing: ' (not found)',
};

/**
 * The tasks that stay open in a feature: first those with a note that they were skipped, and then
 * the rest in the list's order, which starts with those that the work has passed over. Those
 * whose subtasks are done are only counted, since their titles would suggest that work is left.
 */
export function describeOpen(
  { open, evidence }: ListSummary,
  most: number,
  name: (task: Task) => string,
  style: Style,
): string {
  // A task with finished subtasks is among the open ones only if it has no open subtask to stand for it.
  const owners = new Set(evidence.flatMap(({ task }) => (task.done ? task.owner : [])));
  const withWork = open.filter((task) => !owners.has(task));
  const unticked = open.length - withWork.length;
  const noted = withWork.map((task) => ({ task, note: noteOn(task, style) }));
  const ordered = [...noted.filter(({ note }) => note), ...noted.filter(({ note }) => !note)];
  const names = ordered.slice(0, most).map(({ task, note }) => name(task) + note);
  const rest = withWork.length - names.length;
  return [
    ...names,
    ...(rest > 0 ? [`${names.length > 0 ? 'and ' : ''}${rest} more`] : []),
    ...(unticked > 0 ? [`${count(unticked, 'task')} whose required subtasks are all done`] : []),
  ].join(' · ');
}

/** "38 tasks finished: 29 name a file that this change touches, and 8 name none". It holds no text from a file. */
export function describeEvidence(evidence: readonly Evidence[]): string {
  const finished = evidence.filter(({ task }) => task.done);
  if (finished.length === 0) return `The new files of ${count(evidence.length, 'task')}`;
  const subtasks = finished.filter(({ task }) => task.owner).length;
  const amounts = [
    ...(finished.length > subtasks ? [count(finished.length - subtasks, 'task')] : []),
    ...(subtasks > 0 ? [count(subtasks, 'subtask')] : []),
  ];
  // The tasks whose files are untouched are not counted here, as they are listed under "Look at".
  const touching = finished.filter(({ files }) => files.some(isTouched)).length;
  const silent = finished.filter((each) => describeFiles(each.files, String) === '').length;
  const name = (amount: number): string => `${amount} ${amount === 1 ? 'names' : 'name'}`;
  const parts = [
    `${touching > 0 ? name(touching) : 'none names'} a file that this change touches`,
    ...(silent > 0 && touching > 0 ? [`${name(silent)} none to work on`] : []),
  ];
  const files = silent < finished.length ? `: ${parts.join(', and ')}` : '';
  return `${listOf(amounts, 'and')} finished${files}`;
}

/** A task's files, the touched ones first. One that it only mentions is left out unless it changed. */
export function describeFiles(
  files: readonly NamedFile[],
  name: (label: string, file: NamedFile) => string,
): string {
  const others = files.filter((file) => !isTouched(file) && file.intent !== 'mention');
  const names = [...files.filter(isTouched), ...others].map(
    (file) => name(shortenPath(file.path ?? file.named), file) + STATE_WORDS[file.state],
  );
  return names.length > MOST_FILES_A_TASK ? someOf(names, MOST_FILES_A_TASK - 1) : names.join(', ');
}
