import type { Format } from '../../model/index.js';
import type { FolderPlan, TaskFolder } from './board.js';
import { recognise } from './recognise/index.js';
import { nearMiss } from './recognise/near-miss.js';

export const taskFiles: Format<TaskFolder, FolderPlan> = {
  name: 'task-files',
  title: 'Task files',
  fallback: true,
  usualFiles: 'files with a status in a folder such as tasks/',
  entryOptions: ['fields', 'statuses', 'done', 'board'],
  recognise,
  nearMiss,
  load: {
    parser: () => import('./parse/index.js'),
    rules: () => import('./rules.js'),
    changes: () => import('./changes.js'),
    starter: () => import('./starter.js'),
  },
};
