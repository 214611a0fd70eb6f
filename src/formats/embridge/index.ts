import type { Format } from '../../model/index.js';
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
  async parse({ key, paths }, tree) {
    const [file] = await tree.read(paths);
    if (!file) throw new Error(`${key} was recognised but is not in the revision.`);
    return tree.memo(readBoard, file);
  },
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
