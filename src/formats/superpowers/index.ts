import { declareFormat, featureOfFile, sections } from '../declaration/index.js';

/** A plan opens by naming the skill that carries it out. */
const NAMES_SKILL = /^[^]{0,3000}?superpowers:(?:executing-plans|subagent-driven-development)/;
const NAMES_SKILL_OR_TASK = new RegExp(
  String.raw`${NAMES_SKILL.source}|\n#{2,4} \W{0,8}Task [A-Z]?\d`,
);

export const superpowers = declareFormat({
  name: 'superpowers',
  title: 'Superpowers',
  places: [
    {
      path: /(?:^|\/)docs\/superpowers\/plans\/.+\.md$/,
      content: NAMES_SKILL_OR_TASK,
      feature: featureOfFile,
    },
    { path: /(?:^|\/)docs\/plans\/.+\.md$/, content: NAMES_SKILL, feature: featureOfFile },
  ],
  shape: sections({ id: /Task [A-Z]?\d+(?:\.\d+)*[a-zA-Z]?/, mayStayUnticked: true }),
  // Some plans count from 1 again in each part. A plan is scratch, and is seldom ticked as it is carried out.
  sharedRules: {
    'id-duplicate': 'warning',
    'id-collision': 'warning',
    'policy/task-removed': 'off',
    'policy/list-overwritten': 'off',
  },
  starter: {
    path: 'docs/superpowers/plans/first-plan.md',
    lines: [
      ...['# First Implementation Plan', '', '### Task 1: Plan the work', ''],
      '- [x] **Step 1: Start a plan**',
      '- [ ] **Step 2: Replace this task with your own**',
    ],
  },
});
