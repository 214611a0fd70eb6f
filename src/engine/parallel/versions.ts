import type { Task, TaskPair } from '../../model/index.js';
import type { OpenBoard } from '../boards/discovery.js';
import type { BoardPair } from '../boards/touched.js';
import { pairWithKnownStates } from '../pairing/presumed-states.js';

/**
 * Follows the tasks of a board from the merge base into another revision.
 * @param elsewhere The board in that revision. Null if it has been deleted there.
 * @returns By each task of the merge base. A task that may be hidden by a problem is left out.
 */
export function followTasks(board: BoardPair, elsewhere: OpenBoard | null): Map<Task, TaskPair> {
  const compared = { ...board, head: elsewhere, formerPaths: new Map<string, string>() };
  const [pairs = []] = pairWithKnownStates([compared]).tasks.pairs.values();
  return new Map(pairs.flatMap((pair) => (pair.before ? [[pair.before, pair]] : [])));
}
