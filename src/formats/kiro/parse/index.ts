import { extend, onlyFile } from '../../../model/index.js';
import type { FileTree, ParsedBoard, Task, Value } from '../../../model/index.js';
import { boxTask, listInCode, readBoxList, withdrawal } from '../../../readers/boxes/index.js';
import type { Box, BoxTask, Progress } from '../../../readers/boxes/index.js';
import { featureBoard, readCompanions, type FeaturePlan } from '../../../readers/features.js';
import type { Child } from '../../../rules/factories/child-id.js';
import type { KiroBoard } from '../board.js';
import { brokenItemProblem, brokenItems } from './broken.js';
import { outline, restartedNumbers, type Entry } from './outline.js';
import { citationsOf, citedNumbers, dependenciesOf } from './references.js';
import { citableNumbers, readRequirements } from './requirements.js';
import { phasesOf, unknownInWaves } from './schedule.js';
import { readGraph } from './waves.js';

/** cc-sdd's mark for work that may run in parallel. */
const PARALLEL = /^\(P\)\s*/;

export async function parse(plan: FeaturePlan, tree: FileTree): Promise<ParsedBoard<KiroBoard>> {
  const file = await onlyFile(plan, tree);
  const list = readBoxList(file, tree.memo);
  const broken = brokenItems(file, tree.memo);
  const entries = outline([...list.items, ...broken].sort((a, b) => a.line - b.line));
  const { waves, problems } = readGraph(file, tree.memo);
  const requirements = readRequirements(await readCompanions(plan, tree));
  const phases = phasesOf(entries, waves);

  const tasks = new Map<Entry | null, BoxTask>();
  const indented: Child[] = [];
  for (const entry of entries) {
    const { item, id, owner, indentedUnder, optional } = entry;
    // A star before the number marks the task as optional, and is no part of its title.
    const text = (optional ? id?.rest.replace(/^\*(?=[^*]+$)/, '') : id?.rest) ?? item.paragraph;
    const task = boxTask(file, item, {
      id,
      title: text.replace(PARALLEL, ''),
      tags: PARALLEL.test(text) ? ['P'] : [],
      owner: tasks.get(owner) ?? null,
      dependencies: dependenciesOf(item),
      citations: citedNumbers(item),
      optional,
      phase: phases.get(entry) ?? null,
      ...progressOf(item.box),
      ...withdrawal(item, id),
    });
    tasks.set(entry, task);
    if (id && indentedUnder?.id) indented.push(asChild(task, id, indentedUnder.id.text));
  }
  const hidden = tasks.size === 0 ? listInCode(file, tree.memo) : [];
  const unrendered = [...hidden, ...broken.map(brokenItemProblem)];
  return extend(await featureBoard(plan, tree), {
    tasks: [...tasks.values()],
    plainItems: list.plainItems,
    citations: list.items.flatMap(citationsOf),
    requirements,
    citable: citableNumbers(requirements),
    indented,
    excusedRepeats: restartedNumbers(entries),
    hidesTasks: hidden.length > 0,
    problems: [
      ...unrendered.map((problem) => ({ ...problem, rule: 'kiro/box-not-rendered' as const })),
      ...problems,
      ...unknownInWaves(entries, waves, list),
    ],
  });
}

/** The two states that Kiro adds to the usual box. */
function progressOf({ mark, at }: Box): Progress {
  if (mark === '-') return { status: { text: 'in progress', at }, state: 'active' };
  return mark === '~' ? { status: { text: 'queued', at }, state: 'todo' } : {};
}

/** Only the first number must agree: `4.2` is often indented under `4.1`, and `4.1.1` under `4`. */
function asChild(task: Task, id: Value, parentId: string): Child {
  const [own, parents] = [id.text, parentId].map((text) => text.split('.')[0]);
  return { task, id, parentId, namedParentId: own === parents ? parentId : own };
}
