import type { Format } from '../../model/index.js';
import type { BrainfileBoard, BrainfilePlan } from './board.js';
import { refineChanges } from './changes.js';
import { parse } from './parse.js';
import { recognise } from './recognise.js';
import { levelOf, RULES, SHARED_RULES } from './rules/index.js';
import { starter } from './starter.js';

export const brainfile: Format<BrainfileBoard, BrainfilePlan> = {
  name: 'brainfile',
  title: 'Brainfile',
  recognise,
  parse,
  sharedRules: SHARED_RULES,
  rules: RULES,
  levelOf,
  refineChanges,
  starter,
};
