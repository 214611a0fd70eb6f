import { PLAIN_DATE } from '../../../model/index.js';
import {
  ANYTHING,
  BOOLEAN,
  date,
  enforced,
  integerFrom,
  list,
  mapping,
  matching,
  NUMBER,
  oneOf,
  required,
  SINGLE,
  STRING,
  TEXT,
} from '../../../readers/fields/index.js';
import type { Fields, Shape } from '../../../readers/fields/index.js';
import { COLUMN_ID, PRIORITIES } from '../board.js';

// `enforced` marks what `brainfile lint` insists on. The rest comes from Brainfile's schemas.
const essential = (shape: Shape): Shape => enforced(required(shape));

const INSTANT = {
  pattern: /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[-+]\d\d:\d\d)$/i,
  example: '2026-03-31T09:30:00Z',
};
const COUNT = integerFrom(0);
const STRINGS = list(STRING);
const TEXTS = list(TEXT);
const NAMED: Fields = { id: essential(TEXT), title: essential(TEXT) };
const CONTRACT_STATUSES = [
  'draft',
  'ready',
  'in_progress',
  'delivered',
  'done',
  'failed',
  'reworking',
  'blocked',
  'cancelled',
];

const CONTRACT = mapping({
  status: required(oneOf(CONTRACT_STATUSES, 'brainfile/invalid-contract-status')),
  version: integerFrom(1),
  deliverables: list(mapping({ path: required(TEXT), type: STRING, description: STRING })),
  validation: mapping({ commands: TEXTS }),
  constraints: TEXTS,
  outOfScope: TEXTS,
  feedback: STRING,
  maxRetries: NUMBER,
  metrics: mapping({
    readyAt: date(INSTANT),
    pickedUpAt: date(INSTANT),
    deliveredAt: date(INSTANT),
    validatedAt: date(INSTANT),
    duration: COUNT,
    reworkCount: COUNT,
  }),
  context: mapping({}),
});

const TASK_FIELDS: Fields = {
  ...NAMED,
  description: STRING,
  assignee: STRING,
  priority: enforced(SINGLE),
  template: enforced(oneOf(['bug', 'feature', 'refactor'], 'brainfile/invalid-template')),
  effort: oneOf(['trivial', 'small', 'medium', 'large', 'xlarge'], 'brainfile/invalid-effort'),
  tags: enforced(STRINGS),
  relatedFiles: enforced(STRINGS),
  subtasks: enforced(list()),
  blockedBy: TEXTS,
  dependsOn: TEXTS,
  dueDate: date(PLAIN_DATE),
  createdAt: date(INSTANT),
  updatedAt: date(INSTANT),
  completedAt: date(INSTANT),
  contract: CONTRACT,
  column: TEXT,
  position: COUNT,
  type: TEXT,
  parentId: TEXT,
  children: TEXTS,
  status: STRING,
  supersededBy: TEXT,
};

export const TASK = enforced(mapping(TASK_FIELDS));
export const ADR = enforced(
  mapping({
    ...TASK_FIELDS,
    status: oneOf(['proposed', 'accepted', 'deprecated', 'superseded', 'promoted']),
  }),
);
export const SUBTASK = enforced(mapping({ ...NAMED, completed: essential(BOOLEAN) }));

const COLUMN = mapping({
  ...NAMED,
  tasks: enforced(list()),
  order: COUNT,
  completionColumn: BOOLEAN,
});
const RULES = list(mapping({ id: required(SINGLE), rule: required(TEXT) }));
const TYPE = mapping({
  idPrefix: required(matching(COLUMN_ID, 'lower-case words joined by hyphens')),
  completable: BOOLEAN,
  schema: STRING,
});

/** A mapping is a setting for `brainfile archive`, although Brainfile's linter refuses it. */
const ARCHIVE: Shape = { ...enforced(list()), accepts: (node) => node.kind !== 'scalar' };

/**
 * The board file without its tasks. Those are checked one by one, so that each finding names its
 * task.
 */
export const BOARD = mapping({
  title: essential(TEXT),
  columns: essential(list(enforced(COLUMN))),
  archive: ARCHIVE,
  statsConfig: enforced(mapping({ columns: enforced(STRINGS) })),
  type: oneOf(['board']),
  schema: STRING,
  protocolVersion: matching(/^\d+\.\d+\.\d+$/, 'three numbers, such as 2.0.0'),
  agent: mapping({
    instructions: TEXTS,
    llmNotes: STRING,
    identity: STRING,
    tools: mapping({}, mapping({})),
  }),
  rules: mapping({ always: RULES, never: RULES, prefer: RULES, context: RULES }),
  strict: BOOLEAN,
  types: mapping({}, TYPE),
});

const RECORDED_TIME = required(matching(INSTANT.pattern, `a time such as ${INSTANT.example}`));

export const LEDGER_RECORD = mapping({
  id: ANYTHING,
  type: required(oneOf(['task', 'epic', 'adr'])),
  title: required(TEXT),
  summary: required(STRING),
  filesChanged: required({
    ...STRINGS,
    expected: 'a list of at least one path',
    accepts: (node) => node.kind === 'list' && node.items.length > 0,
  }),
  createdAt: RECORDED_TIME,
  completedAt: RECORDED_TIME,
  cycleTimeHours: required(NUMBER),
  columnHistory: STRINGS,
  tags: STRINGS,
  relatedFiles: STRINGS,
  deliverables: STRINGS,
  constraints: STRINGS,
  dependsOn: STRINGS,
  assignee: STRING,
  priority: oneOf(PRIORITIES),
  parentId: STRING,
  contractStatus: oneOf(CONTRACT_STATUSES),
  validationAttempts: COUNT,
  subtasksCompleted: COUNT,
  subtasksTotal: COUNT,
});
