import type { Options } from './options.js';

/** The statuses that the rules give a meaning. */
export interface Roles {
  readonly planned: string;
  /** Null in a workflow with no step between planned and done. */
  readonly active: string | null;
  readonly done: string;
}

const PLANNED = /^(?:planned|todo|open|new|backlog|notstarted|pending|ready)$/;
const ACTIVE = /^(?:inprogress|doing|active|started|wip|working|ongoing|indevelopment)$/;
const DONE = /^(?:completed?|done|finished|shipped|released|resolved|merged)$/;
/** Means done only in a list that has no clearer word for it. */
const CLOSED = /^closed$/;
/** Off the path from planned to done, wherever the list has them. */
const ASIDE = /review|block|hold|wait|pause|defer|cancel|drop|wont|reject|abandon|archiv|duplicate/;

/** Takes the roles that the options name, then goes by well-known words, then by order. */
export function rolesOf(statuses: readonly string[], options: Options): Roles {
  const named = [options.planned_status, options.active_status, options.done_status];
  const free = statuses.filter((status) => !named.includes(status));
  const is = (pattern: RegExp, status: string): boolean =>
    pattern.test(status.toLowerCase().replace(/[^a-z]/g, ''));
  const called = (pattern: RegExp): string | undefined =>
    free.find((status) => is(pattern, status));
  const steps = free.filter((status) => !is(ASIDE, status));

  const done =
    options.done_status ?? called(DONE) ?? called(CLOSED) ?? steps.at(-1) ?? statuses.at(-1) ?? '';
  const planned =
    options.planned_status ?? called(PLANNED) ?? steps.find((step) => step !== done) ?? done;
  const between = steps.slice(steps.indexOf(planned) + 1).filter((step) => !is(PLANNED, step));
  const active =
    options.active_status ??
    steps.find((step) => step !== done && step !== planned && is(ACTIVE, step)) ??
    between.find((step) => step !== done && !is(DONE, step) && !is(CLOSED, step));
  return { planned, active: active ?? null, done };
}
