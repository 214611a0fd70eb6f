import type { Review } from './conversation/index.js';

/** A quick test for a line of a review that may be a command. The engine decides whether it is. */
export function mayHoldCommand(body: string | null | undefined): boolean {
  return /^ {0,3}\/tasklint\b/m.test(body ?? '');
}

/** The reviews that may hold a command, and that are neither drafts nor dismissed. */
export function withCommands(reviews: readonly Review[]): Review[] {
  return reviews.filter(
    ({ state, body }) => state !== 'PENDING' && state !== 'DISMISSED' && mayHoldCommand(body),
  );
}
