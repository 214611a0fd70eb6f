import { onlyFile, type Format } from '../../model/index.js';
import { readBoard, type EmbridgeBoard } from './board.js';
import { refineChanges } from './changes.js';
import { recognise } from './recognise.js';
import { DOCUMENT_RULES } from './rules/document.js';
import { FIELD_RULES } from './rules/fields.js';
import { ITEM_RULES } from './rules/items.js';
import { LIST_RULES } from './rules/lists.js';
import { LOST_LINE_RULES } from './rules/lost-lines.js';
import { QUOTING_RULES } from './rules/quoting.js';
import { VERSION_RULES } from './rules/versions.js';
import { starter } from './starter.js';

export const embridge: Format<EmbridgeBoard> = {
  name: 'embridge',
  title: 'Embridge',
  lineBased: true,
  recognise,
  parse: async (plan, tree) => tree.memo(readBoard, await onlyFile(plan, tree)),
  sharedRules: { 'id-duplicate': 'error', 'merge-conflict': 'error', 'date-invalid': 'warning' },
  rules: [
    ...ITEM_RULES,
    ...LOST_LINE_RULES,
    ...QUOTING_RULES,
    ...FIELD_RULES,
    ...LIST_RULES,
    ...DOCUMENT_RULES,
    ...VERSION_RULES,
  ],
  refineChanges,
  starter,
};
