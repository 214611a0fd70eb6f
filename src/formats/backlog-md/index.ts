import type { Format } from '../../model/index.js';
import type { BacklogBoard } from './model.js';
import { recognise, type BacklogPlan } from './recognise.js';
import type { Settings } from './settings.js';

export const backlogMd: Format<BacklogBoard, BacklogPlan, Settings> = {
  name: 'backlog-md',
  title: 'Backlog.md',
  recognise,
  load: {
    parser: () => import('./parse.js'),
    rules: () => import('./rules/index.js'),
    changes: () => import('./changes.js'),
    settings: () => import('./settings.js'),
    starter: () => import('./starter.js'),
  },
};
