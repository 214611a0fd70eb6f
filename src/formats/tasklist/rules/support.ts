import type { Files, Location, Problem, Rule } from '../../../model/index.js';
import { taskList } from '../../../rules/examples.js';
import { listOf, subject } from '../../../text/wording.js';
import type { ListedTask, TaskList } from '../board.js';
import { bold } from '../sections.js';
import type { Block } from '../syntax/outline.js';

export type ListRule = Rule<TaskList>;
export type DetailedTask = ListedTask & { readonly block: Block };

/** The tasks whose id is valid, without subtasks. */
export function validTasks({ tasks }: TaskList): ListedTask[] {
  return tasks.filter(({ isValid, isSubtask }) => isValid && !isSubtask);
}

/** Those of them that have a block. */
export function detailedTasks(board: TaskList): DetailedTask[] {
  return validTasks(board).filter((task): task is DetailedTask => task.block !== null);
}

export function hasUndefinedUse({ block }: DetailedTask, { outline }: TaskList): boolean {
  return block.whole.uses.some(({ text }) => !outline.references.isDefined(text));
}

export function boldList(labels: readonly string[]): string {
  return listOf(labels.map(bold), 'and');
}

interface GapRule extends Omit<ListRule, 'check'> {
  /** The message, after the task's name. */
  readonly explain: (names: string[], task: DetailedTask, board: TaskList) => string;
  /** The task's heading, unless this gives a place. */
  readonly place?: (task: DetailedTask, board: TaskList) => Location | null | undefined;
}

/** A rule that gives one finding for all the gaps of its kind in a task. */
export function gapRule({ explain, place, ...rule }: GapRule): ListRule {
  return {
    ...rule,
    *check({ board }): Iterable<Problem> {
      for (const task of detailedTasks(board)) {
        const gaps = task.toValidate.gaps.filter((gap) => gap.rule === rule.id && !gap.misplaced);
        if (gaps.length === 0) continue;
        // What it lacks may be in a definition that an unclosed fence hides.
        if (board.partial && hasUndefinedUse(task, board)) continue;
        const names = gaps.map(({ name }) => name);
        const message = `${subject(task)} ${explain(names, task, board)}`;
        yield { task, at: place?.(task, board) ?? task.at, value: names, message };
      }
    },
  };
}

/** An example made of one task's block. */
export function blockExample(...lines: string[]): Files {
  return taskList('### SSH0001: Log in', ...lines);
}

/** An example with a table of one row, and then these lines. */
export function rowExample(table: string, row: string, ...lines: string[]): Files {
  const header = ['| ID | Description | Status |', '| --- | --- | --- |'];
  return taskList(`## ${table} Tasks`, '', ...header, row, '', ...lines);
}
