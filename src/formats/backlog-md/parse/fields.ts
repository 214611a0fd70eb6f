import { extend } from '../../../model/index.js';
import type { DateValue, Value } from '../../../model/index.js';
import { entryOf, fieldOf, joined } from '../../../readers/fields/index.js';
import { itemsOf, textOf, type YamlMap, type YamlNode } from '../../../text/yaml/index.js';

const DUE_DATE = {
  pattern: /^\d{4}-\d\d-\d\d(?:[ T]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?$/,
  example: '2026-05-31',
};
const TIMESTAMP = {
  pattern:
    /^(?:\d{4}-\d\d?-\d\d?(?:[Tt ]+\d\d?:\d\d(?::\d\d(?:\.\d*)?)?(?: *(?:Z|[+-]\d\d?(?::?\d\d)?))?)?|\d\d([-/.])\d\d\1\d\d)$/,
  example: '2026-05-31 or 2026-05-31 09:30',
};
const DATE_FORMS = { created_date: TIMESTAMP, updated_date: TIMESTAMP, due_date: DUE_DATE };

function trimmed(node: YamlNode | undefined): Value | null {
  const scalar = textOf(node);
  return scalar && { text: scalar.text.trim(), at: scalar.at };
}

/** A field's text. Backlog.md turns any value into a string, so `[Done]` is `Done`. */
export function textField(frontMatter: YamlMap | null, name: string): Value | null {
  const node = fieldOf(frontMatter, name);
  return node?.kind === 'list' ? joined(listField(frontMatter, name)) : trimmed(node);
}

/** A field's items. Backlog.md reads anything but a list as empty. */
export function listField(frontMatter: YamlMap | null, name: string): Value[] {
  return itemsOf(fieldOf(frontMatter, name)).flatMap((item) => trimmed(item) ?? []);
}

export function datesOf(frontMatter: YamlMap): DateValue[] {
  return Object.entries(DATE_FORMS).flatMap(([field, form]) => {
    const value = textField(frontMatter, field);
    // A bad date under a key such as `dueDate` does not stop Backlog.md from loading the file.
    const isOwnKey = entryOf(frontMatter, field)?.key.text.toLowerCase() === field;
    return value && isOwnKey ? [extend(value, { field, form })] : [];
  });
}

export function lowerCase(text: string): string {
  return text.toLowerCase();
}
