import { unrenderedBoxRule } from './factories/unrendered-box.js';

/**
 * The formats whose files were once read as checklists use this rule too, so that their suppression
 * comments keep working.
 */
export const boxNotRendered = unrenderedBoxRule({
  id: 'checklist/box-not-rendered',
  examples: {
    wrong: { 'TODO.md': '- «[]» Write the guide\n-«[x]» Choose a licence' },
    right: { 'TODO.md': '- [ ] Write the guide\n- [x] Choose a licence' },
  },
});
