import { groupBy } from '../../model/index.js';
import { pairByOverlap } from '../../text/overlap.js';
import { exactWording } from '../../text/words.js';
import type { OpenBoard } from './discovery.js';

/** A value that identifies a board. A board for which it is undefined is left out. */
type Identity = (board: OpenBoard) => string | undefined;

/**
 * Finds the base's version of each board of the head: by its path, or else by its content. The two
 * may be in different formats.
 * @param renames The new path of each renamed file, by the old.
 */
export function matchBoards(
  bases: readonly OpenBoard[],
  heads: readonly OpenBoard[],
  renames: ReadonlyMap<string, string>,
): Map<OpenBoard, OpenBoard> {
  const partners = new Map<OpenBoard, OpenBoard>();
  const [freeBases, freeHeads] = [new Set(bases), new Set(heads)];
  const pair = (base: OpenBoard, head: OpenBoard | undefined): void => {
    if (head && freeHeads.delete(head) && freeBases.delete(base)) partners.set(head, base);
  };
  const matchBy = (ofHead: Identity, ofBase = ofHead): void => {
    const waiting = groupBy(freeHeads, (head) => ofHead(head) ?? null);
    for (const base of freeBases) pair(base, waiting.get(ofBase(base) ?? '\0')?.shift());
  };
  const matchByContent = (contentOf: (board: OpenBoard) => string[]): void => {
    if (freeBases.size === 0 || freeHeads.size === 0) return;
    const contents = (boards: Set<OpenBoard>): Map<OpenBoard, Set<string>> =>
      new Map(Array.from(boards, (board) => [board, new Set(contentOf(board))]));
    const found = pairByOverlap(contents(freeBases), contents(freeHeads));
    for (const [base, head] of found) pair(base, head);
  };

  // First pair the features whose list has not moved, so that an archived feature with the same key
  // or name is not taken instead.
  matchBy(inFormat(({ board, plan }) => (board.isFeature ? plan.paths[0] : undefined)));
  // Renames are tried before keys, since a file that stays behind, such as an archive, may keep the
  // old key.
  matchBy(
    inFormat(({ plan }) => plan.key),
    inFormat(({ board, plan }) => (board.isFeature ? undefined : renames.get(plan.key))),
  );
  matchBy(inFormat(({ plan }) => plan.key));
  matchBy(inFormat(({ board }) => (board.isFeature ? board.name : undefined)));
  matchByContent(({ board, plan }) => {
    // Features are made from one template, so their files can look like renames of each other.
    const isJudgedByTasks = board.isFeature && board.tasks.length > 0;
    return isJudgedByTasks ? [] : plan.paths.map((path) => renames.get(path) ?? path);
  });
  // The same file, read in another format.
  matchBy(({ plan }) => (plan.paths.length === 1 ? plan.paths[0] : undefined));
  // Ids are left out, as a list is often renumbered when it moves.
  matchByContent(({ board }) =>
    board.tasks.map(({ title, key }) => exactWording(title) || (key ?? '')),
  );
  return partners;
}

function inFormat(identity: Identity): Identity {
  return (board) => {
    const value = identity(board);
    return value === undefined ? undefined : `${board.format.name}:${value}`;
  };
}
