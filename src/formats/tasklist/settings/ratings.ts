import type { Conventions } from '../../../model/index.js';
import { readRating } from '../../../rules/ratings.js';
import type { Settings } from './resolve.js';

const STANDARD_RATING = /^(?:[1-4](?:\.\d)?|5(?:\.0)?) *(?:\(partial\))?$/;

export function ratingConvention({ ratingPattern }: Settings): Required<Conventions>['ratings'] {
  return {
    accepts: (text) => (ratingPattern ?? STANDARD_RATING).test(text),
    description: ratingPattern
      ? `a rating that matches ${ratingPattern.source}`
      : 'a number from 1 to 5 with at most one decimal, as in 4.5 or 3.0 (partial)',
  };
}

/** A rating whose meaning is plain although its form is not the standard one: `5/5`, stars, `N/A`. */
export function isNonstandard(text: string, { ratingPattern }: Settings): boolean {
  if (ratingPattern || STANDARD_RATING.test(text)) return false;
  return readRating(text) !== null || /^(?:n\/a|none)$/i.test(text);
}
