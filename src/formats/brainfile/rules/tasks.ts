import { unique, type Files } from '../../../model/index.js';
import { textIn } from '../../../readers/fields/index.js';
import { danglingNameRule } from '../../../rules/factories/dangling-name.js';
import { unlistedValueRule } from '../../../rules/factories/unlisted-value.js';
import type { BrainfileBoard } from '../board.js';
import { page, settings, taskFile } from './examples.js';

const epic = (child: string): Files =>
  page(
    '.brainfile/board/epic-1.md',
    'id: epic-1',
    'title: Shop',
    'column: todo',
    `children: [${child}]`,
  );

export const unknownReference = danglingNameRule<BrainfileBoard>({
  id: 'brainfile/unknown-reference',
  why: 'The epic can never be complete, or the reader cannot find the decision that now holds.',
  severity: 'warning',
  examples: {
    given: { ...settings(), ...taskFile() },
    wrong: epic('«task-9»'),
    right: epic('task-1'),
  },
  noun: 'child or successor',
  mentions: ({ tasks }) =>
    tasks.flatMap((task) => task.mentions.map(({ text, at }) => ({ task, text, at }))),
  targets: ({ tasks, partial }) => (partial ? null : new Set(tasks.map(({ key }) => key))),
});

export const undeclaredType = unlistedValueRule<BrainfileBoard>({
  id: 'brainfile/undeclared-type',
  why: 'A strict board allows only the types that it declares under `types`, and Brainfile refuses to create others.',
  severity: 'warning',
  examples: {
    given: settings('strict: true', 'types:', '  bug: { idPrefix: bug }'),
    wrong: taskFile('type: «defect»'),
    right: taskFile('type: bug'),
  },
  field: 'type',
  vocabulary: ({ strict, types }) =>
    strict && types ? { allowed: unique(['task', ...types.keys()]) } : undefined,
  values: ({ node, archive }) => (archive === null ? textIn(node, 'type') : null),
});
