import { createTask, extend, wholeFile } from '../../../model/index.js';
import type { Link, MissingField, Task, Value, ValuesToValidate } from '../../../model/index.js';
import { fieldReader, missingField } from '../../../readers/fields/index.js';
import { salvageStatus } from '../../../readers/front-matter/index.js';
import { meantStatus, stateGiven } from '../../../readers/status.js';
import { locateLine } from '../../../text/locate.js';
import { comparableStatus, listOf } from '../../../text/wording.js';
import type { YamlMap } from '../../../text/yaml/index.js';
import type { BacklogTask, Place } from '../board.js';
import { canonicalId, nameStartsWith, readFileName, splitId } from '../recognise/ids.js';
import { DEFAULT_PREFIX, holdsDrafts, isArchive } from '../recognise/layout.js';
import { datesOf, listField, textField } from './fields.js';
import type { BacklogFile } from './task-file.js';

const otherFields = fieldReader(
  [
    ...['id', 'title', 'status', 'priority', 'assignee', 'labels'],
    ...['dependencies', 'parent_task_id', 'created_date', 'updated_date', 'ordinal'],
  ],
  { due_date: 'due' },
);

/** A task's file, and where in the backlog it is. */
export interface TaskSource extends BacklogFile {
  readonly place: Place;
  /** The prefix that a bare number gets there. */
  readonly prefix: string;
}

export interface TaskContext {
  readonly statuses: readonly string[];
  /** As `comparableStatus` gives them. */
  readonly doneStatuses: ReadonlySet<string>;
  link(mention: Value): Link;
}

/**
 * A task's id: the one in its front matter or, if that cannot be read, the one in its file's name.
 */
export function idOf({ file, frontMatter }: TaskSource): Value | null {
  if (frontMatter) return textField(frontMatter, 'id');
  return { text: readFileName(file.path).id.toUpperCase(), at: locateLine(file, 1) };
}

export function buildTask(source: TaskSource, context: TaskContext): BacklogTask {
  const { file, place, prefix, body, frontMatter } = source;
  const id = idOf(source);
  const status = frontMatter ? textField(frontMatter, 'status') : salvageStatus(file);
  const meant = meantStatus(status?.text ?? '', context.statuses);
  const hasDoneStatus = status !== null && context.doneStatuses.has(comparableStatus(meant));
  const task = createTask({
    id,
    key: id && canonicalId(id.text, prefix),
    formerKeys: id
      ? keysBeforePrefix(id, source)
      : [canonicalId(readFileName(file.path).id, prefix)],
    title: '',
    ...wholeFile(file),
    at: id?.at ?? locateLine(file, 1),
    status: status && extend(status, { key: comparableStatus(meant) }),
    state: stateGiven(hasDoneStatus || place === 'completed', meant),
    archive: archiveOf(place),
    retired: isArchive(place),
    draft: holdsDrafts(place),
    ...(frontMatter ? valuesOf(source, frontMatter, context) : { unreadable: true }),
  });
  return Object.assign(task, { ...body, file, place, hasDoneStatus, frontMatter });
}

/** Most projects start with the default prefix, so `SHOP-7` may have been `TASK-7`. */
function keysBeforePrefix(id: Value, { place, prefix }: TaskSource): string[] {
  const number = holdsDrafts(place) || prefix === DEFAULT_PREFIX ? null : splitId(id.text)?.number;
  return number ? [canonicalId(number, DEFAULT_PREFIX)] : [];
}

function archiveOf(place: Place): string | null {
  if (place === 'completed') return 'completed';
  return isArchive(place) ? 'archive' : null;
}

function valuesOf(source: TaskSource, frontMatter: YamlMap, context: TaskContext): Partial<Task> {
  const parent = textField(frontMatter, 'parent_task_id');
  return {
    title: textField(frontMatter, 'title')?.text ?? '',
    parent: parent && context.link(parent),
    dependencies: listField(frontMatter, 'dependencies').map((mention) => context.link(mention)),
    priority: textField(frontMatter, 'priority'),
    assignee: textField(frontMatter, 'assignee'),
    tags: listField(frontMatter, 'labels').map(({ text }) => text),
    fields: otherFields(frontMatter),
    created: textField(frontMatter, 'created_date')?.text ?? null,
    toValidate: valuesToValidate(source, frontMatter, context),
  };
}

function valuesToValidate(
  source: TaskSource,
  frontMatter: YamlMap,
  context: TaskContext,
): ValuesToValidate {
  const { file, place, prefix } = source;
  const status = holdsDrafts(place) ? null : textField(frontMatter, 'status');
  const priority = textField(frontMatter, 'priority');
  const fileId = readFileName(file.path).id;
  const isNamedAfterId = nameStartsWith(file.path, idOf(source)?.text ?? fileId);
  return {
    statuses: status ? [status] : [],
    priorities: priority ? [priority] : [],
    dates: datesOf(frontMatter),
    missing: missingFields(source, frontMatter, context),
    fileId: isNamedAfterId ? undefined : { text: fileId, key: canonicalId(fileId, prefix) },
  };
}

function missingFields(
  source: TaskSource,
  frontMatter: YamlMap,
  context: TaskContext,
): MissingField[] {
  const { file, place } = source;
  const required = holdsDrafts(place) ? ['id', 'title'] : ['id', 'title', 'status'];
  const hintFor = (name: string): string => {
    if (name === 'id') return `Write "id: ${readFileName(file.path).id.toUpperCase()}".`;
    if (name === 'title') return 'Write one after "title:".';
    return `Write ${listOf(context.statuses, 'or')} after "status:".`;
  };
  return required
    .filter((name) => !textField(frontMatter, name))
    .map((name) => missingField(name, hintFor(name), { file, frontMatter, tool: 'Backlog.md' }));
}
