import type { Format } from '../../model/index.js';
import type { OpenSpecBoard } from './board.js';
import { recognise, type ChangePlan } from './recognise/index.js';

export const openspec: Format<OpenSpecBoard, ChangePlan> = {
  name: 'openspec',
  title: 'OpenSpec',
  recognise,
  load: {
    parser: () => import('./parse.js'),
    rules: () => import('./rules/index.js'),
    specifications: () => import('./specifications.js'),
    starter: () => import('./starter.js'),
  },
};
