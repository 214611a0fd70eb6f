import type { Format } from '../../model/index.js';
import type { AtriumBoard } from './board.js';
import { recognise, type AtriumPlan } from './recognise.js';
import type { AtriumSettings } from './settings.js';

export const atrium: Format<AtriumBoard, AtriumPlan, AtriumSettings> = {
  name: 'atrium',
  title: 'Atrium',
  recognise,
  load: {
    parser: () => import('./parse.js'),
    rules: () => import('./rules/index.js'),
    changes: () => import('./changes.js'),
    settings: () => import('./settings.js'),
    starter: () => import('./starter.js'),
  },
};
