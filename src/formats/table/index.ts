import type { Format } from '../../model/index.js';
import type { TableBoard, TablePlan } from './board.js';
import { recognise } from './recognise/index.js';

export const table: Format<TableBoard, TablePlan> = {
  name: 'table',
  title: 'Table',
  fallback: true,
  entryOptions: ['fields', 'statuses', 'done'],
  recognise,
  load: {
    parser: () => import('./parse/index.js'),
    rules: () => import('./rules.js'),
    changes: () => import('./changes.js'),
    starter: () => import('./starter.js'),
  },
};
