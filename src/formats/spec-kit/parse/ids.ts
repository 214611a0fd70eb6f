import { extend } from '../../../model/index.js';
import { idReader, numberingPrefixes, prefixedIdOf } from '../../../readers/boxes/index.js';
import type { BoxItem, LeadingId } from '../../../readers/boxes/index.js';

/** `T001`, `T-001`, `T041a`, `T012.1`, `T2-001` or `T012-TEST`. A hyphen before another id makes a range. */
export const ID = String.raw`T-?\d[A-Za-z\d]*(?:\.\d[A-Za-z\d]*|[-_](?!T-?\d)[A-Za-z\d]+)*`;
export const RANGE_JOINER = String.raw`(?:\s?[-–…~～→]\s?|\.\.\.?| (?:to|through) )`;
/** `T-ERR`, for a task that was added between two numbers. */
const WORD_ID = /T(?:-[A-Z][A-Z\d]+)+(?:-\d+)?/;
/** `T0XX` and `T01x` stand for a number that is still to be chosen. */
export const PLACEHOLDER = /^T-?(?:\d*[xX]{2,}|0\d?[xX])$/;
const TAGS = /(?:\\?\[[^[\]\\]{1,40}\\?\] ?){1,4}/;

const readId = idReader(new RegExp(`${ID}(?:${RANGE_JOINER}${ID})?|${WORD_ID.source}`), TAGS);
const MORE_IDS = new RegExp(`^(?:[&+/]|and) ?${ID}`);
const ANY_ID = new RegExp(ID, 'g');

export interface TaskId extends LeadingId {
  readonly key: string;
}

/** The id of each item that is a numbered task. */
export function taskIds(items: readonly BoxItem[]): Map<BoxItem, TaskId> {
  const found = items.flatMap((item) => {
    const id = readId(item);
    if (!id || MORE_IDS.test(id.rest) || PLACEHOLDER.test(id.text)) return [];
    const key = keyOf(id.text);
    const ends = endsOf(id.text);
    const keys = ends.length > 1 ? ends : [key];
    return { item, id: extend(id, { key }), keys, form: formOf(item, id, ends) };
  });
  if (found.every(({ form }) => form === 'loose')) {
    const own = ownNumbering(items);
    if (own.size > 0) return own;
  }

  const formByKey = new Map<string, Form>();
  const ids = new Map<BoxItem, TaskId>();
  for (const form of FORMS) {
    const isTaken = (key: string): boolean =>
      formByKey.has(key) && (form === 'loose' || formByKey.get(key) !== form);
    for (const each of found) {
      if (each.form !== form || each.keys.some(isTaken)) continue;
      for (const key of each.keys) formByKey.set(key, form);
      ids.set(each.item, each.id);
    }
  }
  return ids;
}

/**
 * The forms of a line that starts with an id, the most certain definition first. If a line of an
 * earlier form has the id, a line of a later form only mentions that task. `decorated` is `- [x] ✅
 * T001`, as logs are often written. A `loose` line never makes a duplicate.
 */
const FORMS = ['plain', 'decorated', 'loose'] as const;
type Form = (typeof FORMS)[number];

function formOf({ box, paragraph }: BoxItem, id: LeadingId, ends: readonly string[]): Form {
  if (ends.length !== 1 || box.marker === '' || id.struck) return 'loose';
  return /^\p{ASCII}/u.test(paragraph) ? 'plain' : 'decorated';
}

/** A team's template may number its tasks `TASK-001` or `AUTH-001`. */
function ownNumbering(items: readonly BoxItem[]): Map<BoxItem, TaskId> {
  const found = items.flatMap((item) => {
    const id = item.box.marker === '' ? null : prefixedIdOf(item);
    return id && !id.struck ? [[item, id] as const] : [];
  });
  const prefixes = numberingPrefixes(found.map(([, id]) => id));
  const numbered = found.filter(([, { prefix }]) => prefixes.has(prefix));
  // A few numbered boxes among many are a closing checklist.
  const outermost = items.filter(({ owner }) => owner === null);
  return new Map(numbered.length * 2 > outermost.length ? numbered : []);
}

export function keyOf(id: string): string {
  return id.replace(/\bT-/g, 'T');
}

/** The keys of the first and last id of a range. A single id gives one. */
export function endsOf(range: string): string[] {
  return (range.match(ANY_ID) ?? []).map(keyOf);
}

export function numberOf(key: string): number {
  return Number.parseFloat(key.slice('T'.length));
}
