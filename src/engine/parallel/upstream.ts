import type { Task, TaskPair, TasksElsewhere } from '../../model/index.js';
import { pathsRead, type OpenBoard } from '../boards/discovery.js';
import { pairBoards, type BoardPair } from '../boards/touched.js';
import type { Config } from '../config/config.js';
import type { TrialMerge } from '../merge/trial.js';
import type { Revision } from '../revisions/revision.js';
import { followTasks } from './versions.js';

/** What the base branch has done to the tasks since the change left it. */
export class Upstream {
  readonly #followed = new Map<BoardPair, Promise<ReadonlyMap<Task, TaskPair>>>();

  /** @param merge The trial merge of the boards that the change touches, if there is one. */
  constructor(
    private readonly revisions: { base: Revision; tip: Revision | null },
    private readonly merge: TrialMerge | null,
  ) {}

  /** The tasks of these pairs, each from the merge base to the tip. Empty if the board is as it was. */
  async tasksOf(board: BoardPair, pairs: readonly TaskPair[]): Promise<TasksElsewhere> {
    if (pairs.length === 0) return new Map();
    const following = this.#followed.get(board) ?? this.#follow(board);
    this.#followed.set(board, following);
    const followed = await following;
    return new Map(
      pairs.flatMap(({ before, after }) => {
        const theirs = before && followed.get(before);
        return after && theirs ? [[after, theirs]] : [];
      }),
    );
  }

  async #follow(board: BoardPair): Promise<ReadonlyMap<Task, TaskPair>> {
    const { base, tip } = this.revisions;
    const differs = (path: string): boolean =>
      base.entries.get(path)?.id !== tip?.entries.get(path)?.id;
    if (!tip || !board.base || ![...pathsRead([board.base])].some(differs)) return new Map();

    const atTip =
      this.merge?.boards.get(board)?.landing.base ??
      (await findAtTip(board.base, board.config, { base, tip }));
    // If the list still exists but is no longer recognised, its tasks are unknown rather than
    // removed.
    const isUnknown = !atTip && board.base.plan.paths.some((path) => tip.has(path));
    return isUnknown ? new Map() : followTasks(board, atTip);
  }
}

/**
 * Finds a board at the tip, for a board that is not in the trial merge. The tip's new files are
 * read only if the board may have moved.
 */
async function findAtTip(
  { format, plan }: OpenBoard,
  config: Config,
  { base, tip }: { base: Revision; tip: Revision },
): Promise<OpenBoard | null> {
  const mayHaveMoved = plan.paths.every((path) => !tip.has(path));
  if (mayHaveMoved) await tip.listing.openDifferences(base.listing);
  const added = mayHaveMoved ? tip.paths.filter((path) => !base.has(path)) : [];
  const pairs = await pairBoards(
    { base, head: tip, candidates: [...plan.paths, ...added] },
    config,
  );
  const isSame = (open: OpenBoard | null): boolean =>
    open?.format === format && open.plan.key === plan.key;
  return pairs.find((pair) => isSame(pair.base))?.head ?? null;
}
