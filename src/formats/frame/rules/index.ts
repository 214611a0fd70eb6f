import type { Rule, RuleLevels } from '../../../model/index.js';
import type { FrameBoard } from '../board.js';
import { archivedPrefixStale, dependencyArchived, duplicateArchivedId } from './archives.js';
import { hiddenTask, malformedTask } from './hidden.js';
import { toolMisreads } from './misreads.js';
import { repeatedNoteText, unclosedFence } from './notes.js';
import { brokenRef, brokenSpec, refOutsideProject } from './references.js';
import { archivedTrackUnclaimed, trackFileMissing, trackFileUnreferenced } from './roster.js';
import { duplicateSection, oversizeTrack, unknownSection } from './sections.js';
import { strandedLine } from './stranded.js';
import {
  childIdMismatch,
  fieldCase,
  lostTask,
  missingAddedDate,
  missingId,
  missingResolvedDate,
  unresolvedConflict,
  wrongSection,
} from './tasks.js';
import { actorNameCollision, localFileCommitted } from './working-copies.js';

export const rules: readonly Rule<FrameBoard>[] = [
  hiddenTask,
  malformedTask,
  strandedLine,
  unknownSection,
  duplicateSection,
  wrongSection,
  missingId,
  childIdMismatch,
  missingAddedDate,
  missingResolvedDate,
  fieldCase,
  lostTask,
  unresolvedConflict,
  brokenRef,
  brokenSpec,
  refOutsideProject,
  unclosedFence,
  repeatedNoteText,
  oversizeTrack,
  trackFileMissing,
  trackFileUnreferenced,
  archivedTrackUnclaimed,
  dependencyArchived,
  duplicateArchivedId,
  archivedPrefixStale,
  actorNameCollision,
  localFileCommitted,
  toolMisreads,
];

export const sharedRules: RuleLevels = {
  'id-duplicate': 'error',
  'id-reused': 'warning',
  'status-invalid': 'warning',
  'date-invalid': 'warning',
  'dependency-unknown': 'error',
  'dependency-cycle': 'warning',
};
