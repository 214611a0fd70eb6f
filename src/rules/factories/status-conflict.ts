import type {
  Board,
  ChangeContext,
  Problem,
  Rule,
  State,
  Status,
  Task,
} from '../../model/index.js';
import { describePlace } from '../../text/locate.js';
import { quote, subject } from '../../text/wording.js';

/** What one place says of a task's status. A `Task` will do, and so will what `readStatus` gives. */
export interface StatedStatus {
  readonly status: Status | null;
  readonly state: State | null;
}

/** Two places that state the status of one task. */
export interface StatusPair extends Pick<Problem, 'value'> {
  readonly task: Task;
  /** The place that gets the finding. */
  readonly here: StatedStatus;
  readonly there: StatedStatus;
  /** A sentence that says what to do, in place of "Make them agree." */
  readonly hint?: string;
}

interface Options<B extends Board> extends Pick<Rule, 'id' | 'description' | 'why' | 'examples'> {
  /** Every pair of places, whether they agree or not. */
  readonly pairs: (board: B, change: ChangeContext<B> | null) => Iterable<StatusPair>;
}

/** Reports two places that disagree about a status. It has no fix, as either may be the stale one. */
export function statusConflictRule<B extends Board>({ pairs, ...rule }: Options<B>): Rule<B> {
  return {
    ...rule,
    severity: 'warning',
    tags: ['fields'],
    check: ({ board, change }) =>
      [...pairs(board, change)].flatMap((pair) => statusConflict(pair) ?? []),
  };
}

/** The problem with a pair of places, or null if they agree or one of them states no status. */
export function statusConflict(pair: StatusPair): Problem | null {
  const { task, here, there, value, hint = 'Make them agree.' } = pair;
  if (!here.status || !there.status) return null;
  // Two words for one state agree. A word whose meaning is unknown agrees only with itself.
  const agree =
    here.state && there.state
      ? here.state === there.state
      : keyOf(here.status) === keyOf(there.status);
  if (agree) return null;
  const { at, text } = here.status;
  const other = `${quote(there.status.text)} at ${describePlace(there.status.at, at)}`;
  const message = `${subject(task)} is ${quote(text)} here, but ${other}. ${hint}`;
  return { task, at, value, message };
}

function keyOf({ key, text }: Status): string {
  return key ?? text;
}
