import type { Format } from '../../model/index.js';
import type { AtriumBoard, AtriumPlan } from './board.js';
import { recognise } from './recognise/index.js';
import type { Settings } from './settings.js';

export const atrium: Format<AtriumBoard, AtriumPlan, Settings> = {
  name: 'atrium',
  title: 'Atrium',
  recognise,
  load: {
    parser: () => import('./parse/index.js'),
    rules: () => import('./rules/index.js'),
    changes: () => import('./changes.js'),
    settings: () => import('./settings.js'),
    starter: () => import('./starter.js'),
  },
};
