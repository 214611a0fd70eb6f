// The rows under "Look at": places where what a change claims may differ from what it does.
import {
  groupBy,
  isConcern,
  isTouched,
  ownLinesReader,
  statusLabel,
  unique,
} from '../../model/index.js';
import type { Evidence, Finding, NamedFile, Outcome, Task, Value } from '../../model/index.js';
import { caveatsIn } from '../../rules/policy/caveats.js';
import { shortenAtWord, someOf } from '../../text/wording.js';
import { isKeyword, wordsOf } from '../../text/words.js';
import type { ChangedList, Style, TaskChanges } from '../changes/index.js';
import { shortenPath } from '../excerpts.js';
import { describeRewording } from './rewording.js';

/** In the order in which they are shown. */
const KINDS = ['removed', 'reopened', 'dropped', 'reworded', 'finding', 'untouched'] as const;
/** More tasks than this in one list with the same kind of concern have one cause, and share a row. */
const MOST_ROWS_A_KIND = 3;
export const MOST_TITLES_A_ROW = 3;
const MOST_IDS_A_ROW = 8;
const MOST_FILES_NAMED = 3;
const LONGEST_NOTE = 100;
/**
 * A title counts as cut down if it loses this many keywords, or a quarter of them if that is fewer.
 */
const FEWEST_WORDS_LOST = 4;
const REPORT = /^(?:\w+ly )?(?:\w+ed|built|kept|made|ran|(?:re)?wrote) /i;
/**
 * A title that grows by more than this factor has gained detail, so it does not count as cut down.
 */
const MOST_GROWTH = 1.25;

/** What each kind of concern is about, for a row or a heading that stands for many. */
export const KIND_NAMES: Readonly<Record<Concern['kind'], string>> = {
  removed: 'removed before they were finished',
  reopened: 'reopened',
  dropped: 'struck out',
  reworded: 'reworded as they were finished',
  finding: 'reported by a rule',
  untouched: 'done, with their files untouched',
};

/** A row under "Look at". */
export interface Concern {
  readonly kind: (typeof KINDS)[number];
  /** One task, or several of one list that share the reason. */
  readonly tasks: readonly Task[];
  /** Undefined for a task on a list that the change leaves alone. */
  readonly list: ChangedList | undefined;
  /**
   * The notice that this row shows. A concern without one is only a fact, which no rule reports.
   */
  readonly finding?: Finding;
  reason(style: Style): string;
}

/** The rows under "Look at", the riskiest first. */
export function concernsOf(outcome: Outcome, lists: readonly ChangedList[]): Concern[] {
  const listOf = new Map(
    lists.flatMap((list) =>
      [...list.tasks, ...list.evidence].map(({ task }) => [task, list] as const),
    ),
  );
  const removed = new Set(outcome.changes.flatMap(({ before, after }) => (after ? [] : before)));
  const notices = outcome.findings.filter(isConcern).map((finding): Concern => {
    const [task] = finding.tasks;
    return {
      kind: task && removed.has(task) ? 'removed' : 'finding',
      tasks: finding.tasks,
      list: task && listOf.get(task),
      finding,
      reason: (style) => style.prose(finding.remark ?? ''),
    };
  });
  // A task gets at most one row, since one reason is enough to make a reviewer look at it.
  const reported = new Set(
    outcome.findings.flatMap((each) => (each.new && each.remark !== null ? each.tasks : [])),
  );
  const facts = lists.flatMap((list) => {
    const edits = list.tasks.flatMap((row) =>
      reported.has(row.task) ? [] : concernOfRow(row, list),
    );
    const edited = new Set(edits.flatMap(({ tasks }) => tasks));
    const others = list.evidence.filter(({ task }) => !reported.has(task) && !edited.has(task));
    return [...withSharedRows(edits), ...untouchedWork(others, list, outcome)];
  });
  return [...notices, ...facts].sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
}

/** The tasks of a row: a few by their titles, and more by their ids if all have one. */
export function nameTasks(
  { tasks }: Concern,
  byTitle: (task: Task) => string,
  byId: (id: Value) => string,
): string {
  const ids = tasks.flatMap(({ id }) => id ?? []);
  const [names, most] =
    tasks.length > MOST_TITLES_A_ROW && ids.length === tasks.length
      ? [ids.map(byId), MOST_IDS_A_ROW]
      : [
          tasks.map((task, index) => (index < MOST_TITLES_A_ROW ? byTitle(task) : '')),
          MOST_TITLES_A_ROW,
        ];
  return someOf(names, most);
}

function withSharedRows(concerns: readonly Concern[]): Concern[] {
  return [...groupBy(concerns, ({ kind }) => kind)].flatMap(([kind, own]) => {
    // Rewordings never share a row, as each shows its own changed words.
    if (own.length <= MOST_ROWS_A_KIND || kind === 'reworded') return own;
    const tasks = own.flatMap((each) => each.tasks);
    return { kind, tasks, list: own[0]?.list, reason: () => KIND_NAMES[kind] };
  });
}

function concernOfRow({ task, event, changes }: TaskChanges, list: ChangedList): Concern | [] {
  const about = { tasks: [task], list };
  const before = changes[0]?.before;
  if (event === 'reopened' && before) {
    const [from, to] = [before, task].map((each) => shortenAtWord(statusLabel(each) ?? '', 80));
    const reason = (style: Style): string =>
      `reopened: ${style.prose(from ?? '')} → ${style.strong(to ?? '')}`;
    return { ...about, kind: 'reopened', reason };
  }
  if (isStruckOut(task) && (event === 'dropped' || event === 'added')) {
    return { ...about, kind: 'dropped', reason: (style) => `struck out${noteOn(task, style)}` };
  }
  const retitled = changes.some(({ kind, field }) => kind === 'renamed' && field === 'title');
  if (event !== 'completed' || !retitled || !before || !losesWords(before, task)) return [];
  const reason = (style: Style): string =>
    `reworded as it was finished: ${describeRewording(before.title, task.title, style)}`;
  return { ...about, kind: 'reworded', reason };
}

/**
 * Whether a finished task's title lost enough words to be worth a look. Ticking a task often
 * changes just a verb's tense or a name, which is not enough.
 */
function losesWords(before: Task, after: Task): boolean {
  // Some plans are kept as a log, in which a tick replaces each step with a report of what was done.
  if (REPORT.test(after.title) && !REPORT.test(before.title)) return false;
  if (after.title.length > before.title.length * MOST_GROWTH) return false;
  const text = after.text.toLowerCase();
  const words = unique(wordsOf(before.title)).filter(isKeyword);
  const lost = words.filter((word) => !text.includes(word.replace(/[ey]$/, '')));
  return lost.length >= Math.min(FEWEST_WORDS_LOST, Math.max(words.length / 4, 1));
}

export function isStruckOut({ state, text }: Task): boolean {
  return state === 'dropped' && /^.*~~/.test(text);
}

/** The note which says that a task was left out, as words to append. Empty if it has none. */
export function noteOn(task: Task, style: Style): string {
  // Deep in a long line of instructions, "not yet implemented" describes the work and not its state.
  const lines = ownLinesReader([])(task).filter(
    (line, index) => index === 0 || line.length <= 2 * LONGEST_NOTE,
  );
  const [note] = caveatsIn(lines);
  return note ? `, with the note “${style.plain(shortenAtWord(note, LONGEST_NOTE))}”` : '';
}

/** The files that a finished task promises to work on, if the change touches none that it names. */
function untouchedFiles({ task, files }: Evidence): NamedFile[] {
  if (!task.done || files.some(isTouched)) return [];
  return files.filter(({ intent, isGuess }) => intent !== 'mention' && !isGuess);
}

function untouchedWork(
  evidence: readonly Evidence[],
  list: ChangedList,
  { onlyBookkeeping }: Outcome,
): Concern[] {
  // The work of a task may be in the files that its subtasks name.
  const begun = new Set(
    list.evidence.flatMap(({ task, files }) => (files.some(isTouched) ? task.owner : [])),
  );
  const untouched = evidence.filter(
    (each) => !begun.has(each.task) && untouchedFiles(each).length > 0,
  );
  const concern = (own: readonly Evidence[]): Concern => {
    const paths = unique(own.flatMap(untouchedFiles).map(({ named }) => named));
    const names =
      paths.length > MOST_FILES_NAMED
        ? paths.map((path) => path.split('/').slice(-2).join('/'))
        : paths.map(shortenPath);
    const reason = (style: Style): string => {
      const files = someOf(
        names.map((name) => style.code(name)),
        MOST_FILES_NAMED,
      );
      const absent = `${files} ${names.length > 1 ? 'are' : 'is'} not in this change`;
      return `done, but ${absent}${onlyBookkeeping ? ', which touches nothing outside the task lists' : ''}`;
    };
    return { kind: 'untouched', tasks: own.map(({ task }) => task), list, reason };
  };
  const isShared = untouched.length > (onlyBookkeeping ? 0 : MOST_ROWS_A_KIND);
  return isShared ? [concern(untouched)] : untouched.map((each) => concern([each]));
}
