import type { Level, Problem, Rule, RuleId, RuleLevels } from '../../../model/index.js';
import type { BacklogBoard } from '../board.js';
import {
  checklistItemIgnored,
  checklistMarkersMalformed,
  sectionMarkersMalformed,
} from './body.js';
import {
  completedNotDone,
  criteriaMetNotDone,
  doneWithOpenCriteria,
  statusHookChanged,
} from './changes.js';
import {
  fieldNameCase,
  fieldNotAList,
  misspelledKey,
  projectInvalid,
  stalePrefixReference,
  truncatedValue,
  typeInvalid,
} from './fields.js';
import { taskFileNotLoaded, toolMisreads } from './files.js';

export const rules: readonly Rule<BacklogBoard>[] = [
  checklistMarkersMalformed,
  sectionMarkersMalformed,
  checklistItemIgnored,
  fieldNotAList,
  fieldNameCase,
  misspelledKey,
  truncatedValue,
  typeInvalid,
  projectInvalid,
  stalePrefixReference,
  taskFileNotLoaded,
  toolMisreads,
  doneWithOpenCriteria,
  criteriaMetNotDone,
  completedNotDone,
  statusHookChanged,
];

/** An error is something that makes Backlog.md lose a task or refuse to work on it. */
export const sharedRules: RuleLevels = {
  'id-duplicate': 'error',
  'dependency-cycle': 'error',
  'front-matter-invalid': 'error',
  'id-reused': 'warning',
  'id-filename-mismatch': 'warning',
  'field-missing': 'warning',
  'status-invalid': 'warning',
  'priority-invalid': 'warning',
  'dependency-unknown': 'warning',
  'parent-unknown': 'warning',
  'date-invalid': 'notice',
};

export function levelOf(rule: RuleId, { task, value }: Problem): Level | undefined {
  switch (rule) {
    case 'field-missing':
      return value === 'id' ? 'error' : undefined;
    case 'date-invalid':
      return String(value).startsWith('due_date') ? 'error' : undefined;
    case 'id-filename-mismatch':
      return task?.draft ? 'error' : undefined;
    default:
      return undefined;
  }
}
