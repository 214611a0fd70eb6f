import type { Change, Comparison } from '../../model/index.js';
import { count, listOf, someOf, subject } from '../../text/wording.js';
import type { GsdBoard, GsdTask } from './board.js';

const NOUNS = ['phase', 'plan', 'requirement'] as const;

/**
 * Closing a milestone folds or drops its phases and deletes the requirements. That is told in one
 * note, in place of a change for each task.
 */
export function refineChanges(
  changes: readonly Change<GsdTask>[],
  { base, head }: Comparison<GsdBoard> & { readonly head: GsdBoard },
): { changes: readonly Change<GsdTask>[]; notes: string[] } {
  if (!base) return { changes, notes: [] };
  const closedNow = [...head.closedMilestones].filter((name) => !base.closedMilestones.has(name));
  const isOfClosedMilestone = ({ kind, milestone, archive }: GsdTask): boolean => {
    if (archive !== null || head.closedMilestones.has(milestone ?? '')) return true;
    // A requirement's heading names the release that it is wanted for, which need not be a milestone.
    return closedNow.length > 0 && (milestone === null || kind === 'requirement');
  };
  const isClearedAway = ({ kind, before, after }: Change<GsdTask>): boolean => {
    if (after)
      return (
        after.archive !== null && kind !== 'status' && (closedNow.length > 0 || kind === 'archived')
      );
    return before !== null && isOfClosedMilestone(before);
  };

  const cleared = new Set(changes.filter(isClearedAway));
  const tasks = [...cleared].flatMap(({ kind, before, after }) =>
    kind === 'removed' || kind === 'archived' ? (after ?? before ?? []) : [],
  );
  const isLostLink = ({ field, to }: Change): boolean =>
    tasks.length > 0 && field === 'dependencies' && to === null;
  return {
    changes: changes.filter((change) => !cleared.has(change) && !isLostLink(change)),
    notes: describeClosing(closedNow, tasks),
  };
}

function describeClosing(milestones: readonly string[], tasks: readonly GsdTask[]): string[] {
  if (tasks.length === 0) return [];
  const amounts = [...NOUNS, 'item'].flatMap((noun) => {
    const { length } = tasks.filter(({ kind }) => kind === noun);
    return length > 0 ? count(length, noun) : [];
  });
  const opening =
    milestones.length === 0
      ? 'A closed milestone is cleared away'
      : `${milestones.length === 1 ? 'Milestone' : 'Milestones'} ${someOf(milestones, 3)} ${milestones.length === 1 ? 'is' : 'are'} closed`;
  const open = tasks.filter(({ done, state }) => !done && state !== 'dropped');
  const rest = open.length > 0 ? ` Not ticked: ${someOf(open.map(subject), 3)}.` : '';
  return [`${opening}, with ${listOf(amounts, 'and')}.${rest}`];
}
