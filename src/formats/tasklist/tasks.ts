import { createTask, type Claims, type MissingField, type Value } from '../../model/index.js';
import type { FieldValues, Gap, ListedTask, Reading } from './board.js';
import { dependenciesLabel, dependencyReader } from './dependencies.js';
import { joinEntries, type Entry } from './entries.js';
import { gapsIn } from './gaps.js';
import { isNonstandard } from './ratings.js';
import { bold, LABELS } from './sections.js';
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
  const isDone = written.status?.text === settings.roles.done;
  let gaps: Gap[] | undefined;
  let claims: Claims | undefined;

  const task = createTask({
    key: entry.isCopy ? null : id.text,
    title: (block ?? subtask)?.title ?? row?.description?.text.replace(/^[├└│─\s]+/, '') ?? '',
    at: (block ?? subtask)?.at ?? id.at,
    owner,
    parent: parent !== null && !subtask ? { text: parent, key: parent, at: id.at } : null,
    dependencies: isValid ? dependencies.links : [],
    status,
    done: status?.text === settings.roles.done,
    priority: orNone(written.priority) ?? tabled.priority,
    rating: written.rating ?? tabled.rating,
    assignee: row?.assignee ?? orNone(block && fieldOf(source, block.own, LABELS.assignee)),
  });
  return {
    ...task,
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
    // Only rules ask for these two, and on the base of a review most rules never run.
    get gaps() {
      return (gaps ??= block && isValid ? gapsIn(block, isDone, reading) : []);
    },
    get claims() {
      return (claims ??= isValid ? claimsOf(entry, written, this.gaps, settings) : {});
    },
  };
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

function claimsOf(
  entry: Entry,
  written: FieldValues,
  gaps: readonly Gap[],
  settings: Settings,
): Claims {
  const { id, row, block, subtask } = entry;
  const checked = block || subtask?.form === 'numbered' ? written : NO_VALUES;
  const taskRow = settings.ids.isTask(id.text) ? row : null;
  const isCurrent = row?.table.title === 'Current Tasks';
  const present = (...values: (Value | null | undefined)[]): Value[] => values.filter((v) => !!v);
  // TaskValidator holds a finished numbered subtask to the exact form, and no other rating.
  const exact = subtask && checked.status?.text === settings.roles.done ? checked.rating : null;
  return {
    statuses: present(isCurrent ? taskRow?.status : null, checked.status),
    priorities: present(isCurrent || !block ? taskRow?.priority : null, checked.priority),
    ratings: present(row?.rating, checked.rating).filter(
      (rating) => rating === exact || !isNonstandard(rating.text, settings),
    ),
    missing: missingFields(entry, written, gaps),
  };
}

function missingFields(
  { block, subtask }: Entry,
  written: FieldValues,
  gaps: readonly Gap[],
): MissingField[] {
  const at = (block ?? subtask)?.at;
  const names = gaps.flatMap(({ rule, name, misplaced }) =>
    rule === 'field-missing' && !misplaced ? name : [],
  );
  if (subtask?.form === 'numbered' && !written.status) names.push(LABELS.status);
  const cure = (name: string): string => `Add a line that starts with ${bold(name)}.`;
  return at ? names.map((name) => ({ name, at, cure: cure(name) })) : [];
}
