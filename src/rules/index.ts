import type { Rule } from '../model/index.js';
import { boxRemoved } from './box-removed.js';
import {
  dateInvalid,
  fieldMissing,
  priorityInvalid,
  ratingInvalid,
  statusInvalid,
} from './fields.js';
import {
  configInvalid,
  fenceUnclosed,
  fileUnreadable,
  frontMatterInvalid,
  mergeConflict,
  suppressionUnused,
} from './files.js';
import { idCollision } from './id-collision.js';
import { idDuplicate } from './id-duplicate.js';
import { idFilenameMismatch, idFormat, idReused } from './ids.js';
import { dependencyCycle, dependencyUnknown, parentUnknown } from './links.js';
import { agentCompleted } from './policy/agent-completed.js';
import { criteriaChanged } from './policy/criteria-changed.js';
import { listOverwritten } from './policy/list-overwritten.js';
import { namedFileMissing } from './policy/named-file-missing.js';
import { openCriteria } from './policy/open-criteria.js';
import { openDependency } from './policy/open-dependency.js';
import { requirement } from './policy/requirement.js';
import { taskLeftOpen } from './policy/task-left-open.js';
import { taskRemoved } from './policy/task-removed.js';
import { transition } from './policy/transition.js';
import { dependencyAmbiguous } from './renumbering.js';

/** Rules that apply to the formats that list them in `sharedRules`. */
export const SHARED_RULES: readonly Rule[] = [
  idDuplicate,
  idFormat,
  idReused,
  idFilenameMismatch,
  fieldMissing,
  statusInvalid,
  priorityInvalid,
  ratingInvalid,
  dateInvalid,
  dependencyUnknown,
  dependencyCycle,
  parentUnknown,
  fenceUnclosed,
  frontMatterInvalid,
  boxRemoved,
];

/** Rules that apply to every format. */
export const UNIVERSAL_RULES: readonly Rule[] = [
  mergeConflict,
  configInvalid,
  suppressionUnused,
  fileUnreadable,
  idCollision,
  dependencyAmbiguous,
  agentCompleted,
  transition,
  taskRemoved,
  openDependency,
  openCriteria,
  criteriaChanged,
  taskLeftOpen,
  namedFileMissing,
  listOverwritten,
  requirement,
];
