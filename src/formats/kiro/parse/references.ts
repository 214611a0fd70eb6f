import { extend } from '../../../model/index.js';
import type { Link, Value } from '../../../model/index.js';
import { ItemText, type BoxItem } from '../../../readers/boxes/index.js';
import { NUMBER, REQUIREMENT_WORD } from './requirements.js';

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

/** In `1.1, NFR 2, 3` and `1.1, other-spec 2.1, 2.2`, the last number continues the prose. */
const NUMBERED_PROSE = /\p{L}[\s:*_#-]{0,4}\d/u;

/** The numbers in `_Requirements: 1.2, 3.4_` and `**Validates: Requirements 1.2**`. */
export function citationsOf(item: BoxItem): Value[] {
  return numbersAfter(CITATION, item);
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
