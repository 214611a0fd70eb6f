import type { Format } from '../../model/index.js';
import type { EmbridgeBoard } from './board.js';
import { recognise } from './recognise/index.js';

export const embridge: Format<EmbridgeBoard> = {
  name: 'embridge',
  title: 'Embridge',
  lineBased: true,
  recognise,
  load: {
    parser: () => import('./parse/index.js'),
    rules: () => import('./rules/index.js'),
    changes: () => import('./changes/index.js'),
    starter: () => import('./starter.js'),
  },
};
