import type { Field, ListOrItem } from './tree.js';

const ALIASES = {
  description: ['desc', 'descr'],
  status: [],
  prio: ['priority'],
  tags: ['keywords'],
  assignee: ['owner', 'assigned'],
  created: ['date', 'createddate'],
  updated: ['modified', 'mod'],
  on: ['ondate', 'on-date', 'scheduled'],
  due: ['duedate'],
  id: [],
} as const;

export type StandardName = keyof typeof ALIASES;

const NAMES = new Map(
  Object.entries(ALIASES).flatMap(([name, aliases]) =>
    [name, ...aliases].map((spelling) => [spelling, name as StandardName] as const),
  ),
);

/** Whether the text starts with a standard key and its colon. */
export function opensWithField(text: string): boolean {
  return standardName(/^([a-z-]+) *:/i.exec(text)?.[1] ?? '') !== undefined;
}

export function standardName(key: string): StandardName | undefined {
  return NAMES.get(key.toLowerCase());
}

/** The fields that have a value, by standard name or else lower-case key. The last one wins. */
export function namedFields(listOrItem: ListOrItem): Map<string, Field> {
  const named = new Map<string, Field>();
  for (const field of listOrItem.fields.values()) {
    if (field.value.text === '') continue;
    named.set(standardName(field.key) ?? field.key.toLowerCase(), field);
  }
  return named;
}
