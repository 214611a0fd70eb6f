import type { Format } from '../../model/index.js';
import type { FeaturePlan } from '../../readers/features.js';
import type { KiroBoard } from './board.js';
import { recognise } from './recognise.js';

export const kiro: Format<KiroBoard, FeaturePlan> = {
  name: 'kiro',
  title: 'Kiro',
  recognise,
  load: {
    parser: () => import('./parse/index.js'),
    rules: () => import('./rules.js'),
    starter: () => import('./starter.js'),
  },
};
