import { extend, groupBy, onlyFile } from '../../model/index.js';
import type { FileTree, ParsedBoard, Task, TextFile } from '../../model/index.js';
import { boxTask, idReader, listInCode, readBoxList } from '../../readers/boxes/index.js';
import type { Box, BoxItem, BoxTask, Progress } from '../../readers/boxes/index.js';
import { featureBoard, readCompanions } from '../../readers/features.js';
import { stateOf } from '../../text/states.js';
import { plainTitle } from '../../text/wording.js';
import type { OpenSpecBoard } from './board.js';
import type { ChangePlan } from './recognise/index.js';
import { changeFolderOf, schemaNamedIn, USUAL_SCHEMA } from './recognise/layout.js';

/** `1.2`, `1.2.3`, `1.2a` or `1.13.a`. */
const readNumber = idReader(/\d+(?:\.\d+)+(?:\.?[A-Za-z]{1,3}\d?)?/);
/** `1.` and `T1:`, which are no ids to OpenSpec. */
const readLabel = idReader(/\d+(?=\\?\.)|T-?\d+(?:\.\d+)*/);

export async function parse(plan: ChangePlan, tree: FileTree): Promise<ParsedBoard<OpenSpecBoard>> {
  const list = await onlyFile(plan, tree);
  const hasUsualSchema = schemaNamedIn(await readCompanions(plan, tree)) === USUAL_SCHEMA;
  const { items, plainItems } = readBoxList(list, tree.memo);
  const tasks = tasksIn(list, items, hasUsualSchema);
  const copy = (await tree.read(plan.archivedLists)).find((other) =>
    isCopy(tasks, tasksIn(other, readBoxList(other, tree.memo).items, true)),
  );
  return extend(await featureBoard(plan, tree), {
    tasks,
    plainItems,
    list,
    hasUsualSchema,
    archivedCopy: (copy && changeFolderOf(copy.path)) ?? null,
    // `openspec/tool-misreads` reports a list that is all in code.
    hidesTasks: tasks.length === 0 && listInCode(list, tree.memo).length > 0,
    problems: [],
  });
}

/**
 * OpenSpec counts a nested box like any other, so no task has an owner.
 * @param hasIds Whether a number such as `1.2` is an id, which must be unique. Any other label
 * only pairs a task with its former self.
 */
function tasksIn(file: TextFile, items: readonly BoxItem[], hasIds: boolean): BoxTask[] {
  const labels = new Map(items.map((item) => [item, readNumber(item) ?? readLabel(item)]));
  const byLabel = groupBy(items, (item) => labels.get(item)?.text ?? null);
  const isKey = (label: string): boolean =>
    (hasIds && /^\d+\./.test(label)) || byLabel.get(label)?.length === 1;
  return items.map((item) => {
    const id = labels.get(item);
    const key = id && isKey(id.text) ? id.text : null;
    return boxTask(file, item, { id, key, title: id?.rest, ...progressOf(item.box) });
  });
}

/** Only an `x` is a tick to OpenSpec. */
function progressOf({ mark, kind, at }: Box): Progress {
  const isSign = kind === 'state' && stateOf(mark) === 'done';
  return isSign ? { status: { text: 'open', at }, state: 'todo' } : {};
}

/**
 * A name may be used again for new work, so two lists are copies only if one has all the tasks of
 * the other. The tasks of OpenSpec's template have no titles, so they are no evidence of a copy.
 */
function isCopy(ours: readonly Task[], theirs: readonly Task[]): boolean {
  const [few, many] = ours.length < theirs.length ? [ours, theirs] : [theirs, ours];
  const titles = new Set(many.map(plainTitle).filter((title) => title !== ''));
  return few.length > 0 && few.every((task) => titles.has(plainTitle(task)));
}
