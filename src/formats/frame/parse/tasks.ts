import {
  createTask,
  extend,
  PLAIN_DATE,
  unique,
  type DateValue,
  type Task,
} from '../../../model/index.js';
import { textBetween } from '../../../text/locate.js';
import { BOXES, TODO, type FrameTask } from '../board.js';
import type { SectionName } from '../recognise/layout.js';
import { entriesOf, fieldsOf, type Headline, type Item } from './item.js';
import { REFERENCE_FIELDS } from './references.js';
import type { Track } from './track.js';

interface FileContext {
  /** The name of the archive that the file is, if it is one. */
  readonly archive: string | null;
  readonly onHold: boolean;
  /** Some tracks could not be read, so a dependency that is not found may still exist. */
  readonly lacksTracks: boolean;
}

export function tasksOf(
  { file, sections }: Track,
  { archive, onHold, lacksTracks }: FileContext,
): FrameTask[] {
  const tasks: FrameTask[] = [];
  const add = (item: Item, owner: Task | null, section: SectionName | null): void => {
    const { status, state } = BOXES.get(item.box.text) ?? TODO;
    const task = createTask({
      id: item.id,
      title: item.title,
      at: item.line.at,
      owner,
      dependencies: entriesOf(item, 'dep').map((id) =>
        extend(id, {
          key: id.text,
          explained: lacksTracks,
        }),
      ),
      status: { text: status, at: item.box.at },
      state,
      tags: item.tags.map(({ text }) => text.slice('#'.length)),
      fields: referencesOf(item),
      text: textBetween(file, item.line.at.line, lastLineOf(item)),
      onHold,
      archive,
      retired: archive !== null,
      group: item.line.at.path,
      created: fieldsOf(item, 'added')[0]?.value.text ?? null,
      toValidate: { statuses: [item.box], dates: datesOf(item) },
    });
    const added = Object.assign(task, { item, section });
    tasks.push(added);
    for (const child of item.children) add(child, added, section);
  };
  for (const { heading, items } of sections) {
    for (const item of items) add(item, null, heading?.name ?? null);
  }
  return tasks;
}

/** Only `ref` and `spec` are fields: a note is in `Task.text`, and dates change with the status. */
function referencesOf(item: Item): Task['fields'] {
  const fields = new Map<string, string>();
  for (const name of REFERENCE_FIELDS) {
    const paths = entriesOf(item, name).map(({ text }) => text);
    if (paths.length > 0) fields.set(name, unique(paths).sort().join(', '));
  }
  return fields;
}

function lastLineOf({ line, fields }: Item): number {
  const field = fields.at(-1);
  return (field?.block.at(-1) ?? field?.line ?? line).at.line;
}

function datesOf({ fields }: Item): DateValue[] {
  return fields
    .filter(({ name }) => name === 'added' || name === 'resolved')
    .map(({ name, value }) => extend(value, { field: name, form: PLAIN_DATE }));
}

/** Stands in for a task that is in the file but that frame does not load. */
export function placeholderFor({ id, title, line }: Headline): Task {
  return createTask({ id, title, at: line.at, group: line.at.path, unreadable: true });
}
