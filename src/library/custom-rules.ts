import { ownFiles, UsageError, type RuleId } from '../model/index.js';
import type { Board, Problem, Rule, Severity, Task as ModelTask } from '../model/index.js';
import { locateLine, startOf } from '../text/locate.js';

/** A task or subtask, with its values as written. */
export interface Task {
  readonly id: string | null;
  readonly title: string;
  readonly status: string | null;
  readonly done: boolean;
  readonly priority: string | null;
  readonly rating: string | null;
  readonly assignee: string | null;
  /** The id of the task that it is part of. */
  readonly parent: string | null;
  readonly dependencies: readonly string[];
  readonly path: string;
  readonly line: number;
}

/** One task list: a file, or a folder in formats that span files. */
export interface CustomBoard {
  readonly tasks: readonly Task[];
  readonly files: readonly { readonly path: string; readonly text: string }[];
}

export interface CustomProblem {
  readonly message: string;
  /** One of the board's tasks. Gives the location too, unless `line` does. */
  readonly task?: Task;
  /** By default the task's file, or else the board's first. */
  readonly path?: string;
  readonly line?: number;
}

export interface CustomRule {
  /** Such as `team/needs-assignee`. */
  readonly id: string;
  /** By default, `error`. The configuration's `rules` may change it. */
  readonly severity?: Severity;
  check(board: CustomBoard): Iterable<CustomProblem>;
}

/** A caller's rule sees only the types above, so the internal model is free to change. */
export function adaptRule(custom: CustomRule): Rule {
  return {
    // The engine only compares ids, so one from outside its own list does no harm.
    id: custom.id as RuleId,
    description: 'A rule that the calling program adds.',
    why: '',
    severity: custom.severity ?? 'error',
    tags: [],
    examples: { wrong: {}, right: {} },
    *check({ board }) {
      const readable = board.tasks.filter((task) => !task.unreadable);
      const tasks = new Map(readable.map((task) => [publicTask(task), task]));
      const files = ownFiles(board).map(({ path, text }) => ({ path, text }));
      const problems = custom.check({ tasks: [...tasks.keys()], files });
      if (!(Symbol.iterator in Object(problems))) {
        throw new UsageError(
          `The rule ${custom.id} must return or yield its problems, and not be async.`,
        );
      }
      for (const problem of problems) {
        const task = problem.task && tasks.get(problem.task);
        yield { task, at: locationOf(problem, task, board), message: problem.message };
      }
    },
  };
}

function locationOf(
  { path, line }: CustomProblem,
  task: ModelTask | undefined,
  board: Board,
): Problem['at'] {
  if (task && path === undefined && line === undefined) return task.at;
  const wanted = path ?? task?.at.path ?? ownFiles(board)[0]?.path ?? '';
  const file = ownFiles(board).find((each) => each.path === wanted);
  return file ? locateLine(file, Math.max(line ?? 1, 1)) : startOf(wanted, line);
}

function publicTask(task: ModelTask): Task {
  return {
    id: task.id?.text ?? null,
    title: task.title,
    status: task.status?.text ?? null,
    done: task.done,
    priority: task.priority?.text ?? null,
    rating: task.rating?.text ?? null,
    assignee: task.assignee?.text ?? null,
    parent: task.parent?.text ?? task.owner?.id?.text ?? null,
    dependencies: task.dependencies.map(({ text }) => text),
    path: task.at.path,
    line: task.at.line,
  };
}
