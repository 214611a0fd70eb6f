import { statusLabel, type Criterion, type NamedTask } from '../model/index.js';

/** More than this, and the change is not for any one of them. */
export const MOST_NAMED_TASKS = 3;

/** "In Progress, 1 of 3 criteria ticked". */
export function describeStanding({ task }: NamedTask): string {
  const criteria = task.criteria ?? [];
  const met = criteria.filter(({ checked }) => checked).length;
  const noun = criteria.length === 1 ? 'criterion' : 'criteria';
  const progress = criteria.length > 0 ? `, ${met} of ${criteria.length} ${noun} ticked` : '';
  return `${statusLabel(task) ?? 'no status'}${progress}`;
}

/** Not a Markdown box, which a reader could tick in the comment to no effect. */
export function tickOf({ checked }: Criterion): string {
  return checked ? '☑' : '☐';
}
