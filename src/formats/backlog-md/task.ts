import { stateGiven } from '../../readers/status.js';
import { createTask } from '../../model/index.js';
import type {
  ValuesToValidate,
  Link,
  MissingField,
  Task,
  TextFile,
  Value,
} from '../../model/index.js';
import { locateLine } from '../../text/locate.js';
import { comparableStatus, listOf } from '../../text/wording.js';
import { datesOf, listField, textField } from './fields.js';
import { canonicalId, idInName, nameStartsWith, splitId } from './ids.js';
import { DEFAULT_PREFIX, holdsDrafts, isArchive, type Place } from './layout.js';
import type { BacklogTask } from './model.js';
import type { Body, TaskFile } from './task-file.js';

type Fields = BacklogTask['frontMatter'];

/** A task's file, and where in the backlog it is. */
export interface TaskSource extends TaskFile {
  readonly file: TextFile;
  readonly place: Place;
  /** The prefix that a bare number gets there. */
  readonly prefix: string;
}

export interface TaskContext {
  readonly statuses: readonly string[];
  /** In their comparable form. */
  readonly doneStatuses: ReadonlySet<string>;
  link(mention: Value): Link;
}

/** The id that counts is the front matter's. Where that cannot be read, the name has to do. */
export function idOf({ file, fields }: TaskSource): Value | null {
  if (fields) return textField(fields, 'id');
  return { text: idInName(file.path).toUpperCase(), at: locateLine(file, 1) };
}

export function buildTask(source: TaskSource, context: TaskContext): BacklogTask {
  const { file, place, prefix, body, fields } = source;
  const id = idOf(source);
  const status = fields && textField(fields, 'status');
  const hasDoneStatus = status !== null && context.doneStatuses.has(comparableStatus(status.text));
  const task = createTask({
    id,
    key: id && canonicalId(id.text, prefix),
    formerKeys: id ? keysBeforePrefix(id, source) : [canonicalId(idInName(file.path), prefix)],
    title: '',
    at: id?.at ?? locateLine(file, 1),
    status: status && { ...status, key: comparableStatus(status.text) },
    state: stateGiven(hasDoneStatus || place === 'completed', status?.text),
    archive: archiveOf(place),
    retired: isArchive(place),
    draft: holdsDrafts(place),
    fields: fieldsOf(body),
    ...(fields ? valuesOf(source, fields, context) : { unreadable: true }),
  });
  return { ...task, ...body, file, place, hasDoneStatus, frontMatter: fields ?? new Map() };
}

/** A project that has a prefix of its own most often started with the default one. */
function keysBeforePrefix(id: Value, { place, prefix }: TaskSource): string[] {
  const number = holdsDrafts(place) || prefix === DEFAULT_PREFIX ? null : splitId(id.text)?.number;
  return number ? [canonicalId(number, DEFAULT_PREFIX)] : [];
}

function archiveOf(place: Place): string | null {
  if (place === 'completed') return 'completed';
  return isArchive(place) ? 'archive' : null;
}

function fieldsOf({ acceptance }: Body): Task['fields'] {
  const { total = 0, open = [] } = acceptance ?? {};
  return new Map(total === 0 ? [] : [['criteria', `${total - open.length}/${total}`]]);
}

function valuesOf(source: TaskSource, fields: Fields, context: TaskContext): Partial<Task> {
  const parent = textField(fields, 'parent_task_id');
  return {
    title: textField(fields, 'title')?.text ?? '',
    parent: parent && context.link(parent),
    dependencies: listField(fields, 'dependencies').map((mention) => context.link(mention)),
    priority: textField(fields, 'priority'),
    assignee: textField(fields, 'assignee'),
    created: textField(fields, 'created_date')?.text ?? null,
    toValidate: claimsOf(source, fields, context),
  };
}

function claimsOf(source: TaskSource, fields: Fields, context: TaskContext): ValuesToValidate {
  const { file, place, prefix } = source;
  const status = holdsDrafts(place) ? null : textField(fields, 'status');
  const priority = textField(fields, 'priority');
  const fileId = idInName(file.path);
  const isNamedAfterId = nameStartsWith(file.path, idOf(source)?.text ?? fileId);
  return {
    statuses: status ? [status] : [],
    priorities: priority ? [priority] : [],
    dates: datesOf(fields),
    missing: missingFields(source, fields, context),
    fileId: isNamedAfterId ? undefined : { text: fileId, key: canonicalId(fileId, prefix) },
  };
}

function missingFields(source: TaskSource, fields: Fields, context: TaskContext): MissingField[] {
  const { file, place } = source;
  const required = holdsDrafts(place) ? ['id', 'title'] : ['id', 'title', 'status'];
  const hintFor = (name: string): string => {
    if (name === 'id') return `Write "id: ${idInName(file.path).toUpperCase()}".`;
    if (name === 'title') return 'Write one after "title:".';
    return `Write ${listOf(context.statuses, 'or')} after "status:".`;
  };
  return required
    .filter((name) => !textField(fields, name))
    .map((name) => ({
      name,
      at: fields.get(name)?.key.at ?? locateLine(file, 1),
      hint: hintFor(name),
    }));
}
