// The parser and the rules of a format whose tasks are a list of boxes.
import { groupBy, onlyFile } from '../../model/index.js';
import type {
  FileTree,
  Guess,
  Level,
  Memo,
  ParsedBoard,
  ParserProblem,
  Problem,
  RuleId,
  RuleLevels,
  Task,
  TextFile,
} from '../../model/index.js';
import {
  boxTask,
  confirmedSummaries,
  listInCode,
  mayHeadSummary,
  numberingPrefixes,
  prefixedIdOf,
  readBoxList,
} from '../../readers/boxes/index.js';
import type { BoxItem, PrefixedId } from '../../readers/boxes/index.js';
import { boxNotRendered } from '../../rules/box-not-rendered.js';
import { readMarkdown, type Heading } from '../../text/markdown/index.js';
import { mayBeAbout } from '../../text/words.js';
import { listBoard, type ListPlan } from './shapes.js';

const IN_SUMMARY =
  'is read as a summary of the task with its id, though the titles differ, so the repeat is not reported. If it is another task, give it a free id.';

export const rules = [boxNotRendered];

export const sharedRules: RuleLevels = {
  'id-duplicate': 'error',
  'fence-unclosed': 'warning',
  'box-removed': 'warning',
};

/** Two branches may each add an item about the same ticket. */
export function levelOf(rule: RuleId, { task }: Problem): Level | undefined {
  const isNumbered = task && 'numbered' in task && task.numbered;
  return rule === 'id-collision' && !isNumbered ? 'off' : undefined;
}

export async function parse(plan: ListPlan, tree: FileTree): Promise<ParsedBoard> {
  const file = await onlyFile(plan, tree);
  const { items, plainItems } = readBoxList(file, tree.memo);
  const ids = idsOf(items);
  const numbering = numberingPrefixes([...ids.values()]);
  const byKey = groupBy(items, (item) => ids.get(item)?.key ?? null);
  const summaries = confirmedSummaries(ids, ({ headings }) => headings.findLast(mayHeadSummary));

  const guesses: Guess[] = [];
  const tasks = new Map<BoxItem | null, Task>();
  for (const item of items) {
    const id = ids.get(item);
    const withSameId = byKey.get(id?.key ?? '') ?? [];
    // An id of the file's own numbering may start only one item.
    const numbered = id !== undefined && numbering.has(id.prefix);
    const summary = item.headings.findLast((heading) => summaries.has(heading));
    const key = id && withSameId.length === 1 ? id.key : numbered ? scopedKey(id, summary) : null;
    const title = id?.rest ?? item.paragraph.replace(plan.place?.beforeTitle ?? '', '');
    const owner = tasks.get(item.owner) ?? null;
    const values = { id, key, title, owner, optional: item.box.starred };
    const task = Object.assign(boxTask(file, item, values), { numbered });
    tasks.set(item, task);
    const first = ids.get(withSameId[0] ?? item);
    if (numbered && summary && first && !mayBeAbout(first.rest, title)) {
      guesses.push({ at: task.at, subject: item.paragraph, reading: IN_SUMMARY });
    }
  }
  const problems = [...byKey].flatMap(([key, withSameId]) =>
    unreportedRepeats(
      key,
      withSameId.flatMap((item) => tasks.get(item) ?? []),
    ),
  );
  const hidden =
    items.length === 0 && !hasProse(file, tree.memo) ? listInCode(file, tree.memo) : [];
  problems.push(...hidden.map((problem) => ({ ...problem, rule: boxNotRendered.id })));
  const hidesTasks = hidden.length > 0;
  return {
    ...listBoard(plan, file),
    tasks: [...tasks.values()],
    plainItems,
    problems,
    guesses,
    hidesTasks,
  };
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

/** An id that a summary repeats must be unique only within that summary. */
function scopedKey({ key }: PrefixedId, summary: Heading | undefined): string {
  return summary ? `${key} (${summary.content.text})` : key;
}

/**
 * Recorded but not reported, so that the duplicate counts as old if a later change makes this
 * prefix the file's id scheme.
 */
function unreportedRepeats(value: string, sharedBy: readonly Task[]): ParserProblem[] {
  const repeats = sharedBy.slice(1).filter(({ key }) => key === null);
  const problem = {
    rule: 'id-duplicate',
    value,
    sharedBy,
    message: '',
    baselineOnly: true,
  } as const;
  return repeats.map((task) => ({ ...problem, task, at: task.at }));
}
