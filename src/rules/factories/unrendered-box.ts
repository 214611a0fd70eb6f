import type { Board, Rule, Task } from '../../model/index.js';
import type { BoxItem } from '../../readers/boxes/index.js';
import { almostBoxRule, type AlmostBox } from './almost-box.js';

const NO_ITEM_HINT =
  'The line does not start a list item: check its indent, and put a blank line above the list.';

/** A format may have other tasks beside its boxes, such as headings. */
type MaybeBoxTask = Task & { readonly item?: BoxItem | null };

interface Options extends Pick<Rule, 'id' | 'examples'> {
  /** The format has another rule for a box that has no list marker. */
  readonly skipsBareBoxes?: boolean;
}

/** `almostBoxRule` for a format whose tasks are a list of boxes, which GitHub should render. */
export function unrenderedBoxRule({ skipsBareBoxes, ...rule }: Options): Rule<Board<MaybeBoxTask>> {
  return almostBoxRule<Board<MaybeBoxTask>>({
    ...rule,
    why: 'Readers see brackets where the box should be, and tools that count boxes miss the item.',
    severity: 'warning',
    tool: 'GitHub',
    find: ({ tasks }) =>
      tasks.filter(({ item }) => !(skipsBareBoxes && item?.box.isBare)).flatMap(unrenderedBox),
  });
}

function unrenderedBox(task: MaybeBoxTask): AlmostBox[] {
  if (!task.item) return [];
  const { box, rendered } = task.item;
  // A format may read a symbol or a heading as a box, and then has its own rule for that.
  if (box.marker === '' && !box.isBare) return [];
  // GitHub shows `[~]` and `[ ]*` as text too, but they are written on purpose.
  if (rendered || box.kind === 'state' || box.starred) return [];
  const { opening, proper, at } = box;
  const correction = proper === opening.text ? { hint: NO_ITEM_HINT } : { proper };
  return [{ task, at, opening, correction }];
}
