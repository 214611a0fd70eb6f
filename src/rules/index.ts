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
import { idDuplicate } from './id-duplicate.js';
import { idFilenameMismatch, idFormat, idReused } from './ids.js';
import { dependencyCycle, dependencyUnknown, parentUnknown } from './links.js';
import { requirement } from './policy/requirement.js';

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
  requirement,
];
