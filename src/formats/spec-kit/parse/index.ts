import { extend, groupBy, onlyFile } from '../../../model/index.js';
import type { Criterion, Excuse, FileTree, ParsedBoard } from '../../../model/index.js';
import {
  boxTask,
  cleanTitle,
  listInCode,
  readBoxList,
  withdrawal,
} from '../../../readers/boxes/index.js';
import type { BoxItem } from '../../../readers/boxes/index.js';
import { featureBoard, readCompanions, type FeaturePlan } from '../../../readers/features.js';
import type { SpecKitBoard, SpecKitTask } from '../board.js';
import { dependenciesOf } from './dependencies.js';
import { taskIds } from './ids.js';
import { citationsIn, readRequirements } from './requirements.js';
import { phaseCounter, phaseHeadingOf, summaryItems } from './sections.js';
import { splitTags, storiesIn, storiesOf } from './stories.js';
import { Targets } from './targets.js';
import { firstBareId, keysWithoutStatus, unboxedItems } from './unboxed.js';

const IN_SUMMARY: Excuse = {
  severity: 'notice',
  reason: 'its section seems to sum up the tasks, so it is not counted',
};

export async function parse(plan: FeaturePlan, tree: FileTree): Promise<ParsedBoard<SpecKitBoard>> {
  const file = await onlyFile(plan, tree);
  const [spec] = await readCompanions(plan, tree);
  const list = readBoxList(file, tree.memo);
  const unboxed = unboxedItems(file, list);
  const ids = taskIds([...list.items, ...unboxed.keys()]);
  const items = [
    ...list.items.filter((item) => ids.has(item) || numberedOwner(item, ids) === null),
    ...[...unboxed.keys()].filter((item) => ids.has(item)),
  ].sort((a, b) => a.line - b.line);
  const criteria = groupBy(list.items, (item) => (ids.has(item) ? null : numberedOwner(item, ids)));
  const summaries = summaryItems(ids);
  const targets = new Targets(
    [...ids].flatMap(([item, id]) => (summaries.has(item) ? [] : id)),
    keysWithoutStatus(list),
  );
  // A withdrawn task or a word such as T-SQL does not make the list a numbered one.
  const isNumbered = [...ids.values()].some(({ struck, key }) => !struck && /\d/.test(key));
  const phaseOf = phaseCounter();

  const tasks = new Map<BoxItem | null, SpecKitTask>();
  for (const item of items) {
    const id = ids.get(item);
    const isSummary = summaries.has(item);
    const { tags, title } = splitTags(id ? id.lead + id.rest : item.paragraph);
    const task = boxTask(file, item, {
      id,
      key: id?.key ?? null,
      title,
      tags,
      owner: tasks.get(id ? numberedOwner(item, ids) : item.owner) ?? null,
      dependencies: id && !id.struck && !isSummary ? dependenciesOf(item, id.key, targets) : [],
      criteria: criteria.get(item)?.map(toCriterion) ?? [],
      citations: citationsIn(item, tags),
      phase: phaseOf(item),
      group: ((id && phaseHeadingOf(item)) ?? item.headings.at(-1))?.content.text ?? null,
      // Beside numbered tasks, a box with no id is on a closing checklist, and is not counted.
      draft: isSummary || (!id && isNumbered),
      ...withdrawal(item, id),
      ...unboxed.get(item),
    });
    tasks.set(
      item,
      Object.assign(task, { stories: task.state === 'dropped' ? [] : storiesIn(item, tags) }),
    );
  }
  const hidden = tasks.size === 0 ? listInCode(file, tree.memo) : [];
  return extend(await featureBoard(plan, tree), {
    tasks: [...tasks.values()],
    plainItems: list.plainItems,
    requirements: spec && readRequirements(spec),
    stories: storiesOf(spec),
    excusedRepeats: new Map(
      [...ids].flatMap(([item, { key }]) => (summaries.has(item) ? [[key, IN_SUMMARY]] : [])),
    ),
    unread: tasks.size + hidden.length === 0 ? firstBareId(file, tree.memo) : null,
    hidesTasks: hidden.length > 0,
    problems: hidden.map((problem) => ({ ...problem, rule: 'spec-kit/box-not-rendered' })),
  });
}

/** The nearest numbered task that an item is nested in. */
function numberedOwner({ owner }: BoxItem, ids: ReadonlyMap<BoxItem, unknown>): BoxItem | null {
  return owner === null || ids.has(owner) ? owner : numberedOwner(owner, ids);
}

function toCriterion({ box, paragraph }: BoxItem): Criterion {
  return { text: cleanTitle(paragraph), at: box.content.at, checked: box.kind === 'ticked' };
}
