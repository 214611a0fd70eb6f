import type { BoardPlan, Format } from '../../model/index.js';
import type { TaskList } from './board.js';
import { recognise } from './recognise.js';
import type { Options } from './settings/schema.js';

export const tasklist: Format<TaskList, BoardPlan, Options> = {
  name: 'tasklist',
  title: 'TaskList.md',
  recognise,
  load: {
    parser: () => import('./parse.js'),
    rules: () => import('./rules/index.js'),
    changes: () => import('./changes.js'),
    settings: () => import('./settings/coherent-schema.js'),
    starter: () => import('./starter/index.js'),
  },
};
