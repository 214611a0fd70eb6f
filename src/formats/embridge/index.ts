import type { Format } from '../../model/index.js';
import type { EmbridgeBoard } from './board.js';
import { recognise } from './recognise.js';

export const embridge: Format<EmbridgeBoard> = {
  name: 'embridge',
  title: 'Embridge',
  lineBased: true,
  recognise,
  load: {
    parser: () => import('./board.js'),
    rules: () => import('./rules/index.js'),
    changes: () => import('./changes.js'),
    starter: () => import('./starter.js'),
  },
};
