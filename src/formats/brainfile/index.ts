import type { Format } from '../../model/index.js';
import type { BrainfileBoard, BrainfilePlan } from './board.js';
import { expects, recognise } from './recognise/index.js';

export const brainfile: Format<BrainfileBoard, BrainfilePlan> = {
  name: 'brainfile',
  title: 'Brainfile',
  recognise,
  expects,
  load: {
    parser: () => import('./parse/index.js'),
    rules: () => import('./rules/index.js'),
    changes: () => import('./changes.js'),
    starter: () => import('./starter.js'),
  },
};
