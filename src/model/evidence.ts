import type { Location } from './location.js';
import type { RequirementChange } from './requirement.js';
import type { Task } from './task.js';

/**
 * What a task says that it does with a file.
 * - `write`: it makes or edits the file.
 * - `remove`: it deletes, moves or splits something, so the file need not exist afterwards.
 * - `mention`: it only runs, reads or refers to the file.
 * - `unknown`: its words do not tell, as in a language that is not understood.
 */
export type Intent = 'write' | 'remove' | 'mention' | 'unknown';

/** A file that a task names, and what a change does to it. */
export interface NamedFile {
  /** As the task writes it. */
  readonly named: string;
  /** The file of the repository that is meant. Null if it is `missing`. */
  readonly path: string | null;
  readonly state: 'added' | 'changed' | 'deleted' | 'unchanged' | 'missing';
  readonly intent: Intent;
  /** The name fits several files or gives no folder, and `path` is only the likeliest. */
  readonly isGuess?: boolean;
}

/**
 * The files that a task names. Given for a task that the change finishes, and for an open task
 * whose file the change adds.
 */
export interface Evidence {
  readonly task: Task;
  readonly at: Location;
  readonly files: readonly NamedFile[];
}

/**
 * What a board claims about a change, compared with the changed paths and with the board's
 * specification.
 */
export interface Claims {
  readonly evidence: readonly Evidence[];
  readonly requirements: readonly RequirementChange[];
}

/** Whether the change adds, edits or deletes the file. */
export function isTouched({ state }: NamedFile): boolean {
  return state !== 'unchanged' && state !== 'missing';
}
