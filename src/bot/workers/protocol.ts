import type { EngineOptions, Evaluation, Log, Revisions } from '../../github/index.js';
import type { Address } from '../connect.js';
import type { Limits } from '../settings.js';

/** A worker's one argument, as JSON. */
export interface Setup extends Limits {
  readonly parent: number;
}

/** What `evaluate` takes. */
export interface Assignment extends Address {
  readonly revisions: Revisions;
  readonly options: EngineOptions;
}

export type ToWorker =
  | { readonly type: 'assignment'; readonly assignment: Assignment; readonly token: string }
  /** Answers `token-refused`. */
  | { readonly type: 'token'; readonly token: string };

export type Result =
  | { readonly type: 'evaluated'; readonly evaluation: Evaluation }
  | { readonly type: 'failed'; readonly reason: string };

export type FromWorker =
  /** `bytes` is the memory that the worker still holds. */
  | (Result & { readonly bytes: number })
  | { readonly type: 'token-refused'; readonly token: string }
  | { readonly type: 'log'; readonly level: keyof Log; readonly message: string };

/** What a worker writes to standard error before it ends itself. V8 also writes the second. */
export const OUT_OF_TIME = 'out of time';
export const OUT_OF_MEMORY = 'out of memory';

export const MEGABYTE = 1024 * 1024;
