import type { Format } from '../../model/index.js';
import { isMarkdown } from '../../text/paths.js';
import { findBoards, openBoard, type OpenBoard, type Query } from './discovery.js';
import type { Revision } from '../revisions/revision.js';
import { findRenames } from '../revisions/differences.js';

interface Search {
  readonly base: Revision;
  readonly head: Revision;
  readonly query: Query;
  /** Whether a file of the base is on one of the boards that were recognised there. */
  readonly isClaimed: (path: string) => boolean;
}

export interface UnrecognisedBases {
  /** What each board was at the base. */
  readonly boards: ReadonlyMap<OpenBoard, OpenBoard>;
  /** The new path of each renamed file, by the old. */
  readonly renames: ReadonlyMap<string, string>;
}

/**
 * A change can make existing files a board, for instance by adding the project's settings. Reads
 * the base's files in that format too, so that their tasks are not called added, or their problems new.
 * @param fresh The boards of the head that have no recognised base.
 */
export async function findUnrecognisedBases(
  fresh: readonly OpenBoard[],
  { base, head, query, isClaimed }: Search,
): Promise<UnrecognisedBases> {
  const isFree = (path: string): boolean =>
    isMarkdown(path) && base.has(path) && !isClaimed(path) && !query.ignored(path);
  const added = fresh.flatMap(({ plan }) => plan.paths).filter((path) => !base.has(path));
  const gone = added.length > 0 ? query.candidates.filter((path) => !head.has(path)) : [];
  const renames = await findRenames(base, head, { gone: gone.filter(isFree), added });
  const formerPaths = new Map([...renames].map(([from, to]) => [to, from]));

  const headsByPath = new Map<string, OpenBoard>();
  const forced = new Map<string, Format>();
  for (const board of fresh) {
    for (const path of board.plan.paths.map((own) => formerPaths.get(own) ?? own).filter(isFree)) {
      headsByPath.set(path, board);
      forced.set(path, board.format);
    }
  }

  const boards = new Map<OpenBoard, OpenBoard>();
  const candidates = [...forced.keys()];
  for (const found of await findBoards(base, { ...query, candidates, deleted: [], forced })) {
    const [headBoard] = found.plan.paths.flatMap((path) => headsByPath.get(path) ?? []);
    if (!headBoard || boards.has(headBoard) || found.plan.paths.some(isClaimed)) continue;
    const open = await openBoard(found, query.config);
    // A file that held no tasks at the base is a new list.
    if (open.board.tasks.length > 0 && !open.board.partial) boards.set(headBoard, open);
  }
  return { boards, renames };
}
