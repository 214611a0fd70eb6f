import { statusLabel, type Criterion, type NamedTask } from '../model/index.js';

/**
 * A change that names more tasks than this is not about any one of them, so they are not all shown
 * in full.
 */
export const MOST_NAMED_TASKS = 3;

/** "In Progress, 1 of 3 criteria ticked". */
export function describeStanding(named: NamedTask): string {
  const { task, upstream } = named;
  if (upstream === null) return 'removed on the base branch';
  const criteria = criteriaOf(named).filter(({ hasNoBox }) => !hasNoBox);
  const met = criteria.filter(({ checked }) => checked).length;
  const noun = criteria.length === 1 ? 'criterion' : 'criteria';
  const progress = criteria.length > 0 ? `, ${met} of ${criteria.length} ${noun} ticked` : '';
  const where = upstream ? ' on the base branch' : '';
  return `${statusLabel(upstream ?? task) ?? 'no status'}${where}${progress}`;
}

export function criteriaOf({ task, upstream }: NamedTask): readonly Criterion[] {
  return (upstream ?? task).criteria ?? [];
}

/** Not a Markdown box, which a reader could tick in the comment to no effect. */
export function tickOf({ checked, hasNoBox }: Criterion): string {
  if (hasNoBox) return '–';
  return checked ? '☑' : '☐';
}
