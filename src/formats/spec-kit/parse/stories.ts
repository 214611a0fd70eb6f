import { extend } from '../../../model/index.js';
import type { TextFile } from '../../../model/index.js';
import { ItemText, type BoxItem } from '../../../readers/boxes/index.js';
import type { SpecKitTask } from '../board.js';

/** A bracket that is followed by `(` opens a link, and one before `[` may open the next tag. */
const TAG = /\\?\[([^[\]\\]{1,40})\\?\](?!\()\s*/gy;
/** `[US0]` is a common tag for the work that comes before any story. */
const STORY_TAG = /\bUS-?(0*[1-9]\d*)/g;
const STORY_HEADING = /^ {0,3}#.*\buser story\W{0,3}\d/i;
/** A story that is added later may have a shorter heading, or only a bold line, an item or a row. */
const STORY = /\b(?:story\W{0,3}|US-?)(\d+)/gi;
const MAY_BE_STORY = /^\s*(?:#|(?:(?:[-*+|]|\d+\.) )?(?:\*\*|user story|US-?\d))/i;

/** Splits the bracketed tags from the start of a task's text. */
export function splitTags(text: string): { tags: string[]; title: string } {
  const [emphasis = ''] = /^[*_]*/.exec(text) ?? [];
  const tagged = text.slice(emphasis.length);
  const matches = [...tagged.matchAll(TAG)];
  const rest = tagged.slice(matches.reduce((end, [whole]) => end + whole.length, 0));
  const closesWithTags = matches.length > 0 && rest.startsWith(`${emphasis} `);
  return {
    tags: matches.map(([, tag = '']) => tag),
    title: closesWithTags ? rest.slice(emphasis.length) : emphasis + rest,
  };
}

/** The stories that tags such as `[US1]` and `[US1+US2]` name. Of a range, these are its ends. */
export function storiesIn(item: BoxItem, tags: readonly string[]): SpecKitTask['stories'] {
  const source = new ItemText(item);
  let offset = 0;
  return tags.flatMap((tag) => {
    offset = Math.max(source.text.indexOf(tag, offset), offset);
    return Array.from(tag.matchAll(STORY_TAG), ({ 0: text, 1: number, index }) =>
      extend(source.valueAt(offset + index, text), {
        key: String(Number(number)),
      }),
    );
  });
}

export function storiesOf(spec: TextFile | undefined): Set<string> | null {
  const lines = spec?.lines.filter((line) => MAY_BE_STORY.test(line)) ?? [];
  if (!lines.some((line) => STORY_HEADING.test(line))) return null;
  const mentions = lines.flatMap((line) => [...line.matchAll(STORY)]);
  return new Set(mentions.map(([, number]) => String(Number(number))));
}
