import { idReader, type Labelled, type LeadingId } from '../../../readers/boxes/index.js';

/** `T001`, `T-001`, `T041a`, `T012.1` or `T2-001`. A hyphen before another `T` makes a range. */
export const ID = String.raw`T-?\d[A-Za-z\d]*(?:\.\d[A-Za-z\d]*|-(?:\d+|[A-SU-Za-z])\b)*`;
export const RANGE_JOINER = String.raw`(?:\s?[-–…]\s?|\.\.\.?| (?:to|through) )`;

const readId = idReader(new RegExp(`${ID}(?:${RANGE_JOINER}${ID})?`));
const MORE_IDS = new RegExp(`^(?:[&+/]|and) ?${ID}`);
const ANY_ID = new RegExp(ID, 'g');

/** A task's own id, or the range of the tasks that were merged into it. */
export function idOf(item: Labelled): LeadingId | null {
  const id = readId(item);
  return id && !MORE_IDS.test(id.rest) ? id : null;
}

export function keyOf(id: string): string {
  return id.replaceAll('T-', 'T');
}

/** The keys of the first and last id of a range. A single id gives one. */
export function endsOf(range: string): string[] {
  return (range.match(ANY_ID) ?? []).map(keyOf);
}

export function numberOf(key: string): number {
  return Number.parseFloat(key.slice('T'.length));
}
