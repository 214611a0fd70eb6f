import {
  createTask,
  extend,
  linesFrom,
  type Criterion,
  type State,
  type Status,
  type Task,
  type TextFile,
  type Value,
} from '../../../model/index.js';
import { meantStatus, stateGiven } from '../../../readers/status.js';
import { orNone } from '../../../readers/table/index.js';
import { textBetween } from '../../../text/locate.js';
import type { FieldValues, ListContext, ListedTask } from '../board.js';
import { keyOf, LABELS } from '../settings/labels.js';
import type { Settings } from '../settings/resolve.js';
import { dependenciesLabel, dependencyReader } from './dependencies.js';
import { joinEntries, type Entry } from './entries.js';
import { fieldOf, type Dependencies } from './fields.js';
import { otherValues } from './other-values.js';
import type { Block } from './outline.js';
import type { Row } from './tables.js';
import { LazyValues } from './values.js';

const CRITERIA_LABEL = /criteria|definition of done/;
const NO_VALUES: FieldValues = { status: null, priority: null, rating: null };

export function readTasks(context: ListContext): ListedTask[] {
  const families = joinEntries(context);
  const known = new Set(families.flatMap(({ task }) => task?.id.text ?? []));
  const dependenciesAt = dependencyReader(context, known);
  return families.flatMap(({ task, subtasks }) => {
    const label = task?.block ? dependenciesLabel(task.block, context) : undefined;
    const owner = task && buildTask(task, null, dependenciesAt(label), context);
    const owned = subtasks.map((entry) => {
      const section = entry.subtask?.form === 'numbered' ? entry.subtask : null;
      const own = section?.labelIndex.marks.get(keyOf(LABELS.dependencies));
      const dependencies = dependenciesAt(own?.at.line === label?.at.line ? undefined : own);
      return buildTask(entry, owner, dependencies, context);
    });
    return owner ? [owner, ...owned] : owned;
  });
}

function buildTask(
  entry: Entry,
  owner: ListedTask | null,
  dependencies: Dependencies,
  context: ListContext,
): ListedTask {
  const { id, row, block, subtask } = entry;
  const { settings, source } = context;
  const parent = settings.ids.parentOf(id.text);
  const isValid = parent !== null || settings.ids.isTask(id.text);
  const written = writtenValues(entry, context);
  const tabled = row ? tabledValues(row, settings) : NO_VALUES;
  const status = orNone(written.status) ?? tabled.status;

  const task = createTask({
    key: entry.isCopy ? null : id.text,
    title: (block ?? subtask)?.title ?? row?.description?.text.replace(/^[├└│─\s]+/, '') ?? '',
    at: (block ?? subtask)?.at ?? id.at,
    owner,
    parent: parent !== null && !subtask ? { text: parent, key: parent, at: id.at } : null,
    dependencies: isValid ? dependencies.links : [],
    status,
    state: stateOf(status, settings),
    priority: orNone(written.priority) ?? tabled.priority,
    rating: written.rating ?? tabled.rating,
    criteria: block ? criteriaIn(block) : [],
    ...otherValues(entry, context),
    ...extentOf(entry, source.file),
    assignee: row?.assignee ?? orNone(block && fieldOf(source, block.own, LABELS.assignee)),
  });
  return Object.assign(task, {
    id,
    row,
    block,
    subtask,
    occurrence: entry.occurrence,
    isDuplicated: entry.isDuplicated,
    isSubtask: parent !== null,
    isValid,
    written,
    tabled,
    unreadableDependencies: dependencies.unreadable,
    toValidate: isValid ? new LazyValues(entry, written, context) : { missingLabels: [] },
  });
}

function writtenValues({ block, subtask }: Entry, { source, settings }: ListContext): FieldValues {
  if (subtask?.form === 'checkbox') {
    const { done, planned } = settings.roles;
    return { ...NO_VALUES, status: { text: subtask.checked ? done : planned, at: subtask.box.at } };
  }
  const labelIndex = block?.own ?? subtask?.labelIndex;
  if (!labelIndex) return NO_VALUES;
  return {
    status: withKey(fieldOf(source, labelIndex, LABELS.status), settings),
    priority: block && fieldOf(source, labelIndex, LABELS.priority),
    rating: orNone(fieldOf(source, labelIndex, LABELS.rating)),
  };
}

function tabledValues(
  { id, status, priority, rating, table }: Row,
  settings: Settings,
): FieldValues {
  const isCompleted = table.title === 'Completed Tasks';
  return {
    status: isCompleted
      ? { text: settings.roles.done, at: (status ?? id).at }
      : withKey(status, settings),
    priority,
    rating,
  };
}

function withKey(status: Value | null, { statuses }: Settings): Status | null {
  return status && extend(status, { key: meantStatus(status.text, statuses) });
}

/** The settings name the planned, active and done statuses. Any other goes by the usual words. */
function stateOf(status: Status | null, { roles }: Settings): State | null {
  const key = status?.key ?? status?.text;
  if (key === roles.done) return 'done';
  if (key === roles.planned) return 'todo';
  return key === roles.active ? 'active' : stateGiven(false, key);
}

function criteriaIn({ subtasks }: Block): Criterion[] {
  return subtasks.flatMap((entry) =>
    entry.form === 'checkbox' && !entry.id && CRITERIA_LABEL.test(entry.under)
      ? { text: entry.title, at: entry.at, checked: entry.checked }
      : [],
  );
}

/** The text of a task's details, or else of its row. */
function extentOf({ id, block, subtask }: Entry, file: TextFile): Pick<Task, 'text' | 'range'> {
  const [first, last] = (block ?? subtask)?.lines ?? [id.at.line, id.at.line];
  const text = textBetween(file, first, last).trimEnd();
  return { text, range: linesFrom(first, text) };
}
