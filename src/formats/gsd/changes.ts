// Closing a milestone folds or drops its phases, and the next one replaces the requirements. Each
// is told in one note, in place of a change for every task.
import { unique } from '../../model/index.js';
import type { Change, Comparison, RequirementChange } from '../../model/index.js';
import { count, listOf, someOf, subject } from '../../text/wording.js';
import { addsNote } from '../../text/words.js';
import type { GsdBoard, GsdTask } from './board.js';

type GsdChange = Change<GsdTask>;

const KINDS = ['phase', 'plan', 'requirement', 'item'] as const;
const MOST_NAMED = 3;

export function refineChanges(
  changes: readonly GsdChange[],
  { base, head }: Comparison<GsdBoard> & { readonly head: GsdBoard },
): { changes: readonly GsdChange[]; notes: string[] } {
  if (!base) return { changes, notes: [] };
  const closedNow = [...head.closedMilestones].filter((name) => !base.closedMilestones.has(name));
  const isFromClosing = ({ kind, before, after }: GsdChange): boolean => {
    // Folding a phase rewrites its line. A tick on the way is still news.
    if (after)
      return (
        after.archive !== null && (closedNow.length > 0 ? kind !== 'status' : kind === 'archived')
      );
    if (!before?.milestone) return closedNow.length > 0 || before?.archive !== null;
    return before.archive !== null || head.closedMilestones.has(before.milestone);
  };

  const ofRoadmap = changes.filter((change) => !isOfRequirement(change));
  const closed = ofRoadmap
    .filter(isFromClosing)
    .flatMap(({ kind, before }) =>
      (kind === 'removed' || kind === 'archived') && before?.archive === null ? before : [],
    );
  const losesLink = ({ field, to }: Change): boolean =>
    closed.length > 0 && field === 'dependencies' && to === null;
  // How requirements are added, reworded and removed is shown with the specification.
  const replaced = replacesRequirements(base, head) ? requirementsOf(base) : [];
  const ticks = changes.filter((change) => isOfRequirement(change) && change.kind === 'status');
  return {
    changes: [
      ...ofRoadmap.filter((change) => !isFromClosing(change) && !losesLink(change)),
      ...(replaced.length > 0 ? [] : ticks),
    ],
    notes: describeClosing([...closed, ...replaced], closedNow, head),
  };
}

export function refineRequirements(
  changes: readonly RequirementChange[],
  base: GsdBoard,
  head: GsdBoard,
): RequirementChange[] {
  if (replacesRequirements(base, head)) {
    return (head.requirements ?? []).map((after) => ({
      kind: 'added',
      before: null,
      after,
      at: after.at,
    }));
  }
  // Agents append a note to a requirement as they tick it.
  return changes.filter(
    ({ before, after }) => !before || !after || !addsNote(before.text, after.text),
  );
}

function isOfRequirement({ before, after }: GsdChange): boolean {
  return (after ?? before)?.kind === 'requirement';
}

function requirementsOf({ tasks }: GsdBoard): GsdTask[] {
  return tasks.filter(({ kind }) => kind === 'requirement');
}

/** Whether the file is deleted or written anew. A rewritten file may well use a few of the old ids again. */
function replacesRequirements(base: GsdBoard, head: GsdBoard): boolean {
  const kept = new Set(requirementsOf(head).map(({ key }) => key));
  const former = requirementsOf(base);
  return !head.partial && former.filter(({ key }) => kept.has(key)).length * 2 < former.length;
}

/** @param tasks What has left the board, as the base had it. */
function describeClosing(
  tasks: readonly GsdTask[],
  closedNow: readonly string[],
  head: GsdBoard,
): string[] {
  if (tasks.length === 0) return [];
  const amounts = listOf(
    KINDS.flatMap((noun) => {
      const { length } = tasks.filter(({ kind }) => kind === noun);
      return length > 0 ? count(length, noun) : [];
    }),
    'and',
  );
  const own = unique(
    tasks.flatMap(({ milestone }) =>
      milestone && head.closedMilestones.has(milestone) ? milestone : [],
    ),
  );
  const names = own.length > 0 ? own : closedNow;
  const opening =
    names.length > 0
      ? `This closes ${names.length > 1 ? 'milestones' : 'milestone'} ${someOf(names, MOST_NAMED)}, with ${amounts}.`
      : `This deletes or replaces ${amounts}, as is usual between milestones.`;
  const open = tasks
    .filter(({ done, state }) => !done && state !== 'dropped')
    .sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind))
    .map(subject);
  return [open.length > 0 ? `${opening} Not ticked: ${someOf(open, MOST_NAMED)}.` : opening];
}
