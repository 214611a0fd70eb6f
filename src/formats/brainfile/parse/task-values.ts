import { extend } from '../../../model/index.js';
import type { Link, ParserProblem } from '../../../model/index.js';
import { fieldOf, fieldReader, isSet, textIn } from '../../../readers/fields/index.js';
import { collapseSpaces, quote, shorten } from '../../../text/wording.js';
import { itemsOf, textOf, type YamlMap } from '../../../text/yaml/index.js';
import type { BrainfileTask } from '../board.js';

export function isEpic(map: YamlMap): boolean {
  return textIn(map, 'type')?.text === 'epic';
}

/** One id or a list of them. */
export function linksIn(map: YamlMap, field: string): Link[] {
  const node = fieldOf(map, field);
  return (node?.kind === 'list' ? node.items : [node]).flatMap((item) => {
    const id = textOf(item);
    return id ? { text: id.text, at: id.at, key: id.text } : [];
  });
}

export function dependenciesOf(map: YamlMap): Link[] {
  const links = [...linksIn(map, 'blockedBy'), ...linksIn(map, 'dependsOn')];
  return [...new Map(links.map((link) => [link.key, link])).values()];
}

export function mentionsIn(map: YamlMap): BrainfileTask['mentions'] {
  const fields = ['children', 'supersededBy', ...(isEpic(map) ? ['subtasks'] : [])];
  return fields.flatMap((field) => linksIn(map, field).map((link) => extend(link, { field })));
}

export function repeatedChildren({ mentions, key: owner }: BrainfileTask): ParserProblem[] {
  const seen = new Set<string>();
  return mentions.flatMap(({ field, key, at }) => {
    if (field !== 'children') return [];
    const isRepeat = seen.has(key);
    seen.add(key);
    const message = `${shorten(owner ?? 'A task', 80)}: children lists ${quote(key)} twice. Remove one.`;
    return isRepeat
      ? { rule: 'brainfile/unexpected-value', at, value: `children: ${key}`, message }
      : [];
  });
}

const otherFields = fieldReader(
  [
    ...['id', 'title', 'description', 'priority', 'assignee', 'column', 'tags'],
    ...['parentId', 'blockedBy', 'dependsOn', 'subtasks', 'contract'],
    ...['position', 'createdAt', 'updatedAt', 'completedAt'],
  ],
  { dueDate: 'due', status: 'state', type: 'type', effort: 'effort', relatedFiles: 'relatedFiles' },
);

export function fieldsOf(map: YamlMap, description: string): BrainfileTask['fields'] {
  const subtasks = itemsOf(fieldOf(map, 'subtasks')).filter(({ kind }) => kind === 'map');
  const completed = subtasks.filter((subtask) => isSet(subtask, 'completed'));
  const derived = Object.entries({
    subtasks: subtasks.length > 0 ? `${completed.length}/${subtasks.length}` : '',
    contract: contractStatusOf(map) ?? '',
    type: 'task',
    description: collapseSpaces(description),
  });
  return new Map([...derived.filter(([, text]) => text !== ''), ...otherFields(map)]);
}

export function contractStatusOf(map: YamlMap | null): string | undefined {
  return textIn(fieldOf(map, 'contract'), 'status')?.text;
}
