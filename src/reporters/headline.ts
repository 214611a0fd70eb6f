import type { Outcome } from '../model/index.js';
import { briefOf } from './brief/index.js';
import { verdictWords } from './verdict.js';

/** The verdict in a few words, for a caller that has no other use for the brief. */
export function headline(outcome: Outcome): string {
  return verdictWords(outcome, briefOf(outcome).concerns.length);
}
