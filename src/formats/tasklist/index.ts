import type { BoardPlan, Format } from '../../model/index.js';
import type { TaskList } from './board.js';
import { expects, recognise } from './recognise.js';
import type { Options } from './settings/options.js';

export const tasklist: Format<TaskList, BoardPlan, Options> = {
  name: 'tasklist',
  title: 'TaskList.md',
  recognise,
  expects,
  load: {
    parser: () => import('./parse/index.js'),
    rules: () => import('./rules/index.js'),
    changes: () => import('./changes.js'),
    settings: () => import('./settings/index.js'),
    starter: () => import('./starter/index.js'),
  },
};
