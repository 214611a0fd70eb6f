import { createTask, groupBy, onlyFile } from '../../model/index.js';
import type {
  Board,
  BoardPlan,
  FileTree,
  ParsedBoard,
  ParserProblem,
  Task,
  TextFile,
} from '../../model/index.js';
import { findConflicts } from '../../text/conflicts.js';
import { locate, locateLine } from '../../text/locate.js';
import { hiddenLineTest, readMarkdown } from '../../text/markdown/index.js';
import { quote, subject } from '../../text/wording.js';
import { numberingPrefixes } from './ids.js';
import { findItems, type Item } from './items.js';
import { boxNotRendered } from './rules.js';

export interface ChecklistTask extends Task {
  /** Its id is part of the file's own numbering, so no other item may have it. */
  readonly numbered: boolean;
}

export type Checklist = Board<ChecklistTask>;

export async function parse(plan: BoardPlan, tree: FileTree): Promise<ParsedBoard<Checklist>> {
  const file = await onlyFile(plan, tree);
  const document = readMarkdown(file, tree.memo);
  // Which side of a conflict will stay is unknown, so neither holds tasks.
  const disputed = new Uint8Array(file.lines.length + 1);
  for (const { line, endLine } of findConflicts(file, hiddenLineTest(document)))
    disputed.fill(1, line, endLine);
  const items = findItems(file, document).filter(({ box }) => !disputed[box.at.line]);
  const uses = items.flatMap(({ id, section }) => (id ? { id, section } : []));
  const holders = groupBy(uses, ({ id }) => id.text);
  const numbering = numberingPrefixes(uses);

  const tasks = new Map<Item, ChecklistTask>();
  const problems: ParserProblem[] = [];
  for (const item of items) {
    const numbered = item.id !== null && numbering.has(item.id.prefix);
    const identifies = item.id !== null && (numbered || holders.get(item.id.text)?.length === 1);
    const owner = (item.owner && tasks.get(item.owner)) ?? null;
    const task = { ...toTask(file, item, owner), numbered, ...(!identifies && { key: null }) };
    tasks.set(item, task);
    const isRepeat = item.id !== null && holders.get(item.id.text)?.[0]?.id !== item.id;
    if (isRepeat && !numbered) problems.push(doubtfulRepeat(task));
    if (item.flaw) problems.push(boxProblem(item, task));
  }
  return { name: file.path, files: [file], tasks: [...tasks.values()], conventions: {}, problems };
}

function toTask(file: TextFile, item: Item, owner: Task | null): Task {
  const { box, checked, id, title } = item;
  const { line } = box.at;
  const idStart = item.textStart + (id?.start ?? 0);
  return createTask({
    id: id && { text: id.text, at: locate(file, line, idStart, idStart + id.text.length) },
    title,
    at: locateLine(file, line),
    owner,
    status: { text: checked ? 'done' : 'open', at: box.at },
    state: checked ? 'done' : 'todo',
    group: item.heading,
  });
}

/** Another item may tip a prefix into being the file's numbering, and is not to blame for this. */
function doubtfulRepeat(task: Task): ParserProblem {
  const { at, id } = task;
  return { rule: 'id-duplicate', task, at, value: id?.text, message: '', doubtful: true };
}

function boxProblem({ box, flaw }: Item, task: Task): ParserProblem {
  return {
    rule: boxNotRendered.id,
    task,
    at: box.at,
    fix: flaw?.fix,
    message: `${subject(task)}: GitHub shows ${quote(box.text)} here as text, not as a box. ${hintFor(box.text, flaw?.fix?.text.trim())}`,
  };
}

function hintFor(written: string, mended: string | undefined): string {
  if (mended === written) return 'Put a space on each side of it.';
  if (mended) return `Write ${quote(mended)}, with a space on each side.`;
  return 'The line does not start a list item: check its indent, and put a blank line above the list.';
}
