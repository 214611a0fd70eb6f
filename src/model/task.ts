import { linesFrom, type Edit, type LineRange, type Location, type Value } from './location.js';
import type { TextFile } from './text-file.js';

/** A task's mention of another task. */
export interface Link extends Value {
  /** Compared with `Task.key`. */
  readonly key: string;
  /** A rule of the format explains why the target is absent, so the shared rules keep quiet. */
  readonly explained?: boolean;
  /** The format's tool cannot follow it, even if the target is in an archive. */
  readonly broken?: boolean;
  /** The target, where it is on another board. */
  readonly external?: Task;
  /** A sentence to add if the target is absent. */
  readonly hint?: string;
}

export interface Status extends Value {
  /** The form that is compared, where that is not `text`. */
  readonly key?: string;
  /** The form that people know, where that is not `text`: a column's title. */
  readonly label?: string;
}

export interface DateValue extends Value {
  readonly field: string;
  /** The forms that the format allows. The text must match, and name a day that exists. */
  readonly form: { readonly pattern: RegExp; readonly example: string };
}

export const PLAIN_DATE: DateValue['form'] = {
  pattern: /^\d{4}-\d\d-\d\d$/,
  example: '2026-05-14',
};

export interface MissingField {
  readonly name: string;
  readonly at: Location;
  /** A sentence that says what to write. */
  readonly hint: string;
  readonly fix?: Edit;
}

/**
 * The values of a task that the shared rules validate. The parser lists each place where one is
 * written, and leaves out what its format does not constrain.
 */
export interface ValuesToValidate {
  readonly statuses?: readonly Value[];
  readonly priorities?: readonly Value[];
  readonly ratings?: readonly Value[];
  readonly dates?: readonly DateValue[];
  readonly missing?: readonly MissingField[];
  /** The id that the file's name gives, in a format with a file per task. */
  readonly fileId?: { readonly text: string; readonly key: string };
}

/** What a status means, in words that all formats share. */
export const STATES = ['todo', 'active', 'blocked', 'review', 'done', 'dropped'] as const;
export type State = (typeof STATES)[number];

/** An acceptance criterion. `text` leaves out its box and any number that the format gives it. */
export interface Criterion extends Value {
  readonly checked: boolean;
  /** Its format gives it no box, so `checked` is false and says nothing. */
  readonly hasNoBox?: boolean;
}

export interface Task {
  readonly id: Value | null;
  /** Identity within the board: the id in its canonical form. Null for a task with no id. */
  readonly key: string | null;
  readonly title: string;
  /** The task's own line: its heading, item or id. */
  readonly at: Location;
  /** The lines of its file that `text` takes up. Its steps and notes lie within them. */
  readonly range: LineRange;
  /** The task that this one is written inside, as a subtask. */
  readonly owner: Task | null;
  readonly parent: Link | null;
  readonly dependencies: readonly Link[];
  /** The keys of the board's requirements that it cites. */
  readonly citations: readonly string[];

  /** As written. */
  readonly status: Status | null;
  /** Null where the status is absent, or its meaning is unknown. */
  readonly state: State | null;
  /** Short for `state === 'done'`. */
  readonly done: boolean;
  /**
   * The task counts as done only because it is in an archive that records no state. A review
   * replaces this guess with the task's state at the base.
   */
  readonly presumedDone: boolean;
  readonly priority: Value | null;
  readonly rating: Value | null;
  readonly assignee: Value | null;
  /** Its acceptance criteria. Null if a problem, such as a merge conflict, hides them. */
  readonly criteria: readonly Criterion[] | null;
  readonly tags: readonly string[];
  /**
   * Its other values by name, a team's own included. Leaves out what tools rewrite on every save.
   * Whatever a format calls them, the usual ones are `due`, `milestone` and `type`.
   */
  readonly fields: ReadonlyMap<string, string>;
  /** All that is written for it, as it stands in the file. */
  readonly text: string;

  /** The name of the archive that holds it. Null while it is on the board. */
  readonly archive: string | null;
  /** Its id is out of use: the shared rules skip the task, and it serves only as a target. */
  readonly retired: boolean;
  /** It is not planned work, or not yet: never ready, not counted, and any id is provisional. */
  readonly draft: boolean;
  /** Its list can be finished without it, so it is counted separately and no task waits for it. */
  readonly optional: boolean;
  /** The list that it is in has been put on hold, so it is never ready. */
  readonly onHold: boolean;
  /** It stands in for a task that could not be read: nothing but its id is known. */
  readonly unreadable: boolean;

  /** In a list that is worked in phases, it waits for the tasks with a lower number. */
  readonly phase: number | null;
  /** The list or section it is in. Tells apart tasks that have no id and one title. */
  readonly group: string | null;
  /** When it was created, as written. Tells apart renumbered tasks that have one title. */
  readonly created: string | null;
  /** Keys that the file says it had before. */
  readonly formerKeys: readonly string[];

  readonly toValidate: ValuesToValidate;
}

export type TaskValues = Pick<Task, 'title' | 'at'> & Partial<Omit<Task, 'done'>>;

// Tasks share their empty values, which spares the garbage collector six objects for each.
const NONE: readonly never[] = [];
const NOTHING_TO_VALIDATE: ValuesToValidate = {};
const NO_FIELDS: Task['fields'] = new Map();

/**
 * Fills in what a format does not have. The key defaults to the id as written. Add a format's own
 * properties with `Object.assign`: a copy of so large an object is slow to make and to read.
 */
export function createTask(values: TaskValues): Task {
  return {
    id: null,
    key: values.id?.text ?? null,
    range: values.range ?? linesFrom(values.at.line, values.text ?? ''),
    owner: null,
    parent: null,
    dependencies: NONE,
    citations: NONE,
    status: null,
    state: null,
    done: values.state === 'done',
    presumedDone: false,
    priority: null,
    rating: null,
    assignee: null,
    criteria: NONE,
    tags: NONE,
    fields: NO_FIELDS,
    text: values.title,
    archive: null,
    retired: false,
    draft: false,
    optional: false,
    onHold: false,
    unreadable: false,
    phase: null,
    group: null,
    created: null,
    formerKeys: NONE,
    toValidate: NOTHING_TO_VALIDATE,
    ...values,
  };
}

/** The text and range of a task that has a file to itself. */
export function wholeFile({ text, lines }: TextFile): Pick<Task, 'text' | 'range'> {
  return { text, range: { line: 1, endLine: lines.length } };
}

/** The task that a subtask is part of, however deeply it is nested. Any other task gives itself. */
export function outermostOwner(task: Task): Task {
  return task.owner ? outermostOwner(task.owner) : task;
}

/** The tasks, without each subtask whose owner is among them too. */
export function outermost(tasks: readonly Task[]): Task[] {
  const all = new Set<Task | null>(tasks);
  return tasks.filter(({ owner }) => !all.has(owner));
}

/** A task's dependencies, and then its parent. */
export function linksOf({ dependencies, parent }: Task): readonly Link[] {
  return parent ? [...dependencies, parent] : dependencies;
}

/** Where to report a problem with a task's progress: at its status, or else at its own line. */
export function statusPlace(task: Task): Location {
  return task.status?.at ?? task.at;
}

/** What a message calls the task. */
export function nameOf(task: Task): string {
  return task.id?.text ?? task.title;
}

export function statusKey(task: Task): string | null {
  return task.status?.key ?? task.status?.text ?? null;
}

export function statusLabel(task: Task): string | null {
  return task.status?.label ?? task.status?.text ?? null;
}
