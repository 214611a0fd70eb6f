import type { Format } from '../../model/index.js';
import type { FolderPlan, TaskFolder } from './board.js';
import { recognise } from './recognise/index.js';

export const taskFiles: Format<TaskFolder, FolderPlan> = {
  name: 'task-files',
  title: 'Task files',
  fallback: true,
  entryOptions: ['fields', 'statuses', 'done', 'board'],
  recognise,
  load: {
    parser: () => import('./parse/index.js'),
    rules: () => import('./rules.js'),
    starter: () => import('./starter.js'),
  },
};
