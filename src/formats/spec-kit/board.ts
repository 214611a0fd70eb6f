import type { Board, Value } from '../../model/index.js';
import type { BoxTask } from '../../readers/boxes/index.js';

export interface SpecKitTask extends BoxTask {
  /** The user stories that its tags name. The key is the story's number. */
  readonly stories: readonly (Value & { readonly key: string })[];
}

export interface SpecKitBoard extends Board<SpecKitTask> {
  /** The numbers of the user stories in spec.md. Null if it has no heading for any. */
  readonly stories: ReadonlySet<string> | null;
  /** In a list of which no task could be read, the first id that starts a line. */
  readonly unread: Value | null;
}
