import { danglingNameRule } from '../../../rules/factories/dangling-name.js';
import { repeatedKeyRule } from '../../../rules/factories/repeated-key.js';
import { shorten } from '../../../text/wording.js';
import type { TaskList } from '../board.js';
import { GENERIC, taskWith } from './examples.js';
import { detailedTasks } from './tasks.js';

const braced = (name: string): string => `{{${shorten(name, 80)}}}`;

export const referenceUndefined = danglingNameRule<TaskList>({
  id: 'tasklist/reference-undefined',
  noun: 'reference',
  why: 'The text that a `{{reference}}` stands for is nowhere to be read.',
  severity: 'error',
  examples: {
    given: GENERIC,
    wrong: taskWith('«{{rollback}}»'),
    right: taskWith('{{rollback}}', '## #{{rollback}}', 'Restore the last release.'),
  },
  hint: 'Define it under a heading of the form "## #{{name}}".',
  mentions: (board) =>
    detailedTasks(board).flatMap((task) =>
      task.block.whole.uses.map(({ text, at }) => ({ task, at, text: braced(text), key: text })),
    ),
  targets({ partial, outline: { references } }) {
    const suggest = (name: string): string | undefined => {
      const guess = references.guess(name);
      return guess && braced(guess);
    };
    return partial ? null : { has: (name) => references.isDefined(name), suggest };
  },
});

export const referenceDuplicate = repeatedKeyRule<TaskList>({
  id: 'tasklist/reference-duplicate',
  noun: 'definition',
  why: 'Only the last definition of a `{{reference}}` counts, so an edit to the other has no effect.',
  severity: 'warning',
  tags: ['links'],
  examples: {
    given: GENERIC,
    wrong: taskWith('## #{{rollback}}', 'Restore it.', '## «#{{rollback}}»', 'Revert it.'),
    right: taskWith('## #{{rollback}}', 'Revert it.'),
  },
  hint: 'Only the last one counts. Keep one.',
  scopes: ({ outline }) => [outline.references.definitions.map(({ name }) => name)],
});
