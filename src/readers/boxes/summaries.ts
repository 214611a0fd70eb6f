// A list may end with a section that goes over its tasks again, and so repeats their ids.
import { groupBy } from '../../model/index.js';
import type { Heading } from '../../text/markdown/index.js';
import { mayBeAbout } from '../../text/words.js';
import type { BoxItem } from './list.js';

const SUMMARY_WORD =
  /^\P{L}{0,20}(?:\p{L}{1,30} )?(?:recap|summary|overview|check(?:s|list)?|verification|validation|acceptance)\b/iu;
/** Unlike "Input validation" or "Order summary", these cannot name a piece of work. */
const ONLY_SUMMARY =
  /^\P{L}*(?:(?:final|tasks?|progress) )?(?:recap|summary|overview|progress|(?:validation|verification) checklist)\P{L}*$/iu;

/** Whether a heading has a word that a summary's has. `confirmedSummaries` decides if it is one. */
export function mayHeadSummary({ content }: Heading): boolean {
  return SUMMARY_WORD.test(content.text);
}

/**
 * The sections that do go over tasks that are listed elsewhere. Unless its heading leaves no doubt,
 * at least half of a section's repeats must be about the task whose id they have.
 * @param ids The id of each item that has one, and the text after it.
 * @param sectionOf The heading of the section that an item is in, if that may be a summary.
 */
export function confirmedSummaries(
  ids: ReadonlyMap<BoxItem, { readonly key: string; readonly rest: string }>,
  sectionOf: (item: BoxItem) => Heading | undefined,
): Set<Heading> {
  const entries = [...ids].map(([item, id]) => ({ ...id, section: sectionOf(item) ?? null }));
  const titles = new Map(
    entries.flatMap(({ key, rest, section }) => (section ? [] : [[key, rest]])),
  );
  const confirmed = [...groupBy(entries, ({ section }) => section)].filter(([heading, own]) => {
    const verdicts = own.flatMap(({ key, rest }) => {
      const title = titles.get(key);
      return title === undefined ? [] : mayBeAbout(title, rest);
    });
    return (
      ONLY_SUMMARY.test(heading.content.text) ||
      verdicts.filter(Boolean).length * 2 >= verdicts.length
    );
  });
  return new Set(confirmed.map(([heading]) => heading));
}
