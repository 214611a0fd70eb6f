import { groupBy } from '../../../model/index.js';
import { confirmedSummaries, mayHeadSummary, type BoxItem } from '../../../readers/boxes/index.js';
import type { Heading } from '../../../text/markdown/index.js';
import type { TaskId } from './ids.js';

/** "Phase" in several languages, as lists are often translated. */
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

/** The items that only repeat a task of the phases, in a summary outside them. One summary names a task once. */
export function summaryItems(ids: ReadonlyMap<BoxItem, TaskId>): Set<BoxItem> {
  const confirmed = confirmedSummaries(ids, summaryHeadingOf);
  const summaryOf = (item: BoxItem): Heading | undefined => {
    const heading = summaryHeadingOf(item);
    return heading && confirmed.has(heading) ? heading : undefined;
  };
  const byKey = groupBy([...ids.keys()], (item) => ids.get(item)?.key ?? null);
  const summaries = [...byKey.values()].flatMap((items) => {
    const repeats = items.filter(summaryOf);
    const [task, ...others] = items.filter((item) => !summaryOf(item));
    const isOneTask = task && phaseHeadingOf(task) && others.length === 0;
    return isOneTask && new Set(repeats.map(summaryOf)).size === repeats.length ? repeats : [];
  });
  return new Set(summaries);
}

/** The section that a line is in, if its heading suggests a summary of the phases. */
export function summaryHeadingOf({ headings }: Pick<BoxItem, 'headings'>): Heading | undefined {
  const section = headings.find(({ depth }) => depth > 1);
  if (!section || isPhase(section)) return undefined;
  return mayHeadSummary(section) || CLOSING_SECTION.test(section.content.text)
    ? section
    : undefined;
}
