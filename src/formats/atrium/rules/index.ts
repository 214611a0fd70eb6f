import type { Rule, RuleLevels } from '../../../model/index.js';
import type { AtriumBoard } from '../board.js';
import { agentLeftWaiting, agentMarkedDone, taskTakenOver } from './agents.js';
import {
  generatedId,
  misspelledKey,
  newIdFormat,
  projectFolderMismatch,
  truncatedValue,
  typeInvalid,
} from './fields.js';
import { activityLogMalformed, activityLogRewritten, statusChangeUnlogged } from './log.js';
import { commentShape, emptyBody, toolMisreads } from './text.js';
import {
  reviewWithoutLink,
  reviewWithoutTests,
  skippedReview,
  skippedTodo,
  startedWhileBlocked,
} from './workflow.js';

export const rules: readonly Rule<AtriumBoard>[] = [
  typeInvalid,
  misspelledKey,
  truncatedValue,
  projectFolderMismatch,
  generatedId,
  newIdFormat,
  emptyBody,
  commentShape,
  toolMisreads,
  activityLogMalformed,
  activityLogRewritten,
  statusChangeUnlogged,
  agentMarkedDone,
  taskTakenOver,
  agentLeftWaiting,
  skippedReview,
  skippedTodo,
  reviewWithoutLink,
  reviewWithoutTests,
  startedWhileBlocked,
];

export const sharedRules: RuleLevels = {
  'front-matter-invalid': 'error',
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
};
