import type { Rule } from '../model/index.js';
import { idCollision } from './id-collision.js';
import { numberCollision } from './number-collision.js';
import { parallelChange } from './parallel-change.js';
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
import { taskTaken } from './policy/task-taken.js';
import { transition } from './policy/transition.js';
import { dependencyAmbiguous } from './renumbering.js';
import { titleDuplicate } from './title-duplicate.js';

/** Rules for every format that judge a change. A check has none, and does not load them. */
export const CHANGE_RULES: readonly Rule[] = [
  idCollision,
  numberCollision,
  titleDuplicate,
  parallelChange,
  dependencyAmbiguous,
  agentCompleted,
  agentSuppressed,
  transition,
  taskRemoved,
  openDependency,
  openCriteria,
  criteriaChanged,
  taskLeftOpen,
  taskTaken,
  namedFileMissing,
  doneWithCaveat,
  listOverwritten,
];
