import type { Files, Rule, RuleLevels } from '../../model/index.js';
import { childIdRule } from '../../rules/factories/child-id.js';
import { danglingNameRule } from '../../rules/factories/dangling-name.js';
import { unrenderedBoxRule } from '../../rules/factories/unrendered-box.js';
import type { KiroBoard } from './board.js';

const list = (...lines: string[]): Files => ({ '.kiro/specs/export/tasks.md': lines.join('\n') });
const withGraph = (fence: string, json: string): Files =>
  list('- [ ] 1. Add the table', '', '## Task Dependency Graph', '', fence, json, '~~~');

const requirementUnknown: Rule<KiroBoard> = danglingNameRule({
  id: 'kiro/requirement-unknown',
  why: 'Whoever takes the task cannot find what it must meet.',
  severity: 'warning',
  examples: {
    given: {
      '.kiro/specs/export/requirements.md':
        '### Requirement 1\n\n1. WHEN an export ends THEN the system SHALL store it',
    },
    wrong: list('- [ ] 1. Add the table', '  - _Requirements: «1.2»_'),
    right: list('- [ ] 1. Add the table', '  - _Requirements: 1.1_'),
  },
  noun: 'requirement',
  hint: 'Add it to the requirements, or correct the number.',
  mentions: ({ citations }) => citations,
  targets: ({ citable }) => citable,
  oncePerName: true,
});

export const toolMisreads: Rule<KiroBoard> = {
  id: 'kiro/tool-misreads',
  description: 'The waves of the dependency graph are not JSON, or have no `tasks` array.',
  why: "Kiro's users report that its task runner then fails to load the list.",
  severity: 'warning',
  tags: ['compatibility'],
  examples: {
    wrong: withGraph('«~~~json»', '{ "waves": [["1"]] }'),
    right: withGraph('~~~json', '{ "waves": [{ "id": 0, "tasks": ["1"] }] }'),
  },
};

export const subtaskPrefix: Rule<KiroBoard> = childIdRule({
  id: 'kiro/subtask-prefix',
  why: 'Its number makes it part of one task, and its indent part of another.',
  severity: 'warning',
  examples: {
    wrong: list('- [ ] 2. Show the exports', '  - [ ] «1.3» Add the page'),
    right: list('- [ ] 2. Show the exports', '  - [ ] 2.1 Add the page'),
  },
  children: ({ indented }) => indented,
  oncePerParent: true,
});

export const boxNotRendered: Rule<KiroBoard> = unrenderedBoxRule({
  id: 'kiro/box-not-rendered',
  examples: { wrong: list('- «[]» 1. Add the table'), right: list('- [ ] 1. Add the table') },
});

export const rules: readonly Rule<KiroBoard>[] = [
  requirementUnknown,
  toolMisreads,
  subtaskPrefix,
  boxNotRendered,
];

export const sharedRules: RuleLevels = {
  'id-duplicate': 'error',
  'dependency-unknown': 'warning',
  'fence-unclosed': 'warning',
  'box-removed': 'warning',
};
