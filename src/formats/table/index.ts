import type { Format } from '../../model/index.js';
import type { TableBoard, TablePlan } from './board.js';
import { recognise } from './recognise/index.js';
import { linkingFiles } from './recognise/indexes.js';
import { nearMiss } from './recognise/near-miss.js';

export const table: Format<TableBoard, TablePlan> = {
  name: 'table',
  title: 'Table',
  fallback: true,
  usualFiles: 'a table with ID, title and status columns in a file such as TASKS.md or BACKLOG.md',
  entryOptions: ['fields', 'statuses', 'done'],
  recognise,
  linkingFiles,
  nearMiss,
  load: {
    parser: () => import('./parse/index.js'),
    rules: () => import('./rules.js'),
    changes: () => import('./changes.js'),
    starter: () => import('./starter.js'),
  },
};
