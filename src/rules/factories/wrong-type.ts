import type { Board, Rule, TaskOf } from '../../model/index.js';
import { describeMismatch, entryOf, shapeFix, type Fields } from '../../readers/fields/index.js';
import { subject } from '../../text/wording.js';
import { textOf, type YamlMap } from '../../text/yaml/index.js';
import { checkedTasks } from '../checked-tasks.js';

interface Options<B extends Board> extends Pick<Rule, 'id' | 'why' | 'severity' | 'examples'> {
  /** For a rule that is about one type. */
  readonly description?: string;
  readonly fields: Fields;
  readonly frontMatter: (task: TaskOf<B>) => YamlMap | null;
}

/** Reports, at its key, a value that does not have the declared shape. An empty value passes. */
export function wrongTypeRule<B extends Board>(options: Options<B>): Rule<B> {
  const { fields, frontMatter, ...rule } = options;
  const shapes = Object.entries(fields);
  return {
    description: "A field's value is of the wrong type.",
    ...rule,
    tags: ['fields'],
    *check({ board }) {
      for (const task of checkedTasks(board)) {
        for (const [name, shape] of shapes) {
          const entry = entryOf(frontMatter(task), name);
          if (!entry) continue;
          const { key, value } = entry;
          if (shape.accepts(value) || (value.kind === 'scalar' && !textOf(value))) continue;
          const message = `${subject(task)}: ${name} is ${describeMismatch(value, shape)}`;
          yield { task, at: key.at, value: name, message, fix: shapeFix(value, shape) };
        }
      }
    },
  };
}
