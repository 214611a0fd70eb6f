import { onlyFile } from '../../../model/index.js';
import type { FileTree, ParsedBoard, ParserProblem, Task, Value } from '../../../model/index.js';
import { boxTask, readBoxList, type Box, type BoxTask } from '../../../readers/boxes/index.js';
import { featureBoard, readCompanions, type FeaturePlan } from '../../../readers/features.js';
import type { Child } from '../../../rules/factories/child-id.js';
import { quote } from '../../../text/wording.js';
import type { KiroBoard } from '../board.js';
import { outline, phasesOf, type Entry } from './outline.js';
import { citationsOf, dependenciesOf } from './references.js';
import { requirementsIn } from './requirements.js';
import { readGraph } from './waves.js';

/** cc-sdd's mark for work that may run in parallel. */
const PARALLEL = /^\(P\)\s*/;

export async function parse(plan: FeaturePlan, tree: FileTree): Promise<ParsedBoard<KiroBoard>> {
  const file = await onlyFile(plan, tree);
  const { items, plainItems } = readBoxList(file, tree.memo);
  const entries = outline(items);
  const { waves, problems } = readGraph(file, tree.memo);
  const phases = phasesOf(
    entries,
    new Map(waves.flatMap((ids, wave) => ids.map(({ text }) => [text, wave]))),
  );

  const tasks = new Map<Entry | null, BoxTask>();
  const indented: Child[] = [];
  for (const entry of entries) {
    const { item, id, owner, indentedUnder, optional } = entry;
    const text = id?.rest ?? item.paragraph;
    const task = boxTask(file, item, {
      id,
      title: text.replace(PARALLEL, ''),
      tags: PARALLEL.test(text) ? ['P'] : [],
      owner: tasks.get(owner) ?? null,
      dependencies: dependenciesOf(item),
      optional,
      phase: phases.get(entry) ?? null,
      ...progressOf(item.box),
    });
    tasks.set(entry, task);
    if (id && indentedUnder?.id) indented.push(asChild(task, id, indentedUnder.id.text));
  }
  const keys = new Set(entries.map(({ id }) => id?.text));
  const unknown = waves.flat().filter(({ text }) => !keys.has(text.replace(/\.$/, '')));
  return {
    ...featureBoard(plan, file),
    tasks: [...tasks.values()],
    plainItems,
    citations: items.flatMap(citationsOf),
    requirements: requirementsIn(await readCompanions(plan, tree)),
    indented,
    problems: [...problems, ...unknown.map(unknownInWave)],
  };
}

/** The two states that Kiro adds to the usual box. */
function progressOf({ mark, at }: Box): Partial<Pick<Task, 'status' | 'state'>> {
  if (mark === '-') return { status: { text: 'in progress', at }, state: 'active' };
  return mark === '~' ? { status: { text: 'queued', at }, state: 'todo' } : {};
}

/** Only the first number must agree: `4.2` is often indented under `4.1`, and `4.1.1` under `4`. */
function asChild(task: Task, id: Value, parentId: string): Child {
  const [own, parents] = [id.text, parentId].map((text) => text.split('.')[0]);
  return { task, id, parentId, namedParentId: own === parents ? parentId : own };
}

function unknownInWave({ text, at }: Value): ParserProblem {
  const message = `A wave names the task ${quote(text)}, which does not exist. Correct or remove it.`;
  return { rule: 'dependency-unknown', at, value: text, message };
}
