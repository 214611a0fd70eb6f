import type { Task } from '../model/index.js';

/** Gives the first id after a given one that nothing uses, and never the same one twice. */
export function freeIds(tasks: readonly Task[]): (id: string) => string | undefined {
  const loosely = (id: string): string => id.toLowerCase().replace(/(?<!\d)0+(?=\d)/g, '');
  const taken = new Set(tasks.flatMap(({ id }) => (id ? loosely(id.text) : [])));
  const lastOffers = new Map<string, string>();
  return (id) => {
    const series = id.replace(/\d/g, '');
    let offer = successor(lastOffers.get(series) ?? id);
    while (offer !== undefined && taken.has(loosely(offer))) offer = successor(offer);
    if (offer === undefined) return undefined;
    taken.add(loosely(offer));
    // Ids with one number count on from the last offer, which keeps many collisions linear.
    if (/^\D*\d+$/.test(id)) lastOffers.set(series, offer);
    return offer;
  };
}

function successor(id: string): string | undefined {
  const digits = /(?<!\d)\d{1,15}$/.exec(id);
  if (digits) {
    return (
      id.slice(0, digits.index) + String(Number(digits[0]) + 1).padStart(digits[0].length, '0')
    );
  }
  if (!/\d[a-y]$/.test(id)) return undefined;
  return id.slice(0, -1) + String.fromCharCode(id.charCodeAt(id.length - 1) + 1);
}
