import { LimitError, type TextFile } from '../../../model/index.js';
import { readSettings } from '../parse/document-metadata.js';
import { readDocument, type Document } from '../parse/document.js';
import { standardName } from '../parse/standard-fields.js';
import { withoutTrailingSuppressions } from '../parse/suppressions.js';
import type { Item } from '../parse/tree.js';

const SAMPLE_LINES = 1000;
const SAMPLE_LENGTH = 200_000;
/** Markdown takes a list that is indented this far for code. */
const CODE_INDENT = 4;

/** Whether a comment in the file names the format or a mode. */
export function isDeclared(file: TextFile): boolean {
  const lines = file.unreadable ? file.text.split('\n') : file.lines;
  return readSettings(withoutTrailingSuppressions({ ...file, lines })).declared;
}

/**
 * Whether a file has fields that only Embridge uses. Any bullet list parses as Embridge, so a file
 * with no declaration needs that evidence.
 */
export function hasTypicalFields(file: TextFile): boolean {
  const { items, problems } = readSample(file);
  const described = items.filter(isDescribed);
  const hasTypicalKey = described.some((item) =>
    keysOf(item).some((key) => /^(?:id|prio)$/i.test(key)),
  );
  return described.length >= 2 && hasTypicalKey && problems.length <= described.length;
}

export function startsWithTasks(file: TextFile): boolean {
  const { items, problems } = readSample(file);
  const tasks = items.filter((item) => item.checkbox !== null || isDescribed(item));
  return tasks.length >= 2 && tasks.length * 2 >= items.length && problems.length <= tasks.length;
}

function readSample(file: TextFile): Pick<Document, 'items' | 'problems'> {
  const text = file.text.slice(0, SAMPLE_LENGTH);
  try {
    const { items, problems } = readDocument({
      ...file,
      text,
      lines: text.split('\n', SAMPLE_LINES),
    });
    // A formatter's `*` bullets are read as items, so they do not count against the file.
    const starred = new Set(items.flatMap(({ marker, at }) => (marker === '* ' ? at.line : [])));
    return { items, problems: problems.filter(({ at }) => !starred.has(at.line)) };
  } catch (error) {
    if (error instanceof LimitError) return { items: [], problems: [] };
    throw error;
  }
}

function isDescribed(item: Item): boolean {
  return rootOf(item).indent < CODE_INDENT && keysOf(item).some(standardName);
}

function keysOf(item: Item): string[] {
  return [...item.fields.keys()];
}

function rootOf(item: Item): Item {
  return item.parent ? rootOf(item.parent) : item;
}
