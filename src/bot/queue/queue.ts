import type { Job } from '../job.js';

/** One try of a job. */
export interface Attempt {
  readonly job: Job;
  /** If this process dies, the job is run again. */
  readonly survivesCrash: boolean;
  /** Replaces the job for later attempts. */
  readonly save: (job: Job) => Promise<void>;
  /** Queues another job. */
  readonly add: (job: Job) => Promise<void>;
}

/** Rejects to have the job tried again. */
export type Handler = (attempt: Attempt) => Promise<void>;

/**
 * Of the jobs with one key, at most one runs and one waits. A job that is added while one with its
 * key is running runs straight afterwards, also if that one fails.
 */
export interface Queue {
  /** `onAvailable` is called when the queue can take jobs: at first, and after each outage. */
  start(onAvailable: () => void): void;
  /** Rejects if the job could not be stored. */
  add(job: Job): Promise<void>;
  isAvailable(): Promise<boolean>;
  /** Resolves when the process can end without losing a job. */
  close(): Promise<void>;
}

export const ATTEMPTS = 7;

/** From 5 seconds to 85 minutes, so that the last attempt comes after an hourly limit has reset. */
export function retryDelayMs(failures: number): number {
  return 5000 * 4 ** (failures - 1);
}
