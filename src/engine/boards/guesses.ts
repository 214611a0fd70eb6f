import { groupBy, type Guess } from '../../model/index.js';
import { configuredBy } from '../config/config.js';
import type { Config } from '../config/config.js';
import type { OpenBoard } from './discovery.js';
import { unreadParts } from './unread-parts.js';

/** A board, and what it was before the change. `base` is null in a check, and for a new board. */
interface BoardVersions {
  readonly base: OpenBoard | null;
  readonly head: OpenBoard | null;
}

/**
 * Notes on what was left out of these boards by a guess, one for each kind of guess. In a review,
 * what the change leaves as it was gets no note, so that it is not said again in every pull request.
 */
export function notesOnGuesses(boards: readonly BoardVersions[], config: Config): string[] {
  const hasEntry = configuredBy(config);
  const guessesOn = (open: OpenBoard | null): Guess[] => {
    if (!open) return [];
    // With a `files` entry, the team has said how the file is to be read.
    const unread = open.plan.paths.some(hasEntry) ? [] : unreadParts(open);
    return [...(open.board.guesses ?? []), ...unread];
  };
  const changed = boards.flatMap(({ base, head }) => {
    const after = guessesOn(head);
    return after.length > 0 ? changedGuesses(guessesOn(base), after) : [];
  });
  return [...groupBy(changed, ({ reading }) => reading).values()].flatMap(describe);
}

function changedGuesses(before: readonly Guess[], after: readonly Guess[]): Guess[] {
  const old = groupBy(before, ({ reading }) => reading);
  return [...groupBy(after, ({ reading }) => reading)].flatMap(([reading, guesses]) => {
    const former = old.get(reading) ?? [];
    const known = new Set(former.map(({ subject }) => subject));
    const fresh = guesses.filter(({ subject }) => !known.has(subject));
    // If the change only deletes such lines, the note points at the remaining ones.
    return fresh.length > 0 || former.length === guesses.length ? fresh : guesses;
  });
}

function describe([first, ...others]: readonly Guess[]): string[] {
  if (!first) return [];
  const alike = others.length > 0 ? ` (and ${others.length} more like it)` : '';
  return [`${first.at.path}:${first.at.line}${alike} ${first.reading}`];
}
