import type { Format } from '../../model/index.js';
import type { FeaturePlan } from '../../readers/features.js';
import type { SpecKitBoard } from './board.js';
import { numberedAt, recognise } from './recognise.js';

export const specKit: Format<SpecKitBoard, FeaturePlan> = {
  name: 'spec-kit',
  title: 'Spec Kit',
  recognise,
  numberedAt,
  load: {
    parser: () => import('./parse/index.js'),
    rules: () => import('./rules.js'),
    starter: () => import('./starter.js'),
  },
};
