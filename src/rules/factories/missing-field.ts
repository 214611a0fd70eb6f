import type { Board, MissingField, Problem, Rule, Task, TaskOf } from '../../model/index.js';
import { subject } from '../../text/wording.js';
import { checkedTasks } from '../checked-tasks.js';

/** Where a field should be, and what to write. `value` is passed on to the problem. */
type Absence = Omit<MissingField, 'name'> & Pick<Problem, 'value'>;

interface Options<B extends Board> extends Pick<Rule, 'id' | 'why' | 'severity' | 'examples'> {
  /** Completes "… has no …": "id", "added date". */
  readonly field: string;
  /** Which tasks need it, to open the description: "A done task". By default "A task". */
  readonly kindOfTask?: string;
  /** By default, all that are read and not retired. */
  readonly tasks?: (board: B) => Iterable<TaskOf<B>>;
  /** Null where the task has the field, or does not need it. */
  readonly absence: (task: TaskOf<B>, board: B) => Absence | null;
}

/** Reports a task that lacks an id or another field. */
export function missingFieldRule<B extends Board>(options: Options<B>): Rule<B> {
  const { field, kindOfTask = 'A task', tasks = checkedTasks, absence, ...rule } = options;
  return {
    ...rule,
    description: `${kindOfTask} has no ${field}.`,
    tags: [field === 'id' ? 'ids' : 'fields'],
    *check({ board }) {
      for (const task of tasks(board)) {
        const absent = absence(task, board);
        if (absent) yield missingFieldProblem(task, field, absent);
      }
    },
  };
}

export function missingFieldProblem(task: Task, name: string, absence: Absence): Problem {
  const { at, hint, fix, value } = absence;
  return { task, at, value, fix, message: `${subject(task)} has no ${name}. ${hint}` };
}

/** Whether `field-missing` already reports a line, where a required key is empty or misspelt. */
export function isReportedMissing({ toValidate }: Task, line: number): boolean {
  return toValidate.missing?.some(({ at }) => at.line === line) ?? false;
}
