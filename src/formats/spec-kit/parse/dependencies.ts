import type { Link, Value } from '../../../model/index.js';
import { ItemText, type BoxItem } from '../../../readers/boxes/index.js';
import { ID, keyOf, PLACEHOLDER, RANGE_JOINER } from './ids.js';
import type { Targets } from './targets.js';

const KEYWORD = /\b(?:depends\son|(after))[*_:\s]{1,8}/gi;
const MENTION = new RegExp(
  String.raw`[*\`]{0,2}(${ID})(?:${RANGE_JOINER}(${ID}))?[*\`]{0,2}`,
  'dy',
);
/** What separates the ids of a list, including any note in parentheses. */
const SEPARATOR = /(?:\s?\([^()]{0,200}\))?(?:,?\s(?:and|&|\+)\s|\s?[,+/]\s?)/y;
/** Marks a task of another feature, as in "T012 of spec 003" and "T012 (002-search)". */
const OTHER_FEATURE =
  /\s(?:\(|\(?(?:of|in|from)\s)(?:the\s)?[`[]?(?:\w+\s)?(?:specs?\/?\s?\d|feature\b|\d{3}(?:-[a-z]|\)))/iy;

/** How much of the text before a keyword is looked at. */
const LOOKBEHIND = 100;
/** "T012 depends on" and "T012 (the API), which depends on" say nothing of this task. */
const OTHER_SUBJECT = new RegExp(
  String.raw`\b${ID}[*\`]{0,2}(?:\s\([^()]*\))?(?:,?\s(?:which|that))?(?:\s(?:also|only|now|still))?\s$`,
);
const DENIAL = /\b(?:no\slonger|not|never|nothing|previously|formerly)\s$/i;
const OPENS_CLAUSE = /[(,;.:—–-][\s*_]*$/;
const ENDS_CLAUSE = /[*_\s]{0,4}(?:[).;\]]|$)|[*_]{0,2}\n/y;
/** Text that is struck through or quoted states nothing. */
const NOT_STATED = /~~[^~]{1,500}~~|"[^"\n]{1,200}"|`[^`\n]{0,200}`/g;

/** An id, or the two ends of a range. */
type Mention = readonly [first: Value, last?: Value];

/** What a task says that it depends on. */
export function dependenciesOf(item: BoxItem, ownKey: string, targets: Targets): Link[] {
  const source = new ItemText(item);
  const { text } = source;
  const stated = text.replace(NOT_STATED, (found) => ' '.repeat(found.length));

  const links = [...text.matchAll(KEYWORD)].flatMap(({ 0: keyword, 1: after, index }) => {
    const before = text.slice(Math.max(index - LOOKBEHIND, 0), index);
    if (stated[index] === ' ' || OTHER_SUBJECT.test(before) || DENIAL.test(before)) return [];
    const { mentions, end } = mentionsAt(source, index + keyword.length);
    if (matchAt(OTHER_FEATURE, text, end)) return [];

    const named = mentions.flatMap((mention) => linksOf(mention, ownKey, targets));
    const opensClause = OPENS_CLAUSE.test(before) || (after === 'After' && before.endsWith('\n'));
    if (after === undefined || (opensClause && matchAt(ENDS_CLAUSE, text, end))) return named;
    // "After" states a dependency only on an earlier task: "It passes after T020" speaks of later
    // work, and "retry after T1" of no task at all.
    return named.filter((link) => {
      const line = targets.lineOf(link);
      return line === undefined ? /\d{3}/.test(link.key) : line < item.line;
    });
  });
  return [...new Map(links.map((link) => [link.key, link])).values()];
}

function mentionsAt(source: ItemText, start: number): { mentions: Mention[]; end: number } {
  const mentions: Mention[] = [];
  let end = start;
  for (let found = matchAt(MENTION, source.text, start); found;) {
    const [first, last] = [1, 2].map((group) => {
      const index = found?.indices?.[group]?.[0];
      return index === undefined ? undefined : source.valueAt(index, found?.[group] ?? '');
    });
    if (first && !PLACEHOLDER.test(first.text)) mentions.push([first, last]);
    end = found.index + found[0].length;
    const separator = matchAt(SEPARATOR, source.text, end);
    found = separator && matchAt(MENTION, source.text, end + separator[0].length);
  }
  return { mentions, end };
}

/**
 * The links that a mention stands for. The task itself is left out where a range or a split task
 * only happens to include it.
 */
function linksOf([first, last]: Mention, ownKey: string, targets: Targets): Link[] {
  const links = targets.named(first);
  if (last) {
    const all = [...links, ...targets.between(first, last), ...targets.named(last)];
    return all.filter(({ key }) => key !== ownKey);
  }
  return keyOf(first.text) === ownKey ? links : links.filter(({ key }) => key !== ownKey);
}

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
