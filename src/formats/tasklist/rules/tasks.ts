import type { ListedTask, TaskList } from '../board.js';
import type { Block } from '../parse/outline.js';

export type DetailedTask = ListedTask & { readonly block: Block };

/** The tasks whose id is valid, without subtasks. */
export function validTasks({ tasks }: TaskList): ListedTask[] {
  return tasks.filter(({ isValid, isSubtask }) => isValid && !isSubtask);
}

/** The valid tasks that have a block of details. */
export function detailedTasks(board: TaskList): DetailedTask[] {
  return validTasks(board).filter((task): task is DetailedTask => task.block !== null);
}

export function hasUndefinedUse({ block }: DetailedTask, { outline }: TaskList): boolean {
  return block.whole.uses.some(({ text }) => !outline.references.isDefined(text));
}
