import { parserRule } from '../../model/index.js';

export const boxNotRendered = parserRule({
  id: 'checklist/box-not-rendered',
  description: 'A box is written in a way that GitHub shows as plain text.',
  why: 'Readers see brackets where the box should be, and tools that count boxes miss the item.',
  severity: 'warning',
  examples: {
    wrong: { 'TODO.md': '- «[]» Write the guide\n-«[x]» Choose a licence' },
    right: { 'TODO.md': '- [ ] Write the guide\n- [x] Choose a licence' },
  },
});
