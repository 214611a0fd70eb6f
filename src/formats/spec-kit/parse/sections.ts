import { groupBy } from '../../../model/index.js';
import { isRecap, type BoxItem } from '../../../readers/boxes/index.js';
import type { Heading } from '../../../text/markdown/index.js';
import type { TaskId } from './ids.js';

/** Lists are often translated. */
const PHASE =
  /^\P{L}{0,20}(?:final )?(?:[pf]h?a[sz][ae]\b|etapa|фаза|этап|阶段|階段|フェーズ|단계)|\bphase \d/iu;
/** The sections with which the tool's template ends, and those that agents add to them. */
const CLOSING_SECTION =
  /^\P{L}{0,20}(?:dependencies|parallel|progress|execution|implementation strategy|definition of done)\b/iu;
const LONGEST_HEADING_READ = 200;

export function phaseHeadingOf({ headings }: Pick<BoxItem, 'headings'>): Heading | undefined {
  return headings.findLast(isPhase);
}

function isPhase({ depth, content }: Heading): boolean {
  return depth > 1 && PHASE.test(content.text.slice(0, LONGEST_HEADING_READ));
}

/** Numbers the phases in the order of the file, as their own numbers may be `1.5`, `3a` or `N`. */
export function phaseCounter(): (item: BoxItem) => number | null {
  let current: Heading | undefined;
  let count = 0;
  return (item) => {
    const phase = phaseHeadingOf(item);
    if (phase !== current) count++;
    current = phase;
    return count === 0 ? null : count;
  };
}

/** The items that go over a task of the phases, each in another section outside them. */
export function recapItems(ids: ReadonlyMap<BoxItem, TaskId>): Set<BoxItem> {
  const holders = groupBy([...ids.keys()], (item) => ids.get(item)?.key ?? null);
  const recaps = [...holders.values()].flatMap((items) => {
    const repeats = items.filter(recapHeadingOf);
    const [task, ...others] = items.filter((item) => !recapHeadingOf(item));
    const isOneTask = task && phaseHeadingOf(task) && others.length === 0;
    return isOneTask && new Set(repeats.map(recapHeadingOf)).size === repeats.length ? repeats : [];
  });
  return new Set(recaps);
}

/** The section that a line is in, if that goes over the tasks of the phases. */
export function recapHeadingOf({ headings }: Pick<BoxItem, 'headings'>): Heading | undefined {
  const section = headings.find(({ depth }) => depth > 1);
  if (!section || isPhase(section)) return undefined;
  return isRecap(section) || CLOSING_SECTION.test(section.content.text) ? section : undefined;
}
