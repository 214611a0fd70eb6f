import type { Files, Level, Problem, Rule, RuleId, RuleLevels } from '../../model/index.js';
import { danglingNameRule } from '../../rules/factories/dangling-name.js';
import { unrenderedBoxRule } from '../../rules/factories/unrendered-box.js';
import { count, subject } from '../../text/wording.js';
import type { SpecKitBoard } from './board.js';

const SPEC: Files = { 'specs/001-search/spec.md': '### User Story 1 - Save a search' };
const list = (text: string): Files => ({ 'specs/001-search/tasks.md': text });

const taskWithoutBox: Rule<SpecKitBoard> = {
  id: 'spec-kit/task-without-box',
  description:
    'Tasks have a symbol or a word in place of a box, or are written as headings or rows.',
  why: "Spec Kit's prompts look for list items with a box, and GitHub counts only those.",
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    given: SPEC,
    wrong: list('- «✅» T001 Add the table'),
    right: list('- [x] T001 Add the table'),
  },
  *check({ board, change }) {
    // Where a change takes the boxes away, `box-removed` says so.
    if (board.unread && !change?.base?.tasks.length) {
      const { text, at } = board.unread;
      const message = `No task of this list starts with a box, so none was checked or counted. Write each as "- [ ] ${text} …".`;
      yield { at, message };
    }
    // No box says "skipped", so a team that needs that status must write something else.
    const [first, ...rest] = board.tasks.filter(
      ({ item, state }) => item.box.marker === '' && (state === 'todo' || state === 'done'),
    );
    if (!first) return;
    const { at, mark } = first.item.box;
    const likewise =
      rest.length > 0 ? ` The same goes for ${count(rest.length, 'more task')}.` : '';
    const message = `${subject(first)} is not a list item with a box. Start its line with "- [${mark}]".${likewise}`;
    yield { at, message };
  },
};

const storyUnknown: Rule<SpecKitBoard> = danglingNameRule({
  id: 'spec-kit/story-unknown',
  why: 'The task serves a story that nobody has specified, or that was dropped.',
  severity: 'warning',
  examples: {
    given: SPEC,
    wrong: list('- [ ] T001 [«US2»] Add the table'),
    right: list('- [ ] T001 [US1] Add the table'),
  },
  noun: 'user story',
  hint: 'Add it to spec.md, or correct the tag.',
  mentions: ({ tasks }) => tasks.flatMap(({ stories }) => stories),
  targets: ({ stories }) => stories,
  oncePerName: true,
});

export const boxNotRendered: Rule<SpecKitBoard> = unrenderedBoxRule({
  id: 'spec-kit/box-not-rendered',
  // `spec-kit/task-without-box` reports those.
  skipsBareBoxes: true,
  examples: {
    given: SPEC,
    wrong: list('- «[]» T001 Add the table'),
    right: list('- [ ] T001 Add the table'),
  },
});

export const rules: readonly Rule<SpecKitBoard>[] = [taskWithoutBox, storyUnknown, boxNotRendered];

export const sharedRules: RuleLevels = {
  'id-duplicate': 'error',
  'dependency-unknown': 'error',
  'dependency-cycle': 'error',
  'fence-unclosed': 'warning',
  'box-removed': 'warning',
  'policy/task-removed': 'warning',
};

export function levelOf(rule: RuleId, { task }: Problem): Level | undefined {
  // Teams rewrite the checklist at the end of a list freely, so removing its items is no problem.
  return rule === 'policy/task-removed' && task?.draft ? 'off' : undefined;
}
