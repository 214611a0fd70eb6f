import {
  groupBy,
  outermostOwner,
  type Change,
  type Comparison,
  type RequirementChange,
  type Task,
  type TaskPair,
} from '../../model/index.js';
import { count } from '../../text/wording.js';
import type { BmadBoard, BmadTask } from './board.js';

type StoryChange = Change<BmadTask>;

/** Gives each story one row: its status, and how many of its tasks are ticked. */
export function refineChanges(
  changes: readonly StoryChange[],
  { base, head, pairs }: Comparison<BmadBoard> & { readonly head: BmadBoard },
): { changes: readonly StoryChange[]; notes: string[] } {
  if (!base) return { changes, notes: [] };
  // The stories that can be read in both revisions. The boxes of any other came or went with the file.
  const comparable = new Set<Task>(
    pairs.flatMap(({ before, after }) =>
      isReadable(before) && isReadable(after) ? [before, after] : [],
    ),
  );
  const refine = (change: StoryChange): StoryChange | [] => {
    const { kind, field, before, after } = change;
    const task = after ?? before;
    if (task?.owner)
      return comparable.has(outermostOwner(task)) && altersWork(change) ? change : [];
    // Criteria are shown with the requirements. The rest of the text is largely the agent's notes.
    if (field === 'criteria' || field === 'description') return [];
    // A story has the words of its key for a title, until it gets its file.
    if (field === 'title' && !before?.story !== !after?.story) return [];
    const isTrackerOnly = kind === 'status' && before?.story && after?.story && !movesStory(change);
    return isTrackerOnly ? { ...change, remark: 'tracker only' } : change;
  };

  const [formerProgress, progress] = [progressIn(base), progressIn(head)];
  const ticks = pairs.flatMap(({ before, after }): StoryChange | [] => {
    if (!isReadable(after)) return [];
    const [from, to] = [formerProgress(before), progress(after)];
    return from === to
      ? []
      : { kind: 'detail', field: 'tasks', before, after, from, to, at: after.at };
  });
  const deleted = pairs.filter(
    ({ before, after }) => before?.story && after && !after.story,
  ).length;
  const note = `${count(deleted, 'story', 'stories')} lost ${deleted === 1 ? 'its file' : 'their files'}, and ${deleted === 1 ? 'is' : 'are'} now only in the tracker.`;
  return {
    changes: [...changes.flatMap(refine), ...pairs.flatMap(storyOnlyChange), ...ticks],
    notes: deleted > 0 ? [note] : [],
  };
}

/** The criteria of a story that is added or deleted come and go with it. */
export function refineRequirements(
  changes: readonly RequirementChange[],
  base: BmadBoard,
  head: BmadBoard,
): RequirementChange[] {
  const storiesOf = ({ tasks }: BmadBoard): Set<string> =>
    new Set(tasks.filter(isReadable).map(({ at }) => at.path));
  const [former, current] = [storiesOf(base), storiesOf(head)];
  return changes.filter(({ at }) => former.has(at.path) && current.has(at.path));
}

/** The tracker's status is the task's, so the engine does not see a story that moves by itself. */
function storyOnlyChange(pair: TaskPair<BmadTask>): StoryChange | [] {
  const { before, after } = pair;
  const [was, now] = [before?.story?.status, after?.story?.status];
  if (!was || !now || !movesStory(pair) || before?.status?.key !== after?.status?.key) return [];
  return {
    ...pair,
    kind: 'status',
    from: was.text,
    to: now.text,
    at: now.at,
    remark: 'story only',
  };
}

function movesStory({ before, after }: TaskPair<BmadTask>): boolean {
  return before?.story?.status?.key !== after?.story?.status?.key;
}

/** A box that is added or ticked shows in the count. One that is open and vanishes, or is reworded, would not. */
function altersWork({ kind, field, before, after }: StoryChange): boolean {
  if (!before) return false;
  if (kind === 'status') return after?.done === false;
  return !before.done && (kind === 'removed' || field === 'title');
}

function isReadable(task: BmadTask | null): task is BmadTask {
  return task?.story !== undefined && task.criteria !== null;
}

/** Gives a story's outermost boxes as `ticked/all`. */
function progressIn({ tasks }: BmadBoard): (story: Task | null) => string | null {
  const byOwner = groupBy(tasks, ({ owner }) => owner);
  return (story) => {
    const boxes = story && byOwner.get(story);
    return boxes ? `${boxes.filter(({ done }) => done).length}/${boxes.length}` : null;
  };
}
