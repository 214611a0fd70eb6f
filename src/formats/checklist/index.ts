import type { Format } from '../../model/index.js';
import type { Checklist } from './parse.js';
import { recognise } from './recognise.js';

export const checklist: Format<Checklist> = {
  name: 'checklist',
  title: 'Checklist',
  fallback: true,
  recognise,
  load: {
    parser: () => import('./parse.js'),
    rules: () => import('./rules.js'),
    starter: () => import('./starter.js'),
  },
};
