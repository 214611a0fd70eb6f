import type { Format } from '../../model/index.js';
import type { AtriumBoard } from './board.js';
import { refineChanges } from './changes.js';
import { parse } from './parse.js';
import { recognise, type AtriumPlan } from './recognise.js';
import { RULES } from './rules/index.js';
import type { AtriumSettings } from './settings.js';
import { starter } from './starter.js';

export const atrium: Format<AtriumBoard, AtriumPlan, AtriumSettings> = {
  name: 'atrium',
  title: 'Atrium',
  recognise,
  parse,
  settingsSchema: async () => (await import('./settings.js')).settingsSchema,
  sharedRules: {
    'front-matter-invalid': 'error',
    'merge-conflict': 'error',
    'field-missing': 'error',
    'status-invalid': 'error',
    'id-duplicate': 'error',
    'id-filename-mismatch': 'error',
    // Atrium's server accepts these, and writes some of them itself.
    'priority-invalid': 'warning',
    'id-format': 'warning',
    'dependency-unknown': 'warning',
    'parent-unknown': 'warning',
    'dependency-cycle': 'warning',
    'policy/agent-completed': 'warning',
  },
  rules: RULES,
  refineChanges,
  starter,
};
