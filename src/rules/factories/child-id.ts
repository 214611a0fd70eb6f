import { groupBy } from '../../model/index.js';
import type { Board, Problem, Rule, Task, Value } from '../../model/index.js';
import { count, shorten } from '../../text/wording.js';

/** A task that is written under a numbered parent. The problem's `value` defaults to `parentId`. */
export interface Child extends Pick<Problem, 'value' | 'fix'> {
  readonly task: Task;
  readonly id: Value;
  /** The id of what it is written under. */
  readonly parentId: string;
  /** The parent that its own id names. By default, the id without its last dotted part. */
  readonly namedParentId?: string;
}

interface Options<B extends Board> extends Pick<Rule, 'id' | 'why' | 'severity' | 'examples'> {
  /** For a format that has more than one such rule. */
  readonly description?: string;
  /** What the parent is. By default "task". */
  readonly parentNoun?: string;
  /** By default, `subtasksOf(board.tasks)`. */
  readonly children?: (board: B) => Iterable<Child>;
  /** Report only the first such child of each parent, and count the rest. */
  readonly oncePerParent?: boolean;
}

const LONGEST_ID_SHOWN = 80;

/** The tasks that have an id, and are written inside one that has an id. */
export function subtasksOf(tasks: readonly Task[]): Child[] {
  return tasks.flatMap((task) => {
    const { id, owner } = task;
    return id && owner?.id ? { task, id, parentId: owner.id.text } : [];
  });
}

/** Reports an id that names another parent than the one it is written under: `4.1` under `5`. */
export function childIdRule<B extends Board>(options: Options<B>): Rule<B> {
  const { parentNoun = 'task', children, oncePerParent, ...rule } = options;

  const describe = ({ task, id, parentId, value, fix }: Child, others = 0): Problem => {
    const parent = shorten(parentId, LONGEST_ID_SHOWN);
    const likewise = others > 0 ? ` The same goes for ${count(others, 'more task')} there.` : '';
    const hint = fix ? `Write ${fix.text}.` : `Move it, or start its id with ${parent}.`;
    const message = `${shorten(id.text, LONGEST_ID_SHOWN)} is under ${parentNoun} ${parent}, but its id says otherwise. ${hint}${likewise}`;
    return { task, at: id.at, value: value ?? parentId, message, fix };
  };

  return {
    description: `An id does not extend that of the ${parentNoun} that it is written under.`,
    ...rule,
    tags: ['ids'],
    check({ board }) {
      const misplaced = [...(children?.(board) ?? subtasksOf(board.tasks))].filter(
        namesOtherParent,
      );
      if (!oncePerParent) return misplaced.map((child) => describe(child));
      const byParent = groupBy(misplaced, ({ parentId }) => parentId);
      return [...byParent.values()].flatMap(([first, ...rest]) =>
        first ? describe(first, rest.length) : [],
      );
    },
  };
}

function namesOtherParent({ id, parentId, namedParentId }: Child): boolean {
  return (namedParentId ?? id.text.split('.').slice(0, -1).join('.')) !== parentId;
}
