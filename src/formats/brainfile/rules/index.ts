import type { Level, Problem, Rule, RuleId, RuleLevels } from '../../../model/index.js';
import type { BrainfileBoard, BrainfileTask } from '../board.js';
import { contractStatusOf } from '../parse/task-values.js';
import {
  columnIdFormat,
  duplicateColumnId,
  emptyColumns,
  tooManyStatsColumns,
  unknownStatsColumn,
} from './columns.js';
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
import { rulesRemoved } from './instructions.js';
import {
  customSchema,
  legacyRules,
  schemaNotFound,
  schemaViolation,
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
  rulesRemoved,
];

/**
 * A rule is an error if Brainfile's linter refuses the problem, or if the problem loses a task or
 * its id.
 */
export const sharedRules: RuleLevels = {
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

export function levelOf(rule: RuleId, problem: Problem, board: BrainfileBoard): Level | undefined {
  const task = problem.task as BrainfileTask | null | undefined;
  switch (rule) {
    case 'status-invalid':
      return board.strict && !isMovedByContract(task) ? 'error' : undefined;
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

/** Where `brainfile contract` moves a task, whether or not the board has such a column. */
const CONTRACT_COLUMNS = ['in-progress', 'review', 'blocked'];

/**
 * Whether `brainfile contract` put the task in its column. What the tool itself writes must not
 * block.
 */
function isMovedByContract(task: BrainfileTask | null | undefined): boolean {
  const status = contractStatusOf(task?.node ?? null) ?? 'draft';
  const isTakenUp = status !== 'draft' && status !== 'ready';
  return isTakenUp && CONTRACT_COLUMNS.includes(task?.status?.text ?? '');
}
