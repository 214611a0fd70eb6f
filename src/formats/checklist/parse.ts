import { groupBy, onlyFile } from '../../model/index.js';
import type {
  FileTree,
  Memo,
  ParsedBoard,
  ParserProblem,
  Task,
  TextFile,
} from '../../model/index.js';
import {
  boxTask,
  isRecap,
  listInCode,
  numberingPrefixes,
  prefixedIdOf,
  readBoxList,
  type BoxItem,
  type PrefixedId,
} from '../../readers/boxes/index.js';
import { featureBoard } from '../../readers/features.js';
import { readMarkdown } from '../../text/markdown/index.js';
import type { Checklist, ChecklistTask } from './board.js';
import type { ChecklistPlan } from './recognise.js';

export async function parse(plan: ChecklistPlan, tree: FileTree): Promise<ParsedBoard<Checklist>> {
  const file = await onlyFile(plan, tree);
  const { items, plainItems } = readBoxList(file, tree.memo);
  const ids = idsOf(items);
  const numbering = numberingPrefixes([...ids.values()]);
  const holders = groupBy(items, (item) => ids.get(item)?.key ?? null);

  const tasks = new Map<BoxItem | null, ChecklistTask>();
  const problems: ParserProblem[] = [];
  for (const item of items) {
    const id = ids.get(item);
    const namesakes = holders.get(id?.key ?? '') ?? [];
    const numbered = id !== undefined && numbering.has(id.prefix);
    const key = id && namesakes.length === 1 ? id.key : numbered ? scopedKey(id, item) : null;
    const owner = tasks.get(item.owner);
    const values = { id, key, title: id?.rest, owner: owner ?? null, optional: item.box.starred };
    const task = Object.assign(boxTask(file, item, values), { numbered });
    tasks.set(item, task);
    if (id && !numbered && namesakes[0] !== item) problems.push(doubtfulRepeat(task, id));
  }
  const board =
    'archived' in plan
      ? await featureBoard(plan, tree)
      : { name: file.path, files: [{ file, role: 'markdown' as const }], conventions: {} };
  const hidden =
    items.length === 0 && !hasProse(file, tree.memo) ? listInCode(file, tree.memo) : [];
  problems.push(
    ...hidden.map((problem) => ({ ...problem, rule: 'checklist/box-not-rendered' as const })),
  );
  const hidesTasks = hidden.length > 0;
  return { ...board, tasks: [...tasks.values()], plainItems, problems, hidesTasks };
}

/** Boxes in code beside prose are a sample, such as one that shows how to write an item. */
function hasProse(file: TextFile, memo: Memo): boolean {
  return readMarkdown(file, memo).proseLines.some((line) => /^\s*[^\s#]/.test(line));
}

function idsOf(items: readonly BoxItem[]): Map<BoxItem, PrefixedId> {
  const ids = new Map<BoxItem, PrefixedId>();
  const isWithin = (item: BoxItem | null, key: string): boolean =>
    item !== null && (ids.get(item)?.key === key || isWithin(item.owner, key));
  for (const item of items) {
    const id = prefixedIdOf(item);
    // The steps of a task often repeat its id.
    if (id && !isWithin(item.owner, id.key)) ids.set(item, id);
  }
  return ids;
}

/** An id that a recap repeats must be unique only within that recap. */
function scopedKey({ key }: PrefixedId, { headings }: BoxItem): string {
  const recap = headings.findLast(isRecap);
  return recap ? `${key} (${recap.content.text})` : key;
}

/** A later item may turn a prefix into the file's numbering. This repeat is then an old one. */
function doubtfulRepeat(task: Task, { key }: PrefixedId): ParserProblem {
  return { rule: 'id-duplicate', task, at: task.at, value: key, message: '', doubtful: true };
}
