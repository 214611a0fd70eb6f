import type { Rule } from '../../../model/index.js';
import type { BrainfileBoard } from '../board.js';
import { boardWithTask, taskLine } from './examples.js';

export const invalidType: Rule<BrainfileBoard> = {
  id: 'brainfile/invalid-type',
  description: 'A value is not of the type that Brainfile insists on.',
  why: "Brainfile's linter refuses the board. A task file with no usable id or title is skipped without a word.",
  severity: 'error',
  tags: ['fields'],
  examples: { wrong: boardWithTask('title: «2026»'), right: boardWithTask("title: '2026'") },
};

export const unexpectedValue: Rule<BrainfileBoard> = {
  id: 'brainfile/unexpected-value',
  description: "A value is not what Brainfile's published schemas describe.",
  why: 'Brainfile lets it pass, but tools that rely on the schemas may ignore or refuse it.',
  severity: 'warning',
  tags: ['fields'],
  examples: taskLine('position: «first»', 'position: 0'),
};

export const invalidTemplate: Rule<BrainfileBoard> = {
  id: 'brainfile/invalid-template',
  description: 'A template is not bug, feature or refactor.',
  why: "Brainfile's linter refuses the board.",
  severity: 'error',
  tags: ['fields'],
  examples: taskLine('template: «chore»', 'template: refactor'),
};

export const invalidEffort: Rule<BrainfileBoard> = {
  id: 'brainfile/invalid-effort',
  description: 'An effort is not trivial, small, medium, large or xlarge.',
  why: 'The task cannot be sized against the others.',
  severity: 'warning',
  tags: ['fields'],
  examples: taskLine('effort: «2 days»', 'effort: medium'),
};

export const invalidContractStatus: Rule<BrainfileBoard> = {
  id: 'brainfile/invalid-contract-status',
  description: 'A contract has no status, or one that Brainfile does not know.',
  why: 'Agents pick up, deliver and validate work by this status, so the contract is stuck.',
  severity: 'warning',
  tags: ['fields'],
  examples: taskLine('contract: { status: «in-progress» }', 'contract: { status: in_progress }'),
};

export const truncatedValue: Rule<BrainfileBoard> = {
  id: 'brainfile/truncated-value',
  description: 'An unquoted value runs into a `#`, which starts a comment in YAML.',
  why: 'YAML takes the rest of the line for a comment, and the next save deletes it.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    wrong: boardWithTask('title: Fix bug «#12»'),
    right: boardWithTask("title: 'Fix bug #12'"),
  },
};

export const misspelledKey: Rule<BrainfileBoard> = {
  id: 'brainfile/misspelled-key',
  description: 'A known key is misspelt, or in the wrong case.',
  why: 'Brainfile keeps unknown keys but does not act on them. It is a warning for a typo, and where a task is lost or misplaced.',
  severity: 'notice',
  tags: ['compatibility', 'fields'],
  examples: taskLine('«due_date»: 2026-03-31', 'dueDate: 2026-03-31'),
};

export const frontmatterCut: Rule<BrainfileBoard> = {
  id: 'brainfile/frontmatter-cut',
  description: 'An indented `---` inside a text ends the front matter early.',
  why: 'Brainfile loses every key and task below it, and reports nothing.',
  severity: 'error',
  tags: ['syntax'],
  examples: {
    wrong: boardWithTask('title: Mail', 'description: |', '  Steps', '  «---»', 'priority: high'),
    right: boardWithTask('title: Mail', 'description: |', '  Steps', '  ***', 'priority: high'),
  },
};
