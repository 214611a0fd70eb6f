import { createTask, extend, groupBy, PLAIN_DATE, unique } from '../../../model/index.js';
import type { DateValue, Task, TextFile, Value } from '../../../model/index.js';
import { isDoneWord, stateGiven } from '../../../readers/status.js';
import { withBareAddresses, withoutEscapes } from '../../../text/escapes.js';
import { textBetween } from '../../../text/locate.js';
import { collapseSpaces } from '../../../text/wording.js';
import type { EmbridgeTask } from '../board.js';
import type { Document } from './document.js';
import { namedFields, standardName } from './standard-fields.js';
import { isAttachment, type Field, type ListOrItem, type Item } from './tree.js';

const DATE_FIELDS = new Set<string | undefined>(['created', 'updated', 'on', 'due']);
/**
 * Keys that are left out of `Task.fields`: the model has a property for them, or they change with
 * every edit.
 */
const NOT_IN_FIELDS = new Set(['id', 'status', 'prio', 'assignee', 'tags', 'created', 'updated']);

/** @param unreadable Items whose metadata cannot be trusted. */
export function readTasks(
  file: TextFile,
  document: Document,
  unreadable: ReadonlySet<ListOrItem | null>,
): Map<ListOrItem, EmbridgeTask> {
  const { items } = document;
  const textOf = textReader(file, document);
  const tasks = new Map<ListOrItem, EmbridgeTask>();
  const attachments = groupBy(items.filter(isAttachment), ({ parent }) => parent);
  const ownerOf = ({ parent }: Item): EmbridgeTask | null =>
    parent && (tasks.get(parent) ?? ownerOf(parent));

  for (const item of items) {
    if (isAttachment(item)) continue;
    const fields = namedFields(item);
    const value = (name: string): Value | null => {
      const found = fields.get(name)?.value;
      return found ? { ...found, text: plainValue(found.text) } : null;
    };
    const title = item.list.title && withoutEscapes(item.list.title);
    const stage = value('status') ?? (title === null ? null : { text: title, at: item.at });
    const task = createTask({
      id: value('id'),
      title: collapseSpaces(withoutEscapes(item.title)),
      at: item.at,
      ...progressOf(item, stage),
      priority: value('prio'),
      assignee: value('assignee'),
      tags: unique(value('tags')?.text.split(',').map(collapseSpaces).filter(Boolean) ?? []),
      text: textOf(item),
      fields: fieldsOf(item, fields, attachments.get(item)?.length ?? 0),
      unreadable: unreadable.has(item),
      group: title,
      created: value('created')?.text ?? null,
      toValidate: { dates: datesOf(item) },
    });
    tasks.set(
      item,
      Object.assign(task, { owner: ownerOf(item), item, stage: stage?.text ?? null }),
    );
  }
  return tasks;
}

/** The checkbox says whether a task is done. Where the stage disagrees, the status is the box's. */
function progressOf({ checkbox, at }: Item, stage: Value | null): Pick<Task, 'status' | 'state'> {
  const isDoneStage = isDoneWord(stage?.text);
  const done = checkbox?.checked ?? isDoneStage;
  const state = done ? 'done' : 'open';
  const { text, at: place } =
    stage && done === isDoneStage ? stage : { text: state, at: checkbox?.at ?? at };
  return {
    status: { text, at: place, key: `${state}:${stage?.text.toLowerCase() ?? ''}` },
    state: stateGiven(done, stage?.text) ?? 'todo',
  };
}

function fieldsOf(item: Item, named: Map<string, Field>, attachments: number): Task['fields'] {
  const fields = new Map<string, string>();
  for (const [name, { value }] of named) {
    if (!NOT_IN_FIELDS.has(name)) fields.set(name, plainValue(value.text));
  }
  const description = collapseSpaces(plainValue(item.description ?? ''));
  if (description) fields.set('description', description);
  else fields.delete('description');
  // A formatter puts a bare `>` between a comment and its reply.
  const comments = item.comments.filter(
    ({ author, text }) => author !== null || text.trim() !== '',
  );
  fields.set('comment count', String(comments.length));
  fields.set('attachment count', String(attachments));
  return fields;
}

/**
 * The dates to validate. Embridge allows free text for a date, so only a value shaped like one must
 * be a real day.
 */
function datesOf({ fields }: Item): DateValue[] {
  return [...fields.values()]
    .filter(
      ({ key, value }) => DATE_FIELDS.has(standardName(key)) && PLAIN_DATE.pattern.test(value.text),
    )
    .map(({ key, value }) => extend(value, { field: key.toLowerCase(), form: PLAIN_DATE }));
}

/** A value without what a formatter adds to it. */
function plainValue(text: string): string {
  return withBareAddresses(withoutEscapes(text));
}

/** An item's text runs to the next heading or item that is no attachment. */
function textReader(file: TextFile, { lists, items, body }: Document): (item: Item) => string {
  const starts = new Set(
    [...lists, ...items.filter((item) => !isAttachment(item))].map(({ at }) => at.line),
  );
  return ({ at: { line } }) => {
    let last = line;
    while (last < body.endLine && !starts.has(last + 1)) last++;
    return textBetween(file, line, last).trimEnd();
  };
}
