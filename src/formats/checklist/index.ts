import type { Format } from '../../model/index.js';
import type { Checklist } from './board.js';
import { recognise, type ChecklistPlan } from './recognise.js';

export const checklist: Format<Checklist, ChecklistPlan> = {
  name: 'checklist',
  title: 'Checklist',
  fallback: true,
  recognise,
  load: {
    parser: () => import('./parse/index.js'),
    rules: () => import('./rules.js'),
    starter: () => import('./starter.js'),
  },
};
