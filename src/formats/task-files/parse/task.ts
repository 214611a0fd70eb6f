import { createTask } from '../../../model/index.js';
import type { FilesEntry, Memo, TextFile, Value } from '../../../model/index.js';
import { fieldReader, looseKey, valuesOf } from '../../../readers/fields/index.js';
import { placeholderTask, readCriteria } from '../../../readers/front-matter/index.js';
import type { TaskFile } from '../../../readers/front-matter/index.js';
import { rawValue } from '../../../readers/front-matter/raw.js';
import type { UnlinkedTask } from '../../../readers/links.js';
import { readStatus } from '../../../readers/status.js';
import { locateLine } from '../../../text/locate.js';
import { readMarkdown } from '../../../text/markdown/index.js';
import { plainText } from '../../../text/plain-text.js';
import { collapseSpaces } from '../../../text/wording.js';
import { textOf, type YamlMap, type YamlNode } from '../../../text/yaml/index.js';
import { KEYS } from '../board.js';
import { idInName } from './file-id.js';

type Field = keyof typeof KEYS;

/** What tools write whenever they save a task, reorder a list or hand a task to an agent. */
const BOOKKEEPING = [
  ...['updated', 'updated_at', 'updated_date', 'last_updated', 'modified', 'last_sync', 'order'],
  ...['history', 'shell_pid', 'base_commit', 'base_branch'],
];
const otherFields = fieldReader(BOOKKEEPING, { due_date: 'due', deadline: 'due' });
const NOTHING = /^(?:none|n\/a|[-–—])$/i;
const DEFINITION_OF_DONE = /^\W*definition of done/i;

export interface TaskContext {
  readonly entry: FilesEntry | undefined;
  readonly archive: string | null;
  readonly memo: Memo;
}

export interface ReadTask extends UnlinkedTask {
  /** Its id comes from the file's name. */
  readonly isIdGuessed: boolean;
  readonly parent: Value | null;
}

export function readTask(taskFile: TaskFile, context: TaskContext): ReadTask {
  const { file, frontMatter, isConflicted } = taskFile;
  const { entry, archive, memo } = context;
  const place = { archive, retired: archive !== null, text: file.text };
  const named = { text: idInName(file.path), at: locateLine(file, 1) };
  if (!frontMatter) {
    const text = rawValue(file.text, idKeys(entry));
    const task = placeholderTask({ ...named, text: text ?? named.text }, place);
    return { task, isIdGuessed: !text, dependsOn: [], blocks: [], parent: null };
  }

  const { nodes, others } = sortKeys(frontMatter, entry);
  const id = textOf(nodes.get('id'));
  const { status, state } = readStatus(textOf(nodes.get('status')), entry);
  const title = textOf(nodes.get('title'))?.text ?? firstHeading(file, memo) ?? named.text;
  const task = createTask({
    ...place,
    id: id ?? named,
    title: collapseSpaces(title),
    at: id?.at ?? named.at,
    status,
    state,
    priority: textOf(nodes.get('priority')),
    assignee: joined(valuesOf(nodes.get('assignee'))),
    tags: listIn(nodes.get('tags')).map(({ text }) => text),
    created: textOf(nodes.get('created'))?.text ?? null,
    criteria: isConflicted ? null : readCriteria(file, memo, DEFINITION_OF_DONE),
    fields: otherFields(others),
    toValidate: { statuses: status && entry?.statuses ? [status] : [] },
  });
  return {
    task,
    isIdGuessed: !id,
    dependsOn: listIn(nodes.get('depends')),
    blocks: listIn(nodes.get('blocks')),
    parent: listIn(nodes.get('parent'))[0] ?? null,
  };
}

/** Tells the keys that the model holds from the rest. A configured key comes first. */
function sortKeys(
  map: YamlMap,
  entry: FilesEntry | undefined,
): { nodes: Map<Field, YamlNode>; others: YamlMap } {
  const configured: Partial<Record<Field, string>> = entry?.fields ?? {};
  const reserved = new Set(Object.values(configured));
  const written = new Map([...map.entries.keys()].map((key) => [looseKey(key) || key, key]));
  const entries = new Map(map.entries);
  const nodes = new Map<Field, YamlNode>();
  for (const field of Object.keys(KEYS) as Field[]) {
    const usual = KEYS[field].filter((name) => !reserved.has(name));
    const names = [configured[field] ?? [], usual].flat();
    const key =
      names.map((name) => written.get(looseKey(name) || name)).find(Boolean) ??
      (field === 'id' && isId(map.entries.get('task')?.value) ? 'task' : '');
    const node = entries.get(key)?.value;
    if (node) nodes.set(field, node);
    entries.delete(key);
  }
  return { nodes, others: { ...map, entries } };
}

/** The key `task` holds the id in some lists, and a sentence in others. */
function isId(node: YamlNode | undefined): boolean {
  return /^\S+$/.test(textOf(node)?.text ?? '');
}

function firstHeading(file: TextFile, memo: Memo): string | undefined {
  const [heading] = readMarkdown(file, memo).headings;
  return heading && plainText(heading.content.text);
}

/** The items of a YAML list, or of a text with commas. */
function listIn(node: YamlNode | undefined): Value[] {
  const items =
    node?.kind === 'scalar'
      ? node.text.split(',').map((text) => ({ text: text.trim(), at: node.at }))
      : valuesOf(node?.kind === 'list' ? { ...node, items: node.items.filter(textOf) } : undefined);
  return items.filter(({ text }) => text !== '' && !NOTHING.test(text));
}

function joined(values: readonly Value[]): Value | null {
  const [first] = values;
  return first ? { text: values.map(({ text }) => text).join(', '), at: first.at } : null;
}

/** A regular expression for the keys that may hold the id. */
function idKeys(entry: FilesEntry | undefined): string {
  return entry?.fields?.id?.replace(/\W/g, '\\$&') ?? KEYS.id.join('|');
}
