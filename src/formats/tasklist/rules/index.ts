import { CATEGORY_RULES } from './categories.js';
import { KPI_RULES } from './kpis.js';
import { toolMisreads } from './misreads.js';
import { RATING_RULES } from './ratings.js';
import { ROW_RULES } from './rows.js';
import { SECTION_RULES } from './sections.js';
import { STRUCTURE_RULES } from './structure.js';
import { SUBTASK_ID_RULES } from './subtask-ids.js';
import { SUBTASK_RULES } from './subtasks.js';
import type { ListRule } from './support.js';

export const RULES: readonly ListRule[] = [
  ...STRUCTURE_RULES,
  ...ROW_RULES,
  ...SECTION_RULES,
  ...CATEGORY_RULES,
  ...KPI_RULES,
  ...RATING_RULES,
  ...SUBTASK_ID_RULES,
  ...SUBTASK_RULES,
  toolMisreads,
];
