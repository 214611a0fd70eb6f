import type { Rule, RuleLevels } from '../../../model/index.js';
import type { EmbridgeBoard } from '../board.js';
import {
  declarationRemoved,
  invalidSyntaxMode,
  misplacedDocumentMetadata,
  missingDocumentMetadata,
  toolMisreads,
} from './document.js';
import {
  conflictingAlias,
  emptyId,
  missingComma,
  repeatedField,
  statusCheckboxMismatch,
  urlAsField,
} from './fields.js';
import {
  emptyTitle,
  invalidMarker,
  malformedCheckbox,
  metadataAsItem,
  missingId,
  nonCanonicalIndent,
  unsupportedMarker,
} from './items.js';
import { duplicateListId, duplicateListTitle, unknownRegistryList } from './lists.js';
import { droppedLine, freeText, orphanComment, sectionText, strayMetadata } from './lost-lines.js';
import {
  descriptionSwallowsItems,
  textAfterQuote,
  unclosedDescription,
  unclosedQuote,
  unquotedComma,
} from './quoting.js';
import {
  invalidFormat,
  legacyVersion,
  newerVersion,
  unsupportedVersion,
  versionFeature,
} from './versions.js';

export const rules: readonly Rule<EmbridgeBoard>[] = [
  invalidMarker,
  unsupportedMarker,
  malformedCheckbox,
  emptyTitle,
  nonCanonicalIndent,
  metadataAsItem,
  missingId,
  freeText,
  sectionText,
  strayMetadata,
  orphanComment,
  droppedLine,
  unclosedDescription,
  descriptionSwallowsItems,
  unquotedComma,
  unclosedQuote,
  textAfterQuote,
  repeatedField,
  conflictingAlias,
  missingComma,
  emptyId,
  urlAsField,
  statusCheckboxMismatch,
  duplicateListTitle,
  duplicateListId,
  unknownRegistryList,
  misplacedDocumentMetadata,
  declarationRemoved,
  invalidSyntaxMode,
  missingDocumentMetadata,
  toolMisreads,
  unsupportedVersion,
  newerVersion,
  legacyVersion,
  invalidFormat,
  versionFeature,
];

export const sharedRules: RuleLevels = {
  'id-duplicate': 'error',
  'date-invalid': 'warning',
};
