import type { Level, Problem, Rule, RuleId, RuleLevels } from '../../model/index.js';
import { unrenderedBoxRule } from '../../rules/factories/unrendered-box.js';
import type { Checklist } from './board.js';

export const boxNotRendered: Rule<Checklist> = unrenderedBoxRule({
  id: 'checklist/box-not-rendered',
  examples: {
    wrong: { 'TODO.md': '- «[]» Write the guide\n-«[x]» Choose a licence' },
    right: { 'TODO.md': '- [ ] Write the guide\n- [x] Choose a licence' },
  },
});

export const rules: readonly Rule<Checklist>[] = [boxNotRendered];

/** In a free-form list, deleting an item is a usual way to finish it, and nesting promises nothing. */
export const sharedRules: RuleLevels = {
  'id-duplicate': 'error',
  'fence-unclosed': 'warning',
  'box-removed': 'warning',
  'policy/task-removed': 'off',
  'policy/open-dependency': 'off',
};

/** Two branches may each add an item about the same ticket. */
export function levelOf(rule: RuleId, { task }: Problem): Level | undefined {
  return rule === 'id-collision' && !(task && 'numbered' in task && task.numbered)
    ? 'off'
    : undefined;
}
