import type { Evaluation, Log, TokenSource } from '../../github/index.js';
import { UsageError } from '../../model/index.js';
import type { Limits } from '../settings.js';
import type { Assignment } from './protocol.js';
import { WorkerProcess } from './worker-process.js';

/** Starts workers as they are needed, and keeps them. The queue decides how many run at once. */
export class WorkerPool {
  #idle: WorkerProcess[] = [];

  constructor(private readonly limits: Limits) {}

  /** Rejects with a reason for the check run. */
  async evaluate(assignment: Assignment, tokens: TokenSource, log: Log): Promise<Evaluation> {
    this.#idle = this.#idle.filter(({ hasEnded }) => !hasEnded);
    const worker = this.#idle.pop() ?? new WorkerProcess(this.limits);
    try {
      const result = await worker.evaluate(assignment, tokens, log);
      if (result.type === 'failed') throw new UsageError(result.reason);
      this.#idle.push(worker);
      return result.evaluation;
    } catch (error) {
      // It may still have requests under way, which would disturb its next review.
      worker.stop();
      throw error;
    }
  }

  close(): void {
    for (const worker of this.#idle.splice(0)) worker.stop();
  }
}
