import type { TaskPair } from '../../model/index.js';

/**
 * Gives each task that is only presumed done the state that it had at the base, so that archiving
 * an open task does not finish it. It changes the task in place, since its board must agree.
 */
export function correctPresumedStates(pairs: readonly TaskPair[]): void {
  for (const { before, after } of pairs) {
    if (!after?.presumedDone || before?.done) continue;
    Object.assign(after, { state: before?.state ?? null, done: false });
  }
}
