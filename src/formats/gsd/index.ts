import type { Format } from '../../model/index.js';
import type { GsdBoard, GsdPlan } from './board.js';
import { recognise } from './recognise.js';

export const gsd: Format<GsdBoard, GsdPlan> = {
  name: 'gsd',
  title: 'GSD',
  recognise,
  load: {
    parser: () => import('./parse/index.js'),
    rules: () => import('./rules.js'),
    changes: () => import('./changes.js'),
    starter: () => import('./starter.js'),
  },
};
