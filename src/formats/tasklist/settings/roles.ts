import type { State } from '../../../model/index.js';
import { stateOf, statusWords } from '../../../text/states.js';
import type { Options } from './options.js';

/** The statuses that the rules give a meaning. */
export interface Roles {
  readonly planned: string;
  /** Null in a workflow with no step between planned and done. */
  readonly active: string | null;
  readonly done: string;
}

/** A workflow often has one of these beside a clearer word: Draft before Planned, Fixed before Done. */
const SECOND_CHOICE = /^(?:draft|proposed|queued|reopened|fixed|closed)$/i;
const SIDE_STATES: readonly (State | null)[] = ['blocked', 'review', 'dropped'];

/** Takes the roles that the options name, then goes by well-known words, then by order. */
export function rolesOf(statuses: readonly string[], options: Options): Roles {
  const named = [options.planned_status, options.active_status, options.done_status];
  const free = statuses.filter((status) => !named.includes(status));
  const meaning = (state: State): string | undefined => {
    const all = free.filter((status) => stateOf(status) === state);
    return all.find((status) => !SECOND_CHOICE.test(status)) ?? all.at(state === 'done' ? -1 : 0);
  };
  const steps = free.filter((status) => !isSideStep(status));

  const done = options.done_status ?? meaning('done') ?? steps.at(-1) ?? statuses.at(-1) ?? '';
  const planned =
    options.planned_status ?? meaning('todo') ?? steps.find((step) => step !== done) ?? done;
  const others = steps.filter((step) => step !== done && step !== planned);
  const later = steps.slice(steps.indexOf(planned) + 1);
  const active =
    options.active_status ??
    others.find((step) => stateOf(step) === 'active') ??
    later.find((step) => step !== done && stateOf(step) === null);
  return { planned, active: active ?? null, done };
}

/** Whether a status is off the path from planned to done, as "Peer review" and "Archived" are. */
function isSideStep(status: string): boolean {
  const words = statusWords(status.replace(/(?<=[a-z])(?=[A-Z])/g, ' '));
  return (
    /archiv/i.test(status) || [status, ...words].some((text) => SIDE_STATES.includes(stateOf(text)))
  );
}
