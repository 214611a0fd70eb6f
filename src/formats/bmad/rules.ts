import { outermostOwner } from '../../model/index.js';
import type {
  ChangeContext,
  Files,
  Level,
  Problem,
  Rule,
  RuleId,
  RuleLevels,
} from '../../model/index.js';
import { boxNotRendered } from '../../rules/box-not-rendered.js';
import { statusConflictRule, type StatusPair } from '../../rules/factories/status-conflict.js';
import type { BmadBoard } from './board.js';

const FOLDER = '_bmad-output/implementation-artifacts';
const tracker = (...lines: string[]): Files => ({
  [`${FOLDER}/sprint-status.yaml`]: ['development_status:', ...lines].join('\n'),
});
const story = (status: string): Files => ({
  [`${FOLDER}/1-1-log-in.md`]: `# Story 1.1: Log in\n\nStatus: ${status}`,
});

const trackerInvalid: Rule = {
  id: 'bmad/tracker-invalid',
  description: 'The tracker is not valid YAML, or has no `development_status`.',
  why: 'The workflows choose the next story from this file, and no story can be checked against it.',
  severity: 'error',
  tags: ['syntax'],
  examples: {
    wrong: tracker('  1-1-log-in: done', '«1-2-log-out backlog»'),
    right: tracker('  1-1-log-in: done', '  1-2-log-out: backlog'),
  },
};

const statusConflict = statusConflictRule<BmadBoard>({
  id: 'bmad/status-conflict',
  description: 'A story and the tracker give it different statuses.',
  why: 'Workflows read one or the other, so a story is reviewed again, or passes without its review.',
  examples: {
    given: tracker('  1-1-log-in: done'),
    wrong: story('«review»'),
    right: story('done'),
  },
  pairs: storiesBesideTracker,
});

export const rules: readonly Rule<BmadBoard>[] = [trackerInvalid, statusConflict, boxNotRendered];

/** A tracker that is ahead of its story is ahead of the story's boxes too. */
export const onePerTask: readonly RuleId[] = [statusConflict.id, 'policy/open-dependency'];

/** There is no archive, so old stories are deleted, whatever status they were left with. */
export const sharedRules: RuleLevels = {
  'id-duplicate': 'error',
  'policy/open-dependency': 'warning',
  'policy/task-removed': 'off',
};

/** An open box matters only once its story is finished. */
export function levelOf(rule: RuleId, { task }: Problem): Level | undefined {
  return rule === 'policy/open-dependency' && task && !outermostOwner(task).done
    ? 'off'
    : undefined;
}

/** The finding goes on the story, unless the change has left that file alone and so has no line in it. */
function storiesBesideTracker(
  { tasks }: BmadBoard,
  change: ChangeContext<BmadBoard> | null,
): StatusPair[] {
  const formerStatus = new Map(
    change?.pairs.map(({ before, after }) => [after, before?.status?.key]),
  );
  const changed = new Set(change?.files.changed);
  return tasks.flatMap((task): StatusPair | [] => {
    const { story, status } = task;
    if (!story) return [];
    const isTrackerOnly =
      change && formerStatus.get(task) !== status?.key && !changed.has(story.file.path);
    return isTrackerOnly ? { task, here: task, there: story } : { task, here: story, there: task };
  });
}
