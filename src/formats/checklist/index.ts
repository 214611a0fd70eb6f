import type { Format } from '../../model/index.js';
import type { Checklist } from './board.js';
import { nearMiss, recognise, type ChecklistPlan } from './recognise.js';

export const checklist: Format<Checklist, ChecklistPlan> = {
  name: 'checklist',
  title: 'Checklist',
  fallback: true,
  usualFiles: 'checkboxes in a TODO.md, TASKS.md or ROADMAP.md',
  recognise,
  nearMiss,
  load: {
    parser: () => import('./parse.js'),
    rules: () => import('./rules.js'),
    starter: () => import('./starter.js'),
  },
};
