// The reviewer's brief for a terminal: the comment's content in its order, with nothing folded.
import type { RequirementChange, Task } from '../model/index.js';
import { describeEvidence, describeFiles, describeOpen } from './brief/index.js';
import { describeRequirements, nameTasks, type Brief, type Concern } from './brief/index.js';
import { describeList, describeTask, describeTotals, describeUnblocked } from './changes/index.js';
import { needsName, type ChangedList, type Style, type TaskChanges } from './changes/index.js';
import { briefTitle, terminalTitle } from './excerpts.js';
import { oneLine, printablePath } from './inert.js';

const MOST_TASKS_NAMED = 20;
const LONGEST_TITLE_IN_LINE = 60;

/** Deleted and inserted words are marked as `git diff --word-diff` marks them. */
export function terminalStyle(bold = (text: string): string => text): Style {
  return {
    plain: oneLine,
    prose: oneLine,
    code: (value) => `\`${oneLine(value)}\``,
    strong: (value) => bold(oneLine(value)),
    deleted: (value) => `[-${oneLine(value)}-]`,
    inserted: (value) => bold(`{+${oneLine(value)}+}`),
    title: (value) => oneLine(terminalTitle(value)),
  };
}

export function describeChanges({ lists, concerns }: Brief, style: Style): string[] {
  const [first, second] = lists;
  const rows = concerns.map((each) => `  ! ${describeConcern(each, second !== undefined, style)}`);
  const lookAt = rows.length > 0 ? [style.strong('Look at:'), ...rows] : [];
  if (!first) return lookAt;
  if (!second) {
    const label = needsName(first) ? `Task changes in ${oneLine(first.name)}` : 'Task changes';
    const details = describeDetails(first, style, lookAt.length > 0);
    return [`${label}: ${describeList(first, style)}`, ...lookAt, ...details];
  }
  return [
    `Task changes: ${describeTotals(lists)}`,
    ...lookAt,
    ...(lookAt.length > 0 ? ['Lists:'] : []),
    ...lists.flatMap((list) => [
      `  ${style.strong(printablePath(list.name))}: ${describeList(list, style)}`,
      ...describeDetails(list, style).map((line) => `  ${line}`),
    ]),
  ];
}

/**
 * The brief without the rows of changed tasks, for a reader who gets those as data. Each line can
 * be read on its own.
 */
export function describeHighlights({ lists, concerns }: Brief): string[] {
  const style = terminalStyle();
  return [
    ...concerns.map((each) => `Look at ${describeConcern(each, lists.length > 1, style)}`),
    ...lists.flatMap((list) =>
      describeOpenAndRequirements(list, style).map(
        (line) => `${oneLine(list.name)}: ${line.trim()}`,
      ),
    ),
  ];
}

/** @param namesList Several lists changed, so a task's id may not say which one it is on. */
export function describeConcern(concern: Concern, namesList: boolean, style: Style): string {
  const { list } = concern;
  const names = nameTasks(concern, shortName, (id) => oneLine(id.text));
  const feature = namesList && list?.isFeature ? ` in ${oneLine(list.name)}` : '';
  return `${names}${feature}: ${concern.reason(style)}`;
}

function fullName({ id, title }: Pick<Task, 'id' | 'title'>, length?: number): string {
  return oneLine(`${id?.text ?? ''} ${terminalTitle(title, length)}`).trim();
}

function shortName(task: Task): string {
  return fullName(
    { id: task.id, title: briefTitle(task.title, LONGEST_TITLE_IN_LINE) },
    LONGEST_TITLE_IN_LINE,
  );
}

function describeOpenAndRequirements(list: ChangedList, style: Style): string[] {
  const name = ({ before, after }: RequirementChange): string =>
    style.title((after ?? before)?.id ?? '');
  const requirements = describeRequirements(list, name, style);
  const open = describeOpen(list, MOST_TASKS_NAMED, shortName, style);
  return [
    ...(open ? [`Still open: ${open}`] : []),
    ...(requirements ? [`Requirements: ${requirements.summary}`] : []),
    ...(requirements?.lines ?? []).map((line) => `  * ${line()}`),
  ];
}

/** @param followsConcerns The rows would seem to belong under "Look at", without a heading of their own. */
function describeDetails(list: ChangedList, style: Style, followsConcerns = false): string[] {
  const files = new Map(
    list.evidence.map(({ task, files }) => [task, describeFiles(files, oneLine)]),
  );
  const describeRow = (row: TaskChanges): string | [] => {
    const rating = describeTask(row, 'rating', style);
    const parts = [
      describeTask(row, 'status', style),
      rating && `rating ${rating}`,
      describeTask(row, 'other', style),
    ];
    const text = [parts.filter(Boolean).join(', '), files.get(row.task)].filter(Boolean);
    return text.length > 0 && !row.isCoveredByConcern
      ? `  - ${fullName(row.task)}: ${text.join(' · ')}`
      : [];
  };
  const namesFiles = [...files.values()].some(Boolean);
  const summary = describeOpenAndRequirements(list, style);
  const changes = [
    ...list.rows.flatMap(describeRow),
    ...(namesFiles ? [describeEvidence(list.evidence)] : []),
    ...list.evidenceRows.flatMap(describeRow),
  ];
  const needsHeading = (followsConcerns || summary.length > 0) && changes[0]?.startsWith('  - ');
  return [
    ...summary,
    ...(needsHeading ? ['Changes:'] : []),
    ...changes,
    ...describeUnblocked(list, MOST_TASKS_NAMED, (task) => fullName(task), style).map((parts) =>
      parts.join(': '),
    ),
  ];
}
