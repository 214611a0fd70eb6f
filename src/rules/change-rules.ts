import type { Rule } from '../model/index.js';
import { idCollision } from './id-collision.js';
import { agentCompleted } from './policy/agent-completed.js';
import { agentSuppressed } from './policy/agent-suppressed.js';
import { criteriaChanged } from './policy/criteria-changed.js';
import { doneWithCaveat } from './policy/done-with-caveat.js';
import { listOverwritten } from './policy/list-overwritten.js';
import { namedFileMissing } from './policy/named-file-missing.js';
import { openCriteria } from './policy/open-criteria.js';
import { openDependency } from './policy/open-dependency.js';
import { taskLeftOpen } from './policy/task-left-open.js';
import { taskRemoved } from './policy/task-removed.js';
import { transition } from './policy/transition.js';
import { dependencyAmbiguous } from './renumbering.js';

/** Rules for every format that judge a change. A check has none, and does not load them. */
export const CHANGE_RULES: readonly Rule[] = [
  idCollision,
  dependencyAmbiguous,
  agentCompleted,
  agentSuppressed,
  transition,
  taskRemoved,
  openDependency,
  openCriteria,
  criteriaChanged,
  taskLeftOpen,
  namedFileMissing,
  doneWithCaveat,
  listOverwritten,
];
