import { extend } from '../../../model/index.js';
import type { Link, Value } from '../../../model/index.js';
import { ItemText, type BoxItem } from '../../../readers/boxes/index.js';
import { NUMBER, parentOf, REQUIREMENT_WORD } from './requirements.js';

/** What follows a label. It runs on to the next line where it wraps after a comma or the label. */
const ENTRIES = String.raw`[*_]{0,2}[:：]?[*_]{0,2}\s?((?:[^\n]*,\n)*[^\n]*)`;
const CITATION = new RegExp(
  String.raw`(?:^|[*_])(?:${REQUIREMENT_WORD}(?=[*_]{0,2}\s?[:：])\s?|\p{L}{2,12}[*_]{0,2}[:：][*_]{0,2}\s?${REQUIREMENT_WORD})${ENTRIES}`,
  'dgimu',
);
const DEPENDENCY = new RegExp(String.raw`(?:^|[*_])Depends(?=[*_]{0,2}:)${ENTRIES}`, 'dgm');
/** A number or a range that is all of an entry. Any other entry is prose. */
const ENTRY = new RegExp(
  String.raw`(?<=^|[,，、])\s*(${NUMBER})(?: ?[-–] ?(${NUMBER}))?[\s*_.]*(?=[,，、]|$)`,
  'dg',
);

const NUMBER_OR_RANGE = new RegExp(String.raw`(${NUMBER})(?: ?[-–〜~] ?(${NUMBER}))?`, 'g');
const LONGEST_RANGE = 100;

/** In `1.1, NFR 2, 3` and `1.1, other-spec 2.1, 2.2`, the last number continues the prose. */
const NUMBERED_PROSE = /\p{L}[\s:*_#-]{0,4}\d/u;

/** The numbers in `_Requirements: 1.2, 3.4_` and `**Validates: Requirements 1.2**`. */
export function citationsOf(item: BoxItem): Value[] {
  return numbersAfter(CITATION, item);
}

/**
 * Every number that a task may mean to cite, with ranges filled in. This reads more freely than
 * `citationsOf`, since a number that it missed would make a requirement look uncited.
 */
export function citedNumbers(item: BoxItem): string[] {
  const lists = Array.from(new ItemText(item).text.matchAll(CITATION), ([, entries]) => entries);
  return [...lists.join(',').matchAll(NUMBER_OR_RANGE)].flatMap(([, first = '', last]) => {
    if (last === undefined) return first;
    // `1.1-2.3` covers more than one requirement, and is taken for all of both.
    const isWide = last.includes('.') && parentOf(first) !== parentOf(last);
    const ends = isWide ? [parentOf(first), parentOf(last)] : [first, last];
    const [from = 0, to = 0] = ends.map((end) => parseInt(end.split('.').at(-1) ?? '', 10));
    const prefix = ends[0]?.replace(/\d+[a-z]?$/, '') ?? '';
    const length = Math.min(to - from + 1, LONGEST_RANGE);
    return [first, ...Array.from({ length }, (_, step) => `${prefix}${from + step}`)];
  });
}

/** The tasks in cc-sdd's `_Depends:_ 1.1, 2`. */
export function dependenciesOf(item: BoxItem): Link[] {
  return numbersAfter(DEPENDENCY, item).map((number) => extend(number, { key: number.text }));
}

function numbersAfter(label: RegExp, item: BoxItem): Value[] {
  const source = new ItemText(item);
  return [...source.text.matchAll(label)].flatMap(({ 1: written = '', indices }) => {
    const start = indices?.[1]?.[0] ?? 0;
    const entries = written.replace(/[(（][^()（）]*[)）]/g, (note) => ' '.repeat(note.length));
    const end = NUMBERED_PROSE.exec(entries)?.index ?? Infinity;
    const own = [...entries.matchAll(ENTRY)].filter(({ index }) => index < end);
    return own.flatMap((entry) =>
      [1, 2].flatMap((group) => {
        const [text, offset] = [entry[group], entry.indices?.[group]?.[0] ?? 0];
        if (text === undefined) return [];
        // `1.1-5` ends at 1.5, and is no citation of requirement 5.
        const isShortEnd = group === 2 && !text.includes('.') && entry[1]?.includes('.');
        return isShortEnd ? [] : source.valueAt(start + offset, text);
      }),
    );
  });
}
