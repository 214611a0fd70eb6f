import { assigneesOf, groupBy, isStarted, newAssignees } from '../model/index.js';
import { withNewId, workOn } from '../model/index.js';
import type { OtherWork, Task, TaskPair } from '../model/index.js';
import { plainTitle } from '../text/wording.js';

/** A task of the reviewed change that is in the way of another open change. */
export interface Clash {
  /** Both add its id for different tasks, or both work on it. */
  readonly kind: 'id' | 'work';
  readonly task: Task;
  readonly ours: TaskPair;
  readonly theirs: TaskPair;
  /** The name of the other change. */
  readonly other: string;
}

/** @param pairs The tasks of one board in the reviewed change. */
export function clashesWith(other: OtherWork, pairs: readonly TaskPair[]): Clash[] {
  const added = groupBy(other.added, ({ key }) => key);
  const owners = new Set(pairs.map(({ after }) => after?.owner));
  const clashes = pairs.flatMap((ours): Clash | [] => {
    const task = ours.after;
    if (!task) return [];
    const rivals = withNewId(ours) ? (added.get(task.key ?? '') ?? []) : [];
    const [rival] = rivals;
    if (rival && rivals.every((each) => plainTitle(each) !== plainTitle(task))) {
      return { kind: 'id', task, ours, theirs: { before: null, after: rival }, other: other.name };
    }
    const theirs = other.tasks.get(task);
    return theirs && isSameWork(ours, theirs, owners.has(task))
      ? { kind: 'work', task, ours, theirs, other: other.name }
      : [];
  });
  // If a task clashes, its subtasks are not reported as well.
  const tasks = new Set<Task | null>(clashes.map(({ task }) => task));
  return clashes.filter(({ task }) => !tasks.has(task.owner));
}

function isSameWork(ours: TaskPair, theirs: TaskPair, hasSubtasks: boolean): boolean {
  const sides = [ours, theirs];
  if (!sides.every(workOn)) return false;
  const claims = sides.filter((side) => workOn(side) === 'claimed');
  // Starting any subtask starts its task, so two changes can both do that and share no work.
  if (hasSubtasks && claims.some((side) => newAssignees(side).length === 0)) return false;
  // One change may only assign the task, to the person who does it in the other.
  const theirAssignees = assigneesOf(theirs.after);
  const hasSameAssignee = assigneesOf(ours.after).some((name) => theirAssignees.includes(name));
  return !hasSameAssignee || claims.every(isStarted);
}
