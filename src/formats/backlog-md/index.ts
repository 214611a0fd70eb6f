import type { Format } from '../../model/index.js';
import type { BacklogBoard, BacklogPlan } from './board.js';
import { recognise } from './recognise/index.js';
import type { Settings } from './settings.js';

export const backlogMd: Format<BacklogBoard, BacklogPlan, Settings> = {
  name: 'backlog-md',
  title: 'Backlog.md',
  recognise,
  load: {
    parser: () => import('./parse/index.js'),
    rules: () => import('./rules/index.js'),
    changes: () => import('./changes.js'),
    settings: () => import('./settings.js'),
    starter: () => import('./starter.js'),
  },
};
