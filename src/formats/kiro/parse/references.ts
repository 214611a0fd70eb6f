import type { Link, Value } from '../../../model/index.js';
import { ItemText, type BoxItem } from '../../../readers/boxes/index.js';

/** What follows a label. It runs on to the next line where it wraps after a comma or the label. */
const ENTRIES = String.raw`[*_]{0,2}[:：]?[*_]{0,2}\s?((?:[^\n]*,\n)*[^\n]*)`;
const CITATION = new RegExp(
  String.raw`(?:^|[*_])(?:Requirements?(?=[*_]{0,2}[:：])|Validates[*_:]{1,3}\sRequirements?)${ENTRIES}`,
  'dgim',
);
const DEPENDENCY = new RegExp(String.raw`(?:^|[*_])Depends(?=[*_]{0,2}:)${ENTRIES}`, 'dgm');
const NUMBER = String.raw`\d+(?:\.\d+)*[a-z]?`;
/** A number or a range that is all of an entry. Any other entry is prose. */
const ENTRY = new RegExp(
  String.raw`(?<=^|[,，、])\s*(${NUMBER})(?: ?[-–] ?(${NUMBER}))?[\s*_.]*(?=[,，、]|$)`,
  'dg',
);

/** The numbers in `_Requirements: 1.2, 3.4_` and `**Validates: Requirements 1.2**`. */
export function citationsOf(item: BoxItem): Value[] {
  return numbersAfter(CITATION, item);
}

/** The tasks in cc-sdd's `_Depends:_ 1.1, 2`. */
export function dependenciesOf(item: BoxItem): Link[] {
  return numbersAfter(DEPENDENCY, item).map((number) => ({ ...number, key: number.text }));
}

function numbersAfter(label: RegExp, item: BoxItem): Value[] {
  const source = new ItemText(item);
  return [...source.text.matchAll(label)].flatMap(({ 1: written = '', indices }) => {
    const start = indices?.[1]?.[0] ?? 0;
    const entries = written.replace(/[(（][^()（）]*[)）]/g, (note) => ' '.repeat(note.length));
    return [...entries.matchAll(ENTRY)].flatMap((entry) =>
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
