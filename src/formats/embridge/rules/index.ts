import type { Level, Rule } from '../../../model/index.js';
import type { EmbridgeBoard } from '../board.js';
import { DOCUMENT_RULES } from './document.js';
import { FIELD_RULES } from './fields.js';
import { ITEM_RULES } from './items.js';
import { LIST_RULES } from './lists.js';
import { LOST_LINE_RULES } from './lost-lines.js';
import { QUOTING_RULES } from './quoting.js';
import { VERSION_RULES } from './versions.js';

export const rules: readonly Rule<EmbridgeBoard>[] = [
  ...ITEM_RULES,
  ...LOST_LINE_RULES,
  ...QUOTING_RULES,
  ...FIELD_RULES,
  ...LIST_RULES,
  ...DOCUMENT_RULES,
  ...VERSION_RULES,
];

export const sharedRules: Readonly<Record<string, Level>> = {
  'id-duplicate': 'error',
  'date-invalid': 'warning',
};
