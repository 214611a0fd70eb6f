import { unrenderedBoxRule } from './factories/unrendered-box.js';

/** Also for the formats whose files were once read as checklists, so that suppressions keep working. */
export const boxNotRendered = unrenderedBoxRule({
  id: 'checklist/box-not-rendered',
  examples: {
    wrong: { 'TODO.md': '- «[]» Write the guide\n-«[x]» Choose a licence' },
    right: { 'TODO.md': '- [ ] Write the guide\n- [x] Choose a licence' },
  },
});
