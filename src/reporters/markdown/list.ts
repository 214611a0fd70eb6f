// The parts of the comment about one list, below its name: what is left, what was asked, and its tasks.
import { isTouched, type NamedFile, type RequirementChange, type Task } from '../../model/index.js';
import { shortenAtWord, someOf } from '../../text/wording.js';
import { describeEvidence, describeFiles } from '../brief/index.js';
import { describeOpen, describeRequirements } from '../brief/index.js';
import { describeTask, describeUnblocked, hasTopic, rankOfTask } from '../changes/index.js';
import type { ChangedList, TaskChanges, Topic } from '../changes/index.js';
import { markdownTitle, titleText } from '../excerpts.js';
import { codeSpan, markdownText } from '../inert.js';
import { fold, link, openBullets, openTable, table, type Layout, type Table } from './blocks.js';
import { showTask, STYLE } from './style.js';

const MOST_TASKS_NAMED = 5;
const LONGEST_TITLE_IN_LINE = 60;
const MOST_SECTIONS_NAMED = 10;
const LONGEST_SECTION_NAME = 48;
/** Up to this many finished tasks are shown without a fold. */
const MOST_FINISHED_IN_SIGHT = 5;
const MOST_REQUIREMENTS_IN_SIGHT = 5;
const COLUMNS: readonly (readonly [Topic, string])[] = [
  ['status', 'Status'],
  ['rating', 'Review rating'],
  ['other', 'Edits'],
];

export function showListDetails(list: ChangedList, layout: Layout): string[] {
  const [few, many] = splitFinished(list);
  const inSight = [...list.rows, ...few]
    .filter(({ isCoveredByConcern }) => !isCoveredByConcern)
    .sort((a, b) => rankOfTask(a) - rankOfTask(b));
  return [
    ...showOpenTasks(list, layout),
    ...showRequirements(list, layout),
    ...openTable(tableOf(inSight, list, layout), layout),
    ...showUnblocked(list, layout),
    ...foldEvidence(many, list, layout),
  ];
}

/** Which rows of finished tasks are in sight, and which are folded. */
function splitFinished({
  evidence,
  evidenceRows,
  event,
}: ChangedList): [TaskChanges[], TaskChanges[]] {
  const withFiles = new Set(
    evidence.flatMap(({ task, files }) => (describeFiles(files, String) ? task : [])),
  );
  // A task that only arrives with its list, and names no file, has nothing to show.
  const telling = evidenceRows.filter(
    ({ task, changes }) => changes.length > 0 || withFiles.has(task),
  );
  if (evidenceRows.length <= MOST_FINISHED_IN_SIGHT || telling.length === 0) return [telling, []];
  // A few finished tasks stay visible even if they have many subtasks, which are folded.
  const tasks = evidenceRows.filter(({ task }) => !task.owner);
  const few = !event && tasks.length <= MOST_FINISHED_IN_SIGHT ? tasks : [];
  return [few, evidenceRows.filter((row) => !few.includes(row))];
}

/**
 * How the tasks of a new plan are spread over its phases. Left out for a feature in which work is
 * done, where the open tasks say more.
 */
export function showSections({ sections, partial, isFeature, evidence }: ChangedList): string[] {
  if (sections.length < 2 || partial || (isFeature && evidence.length > 0)) return [];
  const named = sections.slice(0, MOST_SECTIONS_NAMED).map(({ name, total }) => {
    const full = titleText(name).replace(/^\d+[.)] /, '');
    // "Phase 3: Checkout - pay by card (P1)" is known by what precedes its explanation.
    return { full, short: full.replace(/ (?:[-–—] |\().*/, ''), total };
  });
  const counts = named.map(({ full, short, total }) => {
    const isAmbiguous = named.some((other) => other.short === short && other.full !== full);
    const name = shortenAtWord(isAmbiguous ? full : short, LONGEST_SECTION_NAME);
    return `${markdownText(name) || 'No heading'} (${total})`;
  });
  const more = sections.length - counts.length;
  return [`<sub>${[...counts, ...(more > 0 ? [`${more} more`] : [])].join(' · ')}</sub>`];
}

function showOpenTasks(list: ChangedList, layout: Layout): string[] {
  const most = Math.min(MOST_TASKS_NAMED, layout.rows);
  const name = (task: Task): string => showTask(task, false, layout, LONGEST_TITLE_IN_LINE);
  // A plan that is never ticked has no status, and only its files tell how far the work has come.
  const untracked = list.evidence.flatMap(({ task }) => (task.status || task.done ? [] : task));
  const names = untracked.map((task, index) => (index < most ? name(task) : ''));
  return [
    ...(names.length > 0 ? [`**This change adds the files of** ${someOf(names, most)}`] : []),
    ...(list.open.length > 0 ? [`**Still open:** ${describeOpen(list, most, name, STYLE)}`] : []),
  ];
}

function showRequirements(list: ChangedList, layout: Layout): string[] {
  const name = ({ before, after, at }: RequirementChange): string =>
    link(markdownTitle((after ?? before)?.id ?? '') || 'untitled', layout.link?.(at, !after));
  const brief = describeRequirements(list, name, STYLE);
  if (!brief) return [];
  return [
    `**Requirements:** ${brief.summary}`,
    ...openBullets(brief.lines, (line) => line(), {
      ...layout,
      openRows: Math.min(layout.openRows, MOST_REQUIREMENTS_IN_SIGHT),
    }),
  ];
}

function foldEvidence(
  finished: readonly TaskChanges[],
  list: ChangedList,
  layout: Layout,
): string[] {
  if (finished.length === 0 || layout.rows === 0) return [];
  const tasks = new Set(finished.map(({ task }) => task));
  // The fold's summary already says that the tasks are finished, so plain checkboxes need no Status
  // column.
  const isTick = ({ task }: TaskChanges): boolean =>
    /^(?:done|open)$/.test(task.status?.text ?? '');
  const topics = COLUMNS.filter(([topic]) => topic !== 'status' || !finished.every(isTick));
  const rows = table(tableOf(finished, list, layout, topics), layout);
  return fold(describeEvidence(list.evidence.filter(({ task }) => tasks.has(task))), rows);
}

function tableOf(
  rows: readonly TaskChanges[],
  { evidence }: ChangedList,
  layout: Layout,
  topics = COLUMNS,
): Table<TaskChanges> {
  const columns = topics.filter(([topic]) => rows.some((row) => hasTopic(row, topic)));
  const filesOf = new Map(evidence.map(({ task, files }) => [task, files]));
  const showFile = (label: string, file: NamedFile): string =>
    link(codeSpan(label), file.path && isTouched(file) ? layout.diffLink?.(file.path) : undefined);
  const showFiles = ({ task }: TaskChanges): string =>
    describeFiles(filesOf.get(task) ?? [], showFile);
  // An open task stands among the finished ones if the change adds its file.
  const hasFinished = rows.some(({ task }) => task.done);
  const showStanding = ({ task }: TaskChanges): string =>
    hasFinished && filesOf.has(task) && !task.done && task.status ? ' <sub>still open</sub>' : '';
  const hasFiles = rows.some((row) => showFiles(row) !== '');
  return {
    header: ['Task', ...columns.map(([, heading]) => heading), ...(hasFiles ? ['Files'] : [])],
    items: rows,
    cells: (row) => [
      showTask(row.task, row.event === 'removed', layout) + showStanding(row),
      ...columns.map(([topic]) => describeTask(row, topic, STYLE)),
      ...(hasFiles ? [showFiles(row)] : []),
    ],
  };
}

function showUnblocked(list: ChangedList, layout: Layout): string[] {
  const most = Math.min(MOST_TASKS_NAMED, layout.rows);
  const name = (task: Task): string => showTask(task, false, layout, LONGEST_TITLE_IN_LINE);
  return describeUnblocked(list, most, name, STYLE).map(
    ([label, tasks]) => `**${label}:** ${tasks}`,
  );
}
