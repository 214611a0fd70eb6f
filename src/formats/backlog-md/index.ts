import type { Format } from '../../model/index.js';
import { refineChanges } from './changes.js';
import type { BacklogBoard } from './model.js';
import { parse } from './parse.js';
import { recognise, type BacklogPlan } from './recognise.js';
import { levelOf, RULES, SHARED_RULES } from './rules/index.js';
import type { Settings } from './settings.js';
import { starter } from './starter.js';

export const backlogMd: Format<BacklogBoard, BacklogPlan, Settings> = {
  name: 'backlog-md',
  title: 'Backlog.md',
  recognise,
  parse,
  settingsSchema: async () => (await import('./settings.js')).settingsSchema,
  sharedRules: SHARED_RULES,
  rules: RULES,
  levelOf,
  refineChanges,
  starter,
};
