import type { Format } from '../../model/index.js';
import { parseBoard, type FrameBoard } from './board.js';
import { refineChanges } from './changes.js';
import { recognise, type FramePlan } from './recognise.js';
import { RULES } from './rules/index.js';
import { starter } from './starter.js';

export const frame: Format<FrameBoard, FramePlan> = {
  name: 'frame',
  title: 'frame',
  lineBased: true,
  recognise,
  parse: parseBoard,
  sharedRules: {
    'id-duplicate': 'error',
    'id-reused': 'warning',
    'status-invalid': 'warning',
    'date-invalid': 'warning',
    'dependency-unknown': 'error',
    'dependency-cycle': 'warning',
    'merge-conflict': 'error',
  },
  rules: RULES,
  refineChanges,
  starter,
};
