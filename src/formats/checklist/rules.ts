import type { Level, Problem, Rule } from '../../model/index.js';

export const boxNotRendered: Rule = {
  id: 'checklist/box-not-rendered',
  description: 'A box is written in a way that GitHub shows as plain text.',
  why: 'Readers see brackets where the box should be, and tools that count boxes miss the item.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    wrong: { 'TODO.md': '- «[]» Write the guide\n-«[x]» Choose a licence' },
    right: { 'TODO.md': '- [ ] Write the guide\n- [x] Choose a licence' },
  },
};

export const rules: readonly Rule[] = [boxNotRendered];

/** In a free-form list, deleting an item is a usual way to finish it, and nesting promises nothing. */
export const sharedRules: Readonly<Record<string, Level>> = {
  'id-duplicate': 'error',
  'fence-unclosed': 'warning',
  'policy/task-removed': 'off',
  'policy/open-dependency': 'off',
};

/** Two branches may each add an item about the same ticket. */
export function levelOf(rule: string, { task }: Problem): Level | undefined {
  return rule === 'id-collision' && !(task && 'numbered' in task && task.numbered)
    ? 'off'
    : undefined;
}
