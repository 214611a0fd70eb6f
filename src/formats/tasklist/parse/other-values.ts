import type { Task } from '../../../model/index.js';
import { orNone } from '../../../readers/table/index.js';
import type { ListContext } from '../board.js';
import { fieldName } from '../settings/labels.js';
import type { Entry } from './entries.js';
import { inlineValue } from './fields.js';

/** A team's own values: the other columns of a row, and the other labels with a value on their line. */
export function otherValues(
  { row, block, subtask }: Entry,
  { source, settings }: ListContext,
): Pick<Task, 'tags' | 'fields'> {
  const fields = new Map(Array.from(row?.others ?? [], ([name, { text }]) => [name, text]));
  const labelIndex = block?.own ?? (subtask?.form === 'checkbox' ? null : subtask?.labelIndex);
  for (const [key, label] of labelIndex?.marks ?? []) {
    const value = settings.knownLabels.has(key) ? null : orNone(inlineValue(source, label));
    if (value) fields.set(fieldName(key), value.text);
  }
  const tags = fields.get('tags')?.split(',') ?? [];
  fields.delete('tags');
  return { tags: tags.map((tag) => tag.replaceAll('`', '').trim()).filter(Boolean), fields };
}
