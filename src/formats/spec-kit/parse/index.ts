import { groupBy, onlyFile } from '../../../model/index.js';
import type { Criterion, FileTree, ParsedBoard } from '../../../model/index.js';
import { boxTask, cleanTitle, readBoxList } from '../../../readers/boxes/index.js';
import type { BoxItem, LeadingId } from '../../../readers/boxes/index.js';
import { featureBoard, readCompanions, type FeaturePlan } from '../../../readers/features.js';
import type { Heading } from '../../../text/markdown/index.js';
import type { SpecKitBoard, SpecKitTask } from '../board.js';
import { DependencyReader } from './dependencies.js';
import { endsOf, idOf, keyOf } from './ids.js';
import { splitTags, storiesIn, storiesOf } from './stories.js';
import { unboxedItems } from './unboxed.js';

/** Lists are often translated. */
const PHASE = /^\P{L}*(?:final )?(?:[pf]h?ase\b|фаза|этап|阶段|階段|フェーズ)|\bphase \d/iu;

export async function parse(plan: FeaturePlan, tree: FileTree): Promise<ParsedBoard<SpecKitBoard>> {
  const file = await onlyFile(plan, tree);
  const [spec] = await readCompanions(plan, tree);
  const list = readBoxList(file, tree.memo);
  const unboxed = new Set(unboxedItems(file, list));
  const ids = idsOf(list.items, unboxed);
  const items = [
    ...list.items.filter((item) => ids.has(item) || holderOf(item, ids) === null),
    ...[...unboxed].filter((item) => ids.has(item)),
  ].sort((a, b) => a.line - b.line);
  const criteria = groupBy(list.items, (item) => (ids.has(item) ? null : holderOf(item, ids)));
  const dependencies = new DependencyReader([...ids.values()]);
  const phaseOf = phaseCounter();

  const tasks = new Map<BoxItem | null, SpecKitTask>();
  for (const item of items) {
    const id = ids.get(item);
    const key = id ? keyOf(id.text) : null;
    const { tags, title } = splitTags(id?.rest ?? item.paragraph);
    const task = boxTask(file, item, {
      id,
      key,
      title,
      tags,
      owner: tasks.get(id ? holderOf(item, ids) : item.owner) ?? null,
      dependencies: id ? dependencies.read(item, key) : [],
      criteria: criteria.get(item)?.map(toCriterion) ?? [],
      phase: phaseOf(item),
      // Beside numbered tasks, a box with no id is on a closing checklist, and is not counted.
      draft: !id && ids.size > 0,
    });
    tasks.set(item, { ...task, stories: storiesIn(item, tags) });
  }
  return {
    ...featureBoard(plan, file),
    tasks: [...tasks.values()],
    plainItems: list.plainItems,
    stories: storiesOf(spec),
    problems: [],
  };
}

/** The items that are numbered tasks. A range, or a line with no box, may only go over others. */
function idsOf(boxes: readonly BoxItem[], unboxed: ReadonlySet<BoxItem>): Map<BoxItem, LeadingId> {
  const found = [...boxes, ...unboxed].flatMap((item) => {
    const id = idOf(item);
    return id ? { item, id, ends: endsOf(id.text) } : [];
  });
  const isCertain = ({ item, ends }: (typeof found)[number]): boolean =>
    ends.length === 1 && !unboxed.has(item);
  const taken = new Set(found.filter(isCertain).flatMap(({ ends }) => ends));
  const ids = new Map<BoxItem, LeadingId>();
  for (const each of found) {
    if (!isCertain(each) && each.ends.some((key) => taken.has(key))) continue;
    for (const key of each.ends) taken.add(key);
    ids.set(each.item, each.id);
  }
  return ids;
}

/** The nearest numbered task that an item is nested in. */
function holderOf({ owner }: BoxItem, ids: ReadonlyMap<BoxItem, unknown>): BoxItem | null {
  return owner === null || ids.has(owner) ? owner : holderOf(owner, ids);
}

function toCriterion({ box, paragraph }: BoxItem): Criterion {
  return { text: cleanTitle(paragraph), at: box.content.at, checked: box.kind === 'ticked' };
}

/** Numbers the phases in the order of the file, as their own numbers may be `1.5`, `3a` or `N`. */
function phaseCounter(): (item: BoxItem) => number | null {
  let current: Heading | undefined;
  let count = 0;
  return ({ headings }) => {
    const phase = headings.findLast(({ depth, content }) => depth > 1 && PHASE.test(content.text));
    if (phase !== current) count++;
    current = phase;
    return count === 0 ? null : count;
  };
}
