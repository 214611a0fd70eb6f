import type { Board, Conventions, RuleContext } from '../model/index.js';
import { withoutLeadingZeros } from '../text/wording.js';

/** An id that ends in a number, or in a number and one letter: `TASK-12`, `2.3`, `T012a`. */
const COUNTED = /^(?<prefix>.*?)(?:(?<!\d)(?<digits>\d{1,15})|(?<=\d)(?<letter>[a-z]))$/s;

/** Gives a free id of the same series as `id`, or nothing if `id` cannot be counted on from. */
export type FreeId = (id: string) => string | undefined;

/** The free ids of a board: not used on it, in the merge base, on the base branch or by another open change. */
export function freeIdsFor({ board, change }: Pick<RuleContext, 'board' | 'change'>): FreeId {
  const others = (change?.others ?? []).map(({ added }) => ({ tasks: added }));
  return freeIds(idsOn([board, change?.base, change?.upstream, ...others]), board.conventions);
}

export function idsOn(boards: readonly (Pick<Board, 'tasks'> | null | undefined)[]): string[] {
  return boards.flatMap((board) => board?.tasks ?? []).flatMap(({ id }) => id?.text ?? []);
}

/**
 * Every id that tasklint offers comes from here: the one after the highest of its series, and never
 * the same one twice. Gaps are left alone, because old commits may still name their ids.
 */
export function freeIds(used: readonly string[], conventions: Conventions = {}): FreeId {
  const taken = new Set<string>();
  const highest = new Map<string, string>();
  const take = (id: string): void => {
    taken.add(comparable(id));
    const series = seriesOf(id, conventions);
    if (series === null) return;
    if (positionOf(id) > positionOf(highest.get(series) ?? '')) highest.set(series, id);
  };
  used.forEach(take);

  return (id) => {
    const series = seriesOf(id, conventions);
    if (series === null) return undefined;
    let offer = successor(highest.get(series) ?? id);
    // When a category's range is full, the next number may be taken by another category, so used
    // ids are skipped.
    while (offer !== undefined && taken.has(comparable(offer))) offer = successor(offer);
    if (offer === undefined) return undefined;
    take(offer);
    highest.set(series, offer);
    return offer;
  };
}

/** A key that is equal for ids which are counted together. Null for an id that is not counted. */
export function seriesOf(id: string, { ids }: Conventions): string | null {
  const { prefix, letter } = COUNTED.exec(id)?.groups ?? {};
  if (prefix === undefined) return null;
  return [comparable(prefix), letter ? 'letters' : 'numbers', ids?.categoryOf?.(id)].join('\0');
}

/** What stands before the number that an id ends in. Null if it ends otherwise. */
export function prefixOf(id: string): string | null {
  const { prefix = null, digits } = COUNTED.exec(id)?.groups ?? {};
  return digits === undefined ? null : prefix;
}

/** Letter case and leading zeros do not tell ids apart. */
function comparable(id: string): string {
  return withoutLeadingZeros(id.toLowerCase());
}

/** How far along its series an id is. */
function positionOf(id: string): number {
  const { digits, letter } = COUNTED.exec(id)?.groups ?? {};
  return letter ? letter.charCodeAt(0) : Number(digits ?? -1);
}

function successor(id: string): string | undefined {
  const { prefix = '', digits, letter } = COUNTED.exec(id)?.groups ?? {};
  if (digits) return prefix + String(Number(digits) + 1).padStart(digits.length, '0');
  if (!letter || letter === 'z') return undefined;
  return prefix + String.fromCharCode(letter.charCodeAt(0) + 1);
}
