import type { Format } from '../../model/index.js';
import type { FrameBoard } from './board.js';
import { expects, recognise } from './recognise/index.js';
import type { FramePlan } from './recognise/layout.js';

export const frame: Format<FrameBoard, FramePlan> = {
  name: 'frame',
  title: 'frame',
  lineBased: true,
  recognise,
  expects,
  load: {
    parser: () => import('./parse/index.js'),
    rules: () => import('./rules/index.js'),
    changes: () => import('./changes/index.js'),
    starter: () => import('./starter.js'),
  },
};
