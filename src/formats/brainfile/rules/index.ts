import type { Level, Problem, Rule } from '../../../model/index.js';
import type { BrainfileBoard, BrainfileTask } from '../board.js';
import {
  completionMismatch,
  deprecatedFileName,
  ledgerRecord,
  ledgerSyntax,
  missingBoard,
  mixedLayout,
  shadowedBoard,
  strayFile,
  toolMisreads,
} from './files.js';
import {
  columnIdFormat,
  customSchema,
  duplicateColumnId,
  emptyColumns,
  legacyRules,
  schemaNotFound,
  schemaViolation,
  tooManyStatsColumns,
  unknownStatsColumn,
  unsupportedType,
} from './settings.js';
import { undeclaredType, unknownReference } from './tasks.js';
import {
  frontmatterCut,
  invalidContractStatus,
  invalidEffort,
  invalidTemplate,
  invalidType,
  misspelledKey,
  truncatedValue,
  unexpectedValue,
} from './values.js';

export const rules: readonly Rule<BrainfileBoard>[] = [
  invalidType,
  unexpectedValue,
  invalidTemplate,
  invalidEffort,
  invalidContractStatus,
  truncatedValue,
  misspelledKey,
  frontmatterCut,
  duplicateColumnId,
  columnIdFormat,
  emptyColumns,
  tooManyStatsColumns,
  unknownStatsColumn,
  legacyRules,
  unsupportedType,
  customSchema,
  schemaNotFound,
  schemaViolation,
  strayFile,
  shadowedBoard,
  deprecatedFileName,
  missingBoard,
  mixedLayout,
  completionMismatch,
  ledgerSyntax,
  ledgerRecord,
  toolMisreads,
  undeclaredType,
  unknownReference,
];

/** An error is what Brainfile's linter refuses, or what loses a task or its identity. */
export const sharedRules: Readonly<Record<string, Level>> = {
  'front-matter-invalid': 'error',
  'field-missing': 'error',
  'priority-invalid': 'error',
  'id-duplicate': 'error',
  'id-format': 'warning',
  'id-reused': 'warning',
  'id-filename-mismatch': 'warning',
  'status-invalid': 'warning',
  'date-invalid': 'warning',
  'dependency-unknown': 'warning',
  'dependency-cycle': 'warning',
  'parent-unknown': 'warning',
};

export function levelOf(rule: string, problem: Problem, board: BrainfileBoard): Level | undefined {
  const task = problem.task as BrainfileTask | null | undefined;
  switch (rule) {
    case 'status-invalid':
      return board.strict ? 'error' : undefined;
    // Brainfile never lints a task file.
    case 'priority-invalid':
      return task?.origin === 'file' ? 'warning' : undefined;
    case 'id-duplicate':
      return task?.owner ? 'warning' : undefined;
    case 'dependency-cycle':
      return task?.archive ? 'off' : undefined;
    // A subtask is a tick box within its task, and has no workflow of its own.
    case 'policy/transition':
      return task?.owner ? 'off' : undefined;
    case 'policy/task-removed':
      return task?.owner || board.nonTaskFiles.has(problem.at.path) ? 'off' : undefined;
    default:
      return undefined;
  }
}
