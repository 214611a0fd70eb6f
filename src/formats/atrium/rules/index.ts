import type { Rule } from '../../../model/index.js';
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

export const RULES: readonly Rule<AtriumBoard>[] = [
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
