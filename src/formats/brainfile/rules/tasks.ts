import type { Files, Rule } from '../../../model/index.js';
import { textIn } from '../../../readers/fields/index.js';
import { listOf, quote, shorten, subject } from '../../../text/wording.js';
import type { BrainfileBoard } from '../board.js';
import { page, settings, taskFile } from './examples.js';

const MOST_TYPES_LISTED = 20;
const epic = (child: string): Files =>
  page(
    '.brainfile/board/epic-1.md',
    'id: epic-1',
    'title: Shop',
    'column: todo',
    `children: [${child}]`,
  );

export const unknownReference: Rule<BrainfileBoard> = {
  id: 'brainfile/unknown-reference',
  description: "An epic's child, or the successor of a decision, does not exist.",
  why: 'The epic can never be complete, or the reader cannot find the decision that now holds.',
  severity: 'warning',
  tags: ['links'],
  examples: {
    given: { ...settings(), ...taskFile() },
    wrong: epic('«task-9»'),
    right: epic('task-1'),
  },
  *check({ board }) {
    if (board.partial) return;
    const keys = new Set(board.tasks.map(({ key }) => key));
    for (const task of board.tasks) {
      for (const { field, key, at } of task.mentions) {
        if (keys.has(key)) continue;
        const message = `${subject(task)}: ${field} names ${shorten(key, 80)}, which does not exist. Correct or remove it.`;
        yield { task, at, value: key, message };
      }
    }
  },
};

export const undeclaredType: Rule<BrainfileBoard> = {
  id: 'brainfile/undeclared-type',
  description: 'On a strict board, a task has a type that `types` does not declare.',
  why: 'The board has asked for declared types only, and Brainfile refuses to create others.',
  severity: 'warning',
  tags: ['fields'],
  examples: {
    given: settings('strict: true', 'types:', '  bug: { idPrefix: bug }'),
    wrong: taskFile('type: «defect»'),
    right: taskFile('type: bug'),
  },
  *check({ board: { strict, types, tasks } }) {
    if (!strict || !types) return;
    const allowed = new Set(['task', ...types.keys()]);
    const choice = listOf([...allowed].slice(0, MOST_TYPES_LISTED), 'or');
    for (const task of tasks) {
      const type = textIn(task.node, 'type');
      if (!type || allowed.has(type.text) || task.archive !== null) continue;
      const message = `${subject(task)}: type ${quote(type.text)} is not declared. Use ${choice}, or add it to the board's types.`;
      yield { task, at: type.at, value: type.text, message };
    }
  },
};
