import { createTask, extend, wholeFile } from '../../../model/index.js';
import type { Criterion, FilesEntry, Memo, TextFile, Value } from '../../../model/index.js';
import { fieldReader, joined, looseKey, valuesOf } from '../../../readers/fields/index.js';
import { readAllBoxes } from '../../../readers/front-matter/criteria.js';
import {
  placeholderTask,
  readCriteria,
  salvageStatus,
} from '../../../readers/front-matter/index.js';
import type { TaskFile } from '../../../readers/front-matter/index.js';
import { opensFrontMatter, rawValue } from '../../../readers/front-matter/raw.js';
import type { UnlinkedTask } from '../../../readers/links.js';
import { isPlaceholderId } from '../../../readers/own-lists.js';
import { readStatus } from '../../../readers/status.js';
import { locateLine } from '../../../text/locate.js';
import { readMarkdown } from '../../../text/markdown/index.js';
import { plainText } from '../../../text/plain-text.js';
import { collapseSpaces } from '../../../text/wording.js';
import { textOf, type YamlMap, type YamlNode } from '../../../text/yaml/index.js';
import { KEYS } from '../board.js';
import { splitTitle } from '../recognise/status-line.js';
import { idInName, nameOfTask } from './file-name.js';

type Field = keyof typeof KEYS;

/** What tools write whenever they save a task, reorder a list or hand a task to an agent. */
const BOOKKEEPING = [
  ...['updated', 'updated_at', 'updated_date', 'last_updated', 'modified', 'last_sync', 'order'],
  ...['history', 'shell_pid', 'base_commit', 'base_branch'],
];
const otherFields = fieldReader(BOOKKEEPING, { due_date: 'due', deadline: 'due' });
const ISSUE_KEY = /^(?:issue|ticket)/i;
/** A file may use several keys for one of these fields, and all of them count. */
const LISTS: readonly Field[] = ['depends', 'blocks'];
const NOTHING = /^(?:none|n\/a|[-–—])$/i;
const BEAN = /(?:^|\/)\.?beans\//;
const DEFINITION_OF_DONE = /^\W*definition of done/i;

export interface TaskContext {
  readonly entry: FilesEntry | undefined;
  readonly archive: string | null;
  readonly memo: Memo;
}

export interface ReadTask extends UnlinkedTask {
  /** Where its id is from. `issue_id` and `ticket_id` may name an issue that several tasks share. */
  readonly idSource: 'key' | 'issue key' | 'file name';
  /** It has neither a status nor a title, so it may be a log about a task and not a task. */
  readonly isBare: boolean;
  readonly parent: Value | null;
}

export function readTask(taskFile: TaskFile, context: TaskContext): ReadTask {
  const { file, frontMatter, isConflicted } = taskFile;
  const { entry, archive, memo } = context;
  const place = { archive, retired: archive !== null, ...wholeFile(file) };
  const named = { text: idInName(file.path), at: locateLine(file, 1) };
  if (!frontMatter) {
    const text = rawValue(file.text, idKeys(entry));
    const status = salvageStatus(file, entry?.fields?.status ? [entry.fields.status] : KEYS.status);
    const task = placeholderTask(
      { ...named, text: text ?? named.text },
      { ...place, ...readStatus(status, entry) },
    );
    const idSource = text ? 'key' : 'file name';
    return { task, idSource, isBare: false, dependsOn: [], blocks: [], parent: null };
  }

  const { nodes, idKey, others } = sortKeys(frontMatter, entry);
  const first = (field: Field): YamlNode | undefined => nodes.get(field)?.[0];
  const all = (field: Field): Value[] => nodes.get(field)?.flatMap(listIn) ?? [];
  const written = textOf(first('id'));
  const id = written && !isPlaceholderId(written.text) ? written : null;
  const isIssue =
    ISSUE_KEY.test(idKey) && !entry?.fields?.id && !file.path.includes(id?.text ?? '');
  const { status, state } = readStatus(textOf(first('status')), entry);
  const titled = textOf(first('title'))?.text ?? firstHeading(file, memo) ?? nameOfTask(file.path);
  // A file without front matter gives its id in its heading.
  const { id: headingId, title } = opensFrontMatter(file) ? { title: titled } : splitTitle(titled);
  const task = createTask(
    extend(place, {
      id: id ?? { ...named, text: headingId ?? named.text },
      title: collapseSpaces(title),
      at: id?.at ?? named.at,
      status,
      state,
      priority: textOf(first('priority')),
      assignee: joined(valuesOf(first('assignee'))),
      tags: all('tags').map(({ text }) => text),
      created: textOf(first('created'))?.text ?? null,
      criteria: isConflicted ? null : criteriaOf(file, memo),
      fields: otherFields(others),
      toValidate: { statuses: status && entry?.statuses ? [status] : [] },
    }),
  );
  return {
    task,
    idSource: id ? (isIssue ? 'issue key' : 'key') : 'file name',
    isBare: !status && !first('title'),
    dependsOn: all('depends'),
    blocks: all('blocks'),
    parent: all('parent')[0] ?? null,
  };
}

/** Separates the keys that fill the model's fields from the others. A configured key is preferred. */
function sortKeys(
  map: YamlMap,
  entry: FilesEntry | undefined,
): { nodes: Map<Field, YamlNode[]>; idKey: string; others: YamlMap } {
  const configured: Partial<Record<Field, string>> = entry?.fields ?? {};
  const reserved = new Set(Object.values(configured));
  const written = new Map([...map.entries.keys()].map((key) => [looseKey(key) || key, key]));
  const entries = new Map(map.entries);
  const nodes = new Map<Field, YamlNode[]>();
  let idKey = '';
  for (const field of Object.keys(KEYS) as Field[]) {
    const usual = KEYS[field].filter((name) => !reserved.has(name));
    const last = field === 'id' && isId(map.entries.get('task')?.value) ? ['task'] : [];
    const names = [configured[field] ?? [], usual, last].flat();
    const found = names.flatMap((name) => written.get(looseKey(name) || name) ?? []);
    const keys = LISTS.includes(field) && !configured[field] ? found : found.slice(0, 1);
    nodes.set(
      field,
      keys.flatMap((key) => entries.get(key)?.value ?? []),
    );
    for (const key of keys) entries.delete(key);
    if (field === 'id') idKey = keys[0] ?? '';
  }
  return { nodes, idKey, others: { ...map, entries } };
}

/** The key `task` holds the id in some lists, and a word or a sentence in others. */
function isId(node: YamlNode | undefined): boolean {
  const text = textOf(node)?.text ?? '';
  return /[\d-]/.test(text) && !/\s/.test(text);
}

function firstHeading(file: TextFile, memo: Memo): string | undefined {
  const [heading] = readMarkdown(file, memo).headings;
  return heading && plainText(heading.content.text);
}

/** The items of a YAML list, or of a text with commas. An item that is a mapping goes by its `id`. */
function listIn(node: YamlNode): Value[] {
  const itemText = (item: YamlNode): Value | [] =>
    textOf(item.kind === 'map' ? item.entries.get('id')?.value : item) ?? [];
  const items =
    node.kind === 'scalar'
      ? node.text.split(',').map((text) => ({ text: text.trim(), at: node.at }))
      : (node.kind === 'list' ? node.items : []).flatMap(itemText);
  return items.filter(({ text }) => text !== '' && !NOTHING.test(text));
}

/** A regular expression for the keys that may hold the id. */
function idKeys(entry: FilesEntry | undefined): string {
  return entry?.fields?.id?.replace(/\W/g, '\\$&') ?? KEYS.id.join('|');
}

/**
 * A task's criteria. The tool Beans forbids completing a task while any box in its body is open, so
 * there every box counts.
 */
function criteriaOf(file: TextFile, memo: Memo): Criterion[] {
  return BEAN.test(file.path)
    ? readAllBoxes(file, memo)
    : readCriteria(file, memo, DEFINITION_OF_DONE);
}
