import type { Format } from '../../model/index.js';
import type { BmadBoard, BmadPlan } from './board.js';
import { recognise } from './recognise/index.js';

export const bmad: Format<BmadBoard, BmadPlan> = {
  name: 'bmad',
  title: 'BMAD',
  recognise,
  load: {
    parser: () => import('./parse/index.js'),
    rules: () => import('./rules.js'),
    changes: () => import('./changes.js'),
    starter: () => import('./starter.js'),
  },
};
