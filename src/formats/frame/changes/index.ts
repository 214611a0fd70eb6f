import type { Change, Comparison } from '../../../model/index.js';
import { quote } from '../../../text/wording.js';
import type { FrameBoard } from '../board.js';
import { ARCHIVES } from '../recognise/layout.js';
import type { RosterEntry } from '../parse/project.js';
import { orderChanges } from './order.js';

export function refineChanges(
  changes: readonly Change[],
  { base, head, pairs }: Comparison<FrameBoard> & { readonly head: FrameBoard },
): { changes: Change[]; notes: string[] } {
  const refined = changes.filter((change) => !isTrackRestored(change)).map(withRemark);
  if (!base) return { changes: refined, notes: [] };
  return {
    changes: [...refined, ...orderChanges(pairs, [base, head])],
    notes: trackNotes(base, head),
  };
}

/**
 * Whether a task changed only because its track was restored. One note reports that, in place of a
 * change for each task.
 */
function isTrackRestored({ field, from }: Change): boolean {
  return field === 'archive' && from === ARCHIVES.tracks;
}

/**
 * Marks a finished task that was in fact given up. frame has no state for that, so such a task is
 * done and has a tag.
 */
function withRemark(change: Change): Change {
  const { kind, after } = change;
  if (!(kind === 'status' || kind === 'added') || !after?.done) return change;
  return after.tags.includes('wontdo') ? { ...change, remark: 'dropped' } : change;
}

function trackNotes(base: FrameBoard, head: FrameBoard): string[] {
  const olds = base.project?.roster ?? [];
  const byId = new Map(olds.map((track) => [track.id, track]));
  const byName = new Map(olds.map((track) => [track.name, track]));
  const ids = new Set(head.project?.roster.map(({ id }) => id));
  return (head.project?.roster ?? []).flatMap((track) => {
    const sameName = byName.get(track.name);
    const former = byId.get(track.id) ?? (sameName && !ids.has(sameName.id) ? sameName : null);
    return former ? differences(former, track) : [];
  });
}

function differences(before: RosterEntry, after: RosterEntry): string[] {
  return (['id', 'name', 'state'] as const)
    .filter((key) => before[key] !== after[key])
    .map(
      (key) =>
        `The ${key} of the track ${quote(before.name)} is now ${quote(after[key])} (was ${quote(before[key])}).`,
    );
}
