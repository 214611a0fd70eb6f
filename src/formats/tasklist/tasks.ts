import { stateGiven } from '../../readers/status.js';
import { createTask } from '../../model/index.js';
import type { FieldValues, ListedTask, Reading } from './board.js';
import { ListedValues } from './claims.js';
import { dependenciesLabel, dependencyReader } from './dependencies.js';
import { joinEntries, type Entry } from './entries.js';
import { LABELS } from './sections.js';
import type { Settings } from './settings/index.js';
import { fieldOf, type Dependencies } from './syntax/fields.js';
import { keyOf } from './syntax/passage.js';
import { orNone, type Row } from './syntax/tables.js';

const NO_VALUES: FieldValues = { status: null, priority: null, rating: null };

export function readTasks(reading: Reading): ListedTask[] {
  const families = joinEntries(reading);
  const known = new Set(families.flatMap(({ task }) => task?.id.text ?? []));
  const dependenciesAt = dependencyReader(reading, known);
  return families.flatMap(({ task, subtasks }) => {
    const label = task?.block ? dependenciesLabel(task.block, reading) : undefined;
    const owner = task && buildTask(task, null, dependenciesAt(label), reading);
    const owned = subtasks.map((entry) => {
      const section = entry.subtask?.form === 'numbered' ? entry.subtask : null;
      const own = section?.passage.marks.get(keyOf(LABELS.dependencies));
      const dependencies = dependenciesAt(own?.at.line === label?.at.line ? undefined : own);
      return buildTask(entry, owner, dependencies, reading);
    });
    return owner ? [owner, ...owned] : owned;
  });
}

function buildTask(
  entry: Entry,
  owner: ListedTask | null,
  dependencies: Dependencies,
  reading: Reading,
): ListedTask {
  const { id, row, block, subtask } = entry;
  const { settings, source } = reading;
  const parent = settings.ids.parentOf(id.text);
  const isValid = parent !== null || settings.ids.isTask(id.text);
  const written = writtenValues(entry, reading);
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
    state: stateGiven(status?.text === settings.roles.done, status?.text),
    priority: orNone(written.priority) ?? tabled.priority,
    rating: written.rating ?? tabled.rating,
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
    toValidate: isValid ? new ListedValues(entry, written, reading) : { gaps: [] },
  });
}

function writtenValues({ block, subtask }: Entry, { source, settings }: Reading): FieldValues {
  if (subtask?.form === 'checkbox') {
    const { done, planned } = settings.roles;
    return { ...NO_VALUES, status: { text: subtask.checked ? done : planned, at: subtask.box } };
  }
  const passage = block?.own ?? subtask?.passage;
  if (!passage) return NO_VALUES;
  return {
    status: fieldOf(source, passage, LABELS.status),
    priority: block && fieldOf(source, passage, LABELS.priority),
    rating: orNone(fieldOf(source, passage, LABELS.rating)),
  };
}

function tabledValues(
  { id, status, priority, rating, table }: Row,
  { roles }: Settings,
): FieldValues {
  const isCompleted = table.title === 'Completed Tasks';
  return {
    status: isCompleted ? { text: roles.done, at: (status ?? id).at } : status,
    priority,
    rating,
  };
}
