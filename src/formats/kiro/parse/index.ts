import { onlyFile } from '../../../model/index.js';
import type { FileTree, ParsedBoard, ParserProblem, Task, Value } from '../../../model/index.js';
import { boxTask, listInCode, readBoxList, withdrawal } from '../../../readers/boxes/index.js';
import type { Box, BoxTask, Progress } from '../../../readers/boxes/index.js';
import { featureBoard, readCompanions, type FeaturePlan } from '../../../readers/features.js';
import type { Child } from '../../../rules/factories/child-id.js';
import { quote } from '../../../text/wording.js';
import type { KiroBoard } from '../board.js';
import { brokenItemProblem, brokenItems } from './broken.js';
import { outline, phasesOf, restartedNumbers, type Entry } from './outline.js';
import { citationsOf, dependenciesOf } from './references.js';
import { requirementsIn } from './requirements.js';
import { readGraph } from './waves.js';

/** cc-sdd's mark for work that may run in parallel. */
const PARALLEL = /^\(P\)\s*/;

export async function parse(plan: FeaturePlan, tree: FileTree): Promise<ParsedBoard<KiroBoard>> {
  const file = await onlyFile(plan, tree);
  const { items, plainItems, headings } = readBoxList(file, tree.memo);
  const broken = brokenItems(file, tree.memo);
  const entries = outline([...items, ...broken].sort((a, b) => a.line - b.line));
  const { waves, problems } = readGraph(file, tree.memo);
  const phases = phasesOf(
    entries,
    new Map(waves.flatMap((ids, wave) => ids.map(({ text }) => [text, wave]))),
  );

  const tasks = new Map<Entry | null, BoxTask>();
  const indented: Child[] = [];
  for (const entry of entries) {
    const { item, id, owner, indentedUnder, optional } = entry;
    // A star that stands before the number opens no emphasis.
    const text = (optional ? id?.rest.replace(/^\*(?=[^*]+$)/, '') : id?.rest) ?? item.paragraph;
    const task = boxTask(file, item, {
      id,
      title: text.replace(PARALLEL, ''),
      tags: PARALLEL.test(text) ? ['P'] : [],
      owner: tasks.get(owner) ?? null,
      dependencies: dependenciesOf(item),
      optional,
      phase: phases.get(entry) ?? null,
      ...progressOf(item.box),
      ...withdrawal(item, id),
    });
    tasks.set(entry, task);
    if (id && indentedUnder?.id) indented.push(asChild(task, id, indentedUnder.id.text));
  }
  const titles = [
    ...items.map(({ box }) => box.content),
    ...headings.flatMap((path) => path.at(-1)?.content ?? []),
  ];
  const unknown = unknownTasks(waves.flat(), entries, titles);
  const hidden = tasks.size === 0 ? listInCode(file, tree.memo) : [];
  const unrendered = [...hidden, ...broken.map(brokenItemProblem)];
  return {
    ...featureBoard(plan, file),
    tasks: [...tasks.values()],
    plainItems,
    citations: items.flatMap(citationsOf),
    requirements: requirementsIn(await readCompanions(plan, tree)),
    indented,
    restarted: restartedNumbers(entries),
    hidesTasks: hidden.length > 0,
    problems: [
      ...unrendered.map((problem) => ({ ...problem, rule: 'kiro/box-not-rendered' })),
      ...problems,
      ...unknown.map(unknownInWave),
    ],
  };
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

/**
 * The ids in the waves that name no task. A parent may be a heading, or lack its dot.
 * @param titles The text of each box and heading.
 */
function unknownTasks(
  named: readonly Value[],
  entries: readonly Entry[],
  titles: readonly Value[],
): Value[] {
  const known = new Set([
    ...entries.flatMap(({ id }) => id?.text ?? []),
    ...titles.flatMap(({ text }) => /^\P{L}{0,4}?(?:Task )?(\d+(?:\.\d+)*)/u.exec(text)?.[1] ?? []),
  ]);
  return named.filter(({ text }) => /^\d\S*$/.test(text) && !known.has(text));
}

function unknownInWave({ text, at }: Value): ParserProblem {
  const message = `A wave names the task ${quote(text)}, which does not exist. Correct or remove it.`;
  return { rule: 'dependency-unknown', at, value: text, message };
}
