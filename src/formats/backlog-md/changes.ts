import type { Change, Comparison } from '../../model/index.js';
import { count } from '../../text/wording.js';
import { lowerCase } from './parse/fields.js';
import { keyUnderPrefix } from './parse/links.js';
import type { BacklogBoard, BacklogTask } from './board.js';

type BacklogChange = Change<BacklogTask>;

export function refineChanges(
  changes: readonly BacklogChange[],
  { base, head }: Comparison<BacklogBoard> & { readonly head: BacklogBoard },
): { changes: BacklogChange[]; notes: string[] } {
  const [was, now] = [base?.plan.prefix ?? head.plan.prefix, head.plan.prefix];
  const followsPrefix = ({ field, before, after }: BacklogChange): boolean =>
    was !== now && field === 'id' && keyUnderPrefix(before?.key ?? '', now) === after?.key;
  const renamed = changes.filter(followsPrefix).length;
  const note = `The task prefix changed from "${was}" to "${now}", and ${count(renamed, 'id')} with it.`;
  return {
    changes: changes
      .filter((change) => !isOnlyCase(change) && !followsPrefix(change))
      .map(withRemark),
    notes: renamed > 0 ? [note] : [],
  };
}

/** Backlog.md reads a priority, type or project in any case. */
function isOnlyCase({ kind, field, from, to }: BacklogChange): boolean {
  const ignoresCase = kind === 'priority' || field === 'type' || field === 'project';
  return ignoresCase && lowerCase(from ?? '') === lowerCase(to ?? '');
}

function withRemark(change: BacklogChange): BacklogChange {
  const { kind, field, before, after } = change;
  if (kind === 'added' && after?.retired) return { ...change, remark: 'in the archive' };
  if (field !== 'id' || before?.draft === after?.draft) return change;
  return { ...change, remark: after?.draft ? 'demoted to a draft' : 'promoted from a draft' };
}
