import type { Level, Problem, RuleId } from '../../model/index.js';
import type { Feature } from '../../readers/features.js';
import { isArchiveFolder } from '../../text/archive-names.js';
import { boxes, declareFormat, featureOfFile } from '../declaration/index.js';
import { BOX, hasBoxOutsideCode, isFilledPlan, nearMiss } from './content.js';

/** Conductor keeps a plan for each track, and moves a finished track from `tracks` to `archive`. */
const TRACK = /^((?:.*\/)?conductor)\/((?:tracks|archive)(?:\/.+)?)\/([^/]+)\/plan\.md$/;
/** An agent's working plan, which it writes anew for each job. */
const SCRATCH_PLAN = /(?:^|\/)@?(?:task_plan|fix_plan|implementation[-_]plan)\.md$/i;
const EXEC_PLAN = /(?:^|\/)exec-plans\/(?:active|completed)\/(?!readme\.md$)[^/]+\.md$/i;

export const checklist = declareFormat({
  name: 'checklist',
  title: 'Checklist',
  fallback: true,
  usualFiles: 'checkboxes in a TODO.md, TASKS.md, ROADMAP.md or PLAN.md',
  places: [
    { path: /(?:^|\/)(?:todo|tasks|roadmap)\.md$/i, content: BOX },
    // Pages of documentation have this name too, and show boxes in their samples.
    { path: /(?:^|\/)tasklist\.md$/i, content: hasBoxOutsideCode },
    { path: TRACK, feature: trackOf },
    { path: SCRATCH_PLAN, content: isFilledPlan },
    // Anywhere else, a `plan.md` is mostly a design or a prompt.
    { path: /^(?:docs\/)?(?:plan|backlog)\.md$/i, content: isFilledPlan },
    {
      path: EXEC_PLAN,
      content: isFilledPlan,
      feature: featureOfFile,
      beforeTitle: /^\(\d{4}-\d\d-\d\d[^()]{0,30}\) +/,
    },
  ],
  shape: boxes(),
  // In a free-form list, deleting an item is a usual way to finish it, and nesting promises nothing.
  sharedRules: { 'policy/task-removed': 'off', 'policy/open-dependency': 'off' },
  rules: { levelOf },
  nearMiss,
  starter: () => import('./starter.js'),
});

function levelOf(rule: RuleId, { at, sharedBy }: Problem): Level | undefined {
  // Agents rewrite these plans as they work, so no item of one is lost by mistake.
  const isRewritten = SCRATCH_PLAN.test(at.path) || EXEC_PLAN.test(at.path);
  if (isRewritten) return rule === 'policy/list-overwritten' ? 'off' : undefined;
  // An item that shares its id with a new one was replaced, not finished. A conflict often ends so.
  return rule === 'policy/task-removed' && sharedBy ? 'notice' : undefined;
}

function trackOf(path: string): Feature {
  const [, home = '', folders = '', name = ''] = TRACK.exec(path) ?? [];
  return {
    name,
    key: `${home}/tracks/${name}`,
    archived: folders.split('/').some(isArchiveFolder),
  };
}
