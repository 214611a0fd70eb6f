import type { Rule, RuleLevels } from '../../../model/index.js';
import type { BoxTask } from '../../../readers/boxes/index.js';
import { childIdRule, type Child } from '../../../rules/factories/child-id.js';
import type { OpenSpecBoard } from '../board.js';
import { activeAndArchived, archivedUnfinished, completeNotArchived } from './archive.js';
import { activeChange } from './examples.js';
import { toolMisreads } from './misreads.js';

const groupMismatch: Rule<OpenSpecBoard> = childIdRule({
  id: 'openspec/group-mismatch',
  why: 'A reference to the task leads to the wrong group, and `openspec validate --strict` fails.',
  severity: 'warning',
  examples: {
    wrong: activeChange('## 2. Screen', '', '- [ ] «1.3» Show the total'),
    right: activeChange('## 2. Screen', '', '- [ ] 2.1 Show the total'),
  },
  parentNoun: 'group',
  children: ({ tasks, hasUsualSchema }) => (hasUsualSchema ? tasks.flatMap(inGroup) : []),
  oncePerParent: true,
});

/** A task with a dotted number, under a heading such as `## 2. Screen`. */
function inGroup(task: BoxTask): Child[] {
  const { id, item } = task;
  const heading = item.headings.find(({ depth }) => depth === 2)?.content.text ?? '';
  const parentId = /^0*(\d+)\\?\.(?:\s|$)/.exec(heading)?.[1];
  const namedParentId = /^0*(\d+)\./.exec(id?.text ?? '')?.[1];
  return id && parentId && namedParentId ? [{ task, id, parentId, namedParentId }] : [];
}

export const rules: readonly Rule<OpenSpecBoard>[] = [
  activeAndArchived,
  archivedUnfinished,
  completeNotArchived,
  groupMismatch,
  toolMisreads,
];

/** OpenSpec treats ids as mere labels, and only warns of a repeated one. So does tasklint. */
export const sharedRules: RuleLevels = {
  'id-duplicate': 'warning',
  'id-collision': 'warning',
  'fence-unclosed': 'warning',
  'box-removed': 'warning',
};
