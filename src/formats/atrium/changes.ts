import type { Change, Comparison } from '../../model/index.js';
import { folderOf } from '../../text/paths.js';
import type { AtriumBoard, AtriumTask } from './board.js';
import { folderBelow } from './recognise/layout.js';

type AtriumChange = Change<AtriumTask>;

/** Says where a removed task went, and adds the moves between projects and workspaces. */
export function refineChanges(
  changes: readonly AtriumChange[],
  { base, head, pairs }: Comparison<AtriumBoard> & { readonly head: AtriumBoard },
): { changes: AtriumChange[] } {
  const explained = changes.map((change) =>
    change.kind === 'removed' && change.before && head.trash.has(change.before.key)
      ? { ...change, remark: 'moved to .trash' }
      : change,
  );
  // The engine has already reported a task that comes from another board.
  const own = new Set(base?.tasks);
  const moves = pairs.flatMap(({ before, after }): AtriumChange | [] => {
    if (!base || !before || !after || !own.has(before) || before.retired || after.retired)
      return [];
    const [from, to] = [before.at.path, after.at.path];
    const hasMoved =
      folderOf(from) !== folderOf(to) &&
      folderBelow(base.root, from) !== folderBelow(head.root, to);
    return hasMoved
      ? { kind: 'renamed', field: 'path', before, after, from, to, at: after.at }
      : [];
  });
  return { changes: [...explained, ...moves] };
}
