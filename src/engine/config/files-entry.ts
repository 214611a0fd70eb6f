import * as z from 'zod/mini';
import type { EntryOption } from '../../model/index.js';
import { listOf } from '../../text/wording.js';
import { FORMATS } from './catalogue.js';
import { described, glob, name } from './schema-parts.js';

const names = z.array(name).check(z.minLength(1));

const OPTIONS = {
  fields: described(
    z.strictObject({
      id: described(name, "The column or key that holds a task's id."),
      title: described(name, 'The one that holds its title.'),
      status: described(name, 'The one that holds its status.'),
      depends: described(name, 'The one that holds the ids that it depends on.'),
    }),
    'The names of columns or keys, where they are not the usual ones.',
  ),
  statuses: described(names, 'The statuses that are allowed. Turns status-invalid on.'),
  done: described(names, 'Statuses that count as done, besides the usual words.'),
  board: described(z.enum(['folder']), 'Each folder is a board, in which ids start again.'),
} satisfies Record<EntryOption, z.ZodMiniType>;

/** An item of `files`. Each format says which of the optional keys it takes. */
export const filesEntrySchema = z
  .strictObject({ glob, format: z.enum(FORMATS.map((format) => format.name)), ...OPTIONS })
  .check(({ value: entry, issues }) => {
    for (const option of Object.keys(OPTIONS) as EntryOption[]) {
      const takers = FORMATS.filter(({ entryOptions }) => entryOptions?.includes(option));
      const formats = takers.map((format) => format.name);
      if (entry[option] === undefined || formats.includes(entry.format)) continue;
      const message = `it does not apply to ${entry.format}, only to ${listOf(formats, 'and')}. Remove it, or change the format`;
      issues.push({ code: 'custom', input: entry, path: [option], message });
    }
  });
