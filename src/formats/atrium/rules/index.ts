import type { Level, Rule } from '../../../model/index.js';
import type { AtriumBoard } from '../board.js';
import { generatedId, newIdFormat, projectFolderMismatch, typeInvalid } from './fields.js';
import {
  activityLogMalformed,
  activityLogRewritten,
  agentMarkedDone,
  statusChangeUnlogged,
} from './log.js';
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
  skippedReview,
  skippedTodo,
  reviewWithoutLink,
  reviewWithoutTests,
  startedWhileBlocked,
];

export const sharedRules: Readonly<Record<string, Level>> = {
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
