import type { Location, Value } from './location.js';

/** A task's mention of another task. */
export interface Link extends Value {
  /** Compared with `Task.key`. */
  readonly key: string;
  /** A rule of the format explains why the target is absent, so the shared rules keep quiet. */
  readonly explained?: boolean;
  /** The format's tool cannot follow it, even if the target is in an archive. */
  readonly broken?: boolean;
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
  readonly cure: string;
}

/**
 * What the shared rules verify of a task. The parser lists each place where such a value is written
 * and leaves out what its format does not constrain.
 */
export interface Claims {
  readonly statuses?: readonly Value[];
  readonly priorities?: readonly Value[];
  readonly ratings?: readonly Value[];
  readonly dates?: readonly DateValue[];
  readonly missing?: readonly MissingField[];
  /** The id that the file's name gives, in a format with a file per task. */
  readonly fileId?: { readonly text: string; readonly key: string };
}

export interface Task {
  readonly id: Value | null;
  /** Identity within the board: the id in its canonical form. Null for a task with no id. */
  readonly key: string | null;
  readonly title: string;
  /** The task's own line: its heading, item or id. */
  readonly at: Location;
  /** The task that this one is written inside, as a subtask. */
  readonly owner: Task | null;
  readonly parent: Link | null;
  readonly dependencies: readonly Link[];

  readonly status: Status | null;
  readonly done: boolean;
  readonly priority: Value | null;
  readonly rating: Value | null;
  readonly assignee: Value | null;
  /** Other values whose change is worth a mention, by name: `{ criteria: '2/5' }`. */
  readonly details: Readonly<Record<string, string | null>>;

  /** The name of the archive that holds it. Null while it is on the board. */
  readonly archive: string | null;
  /** Its id is out of use: the shared rules skip the task, and it serves only as a target. */
  readonly retired: boolean;
  /** It is only an idea so far: never ready, not counted, and its id is provisional. */
  readonly draft: boolean;
  /** It stands in for a task that could not be read: nothing but its id is known. */
  readonly unreadable: boolean;

  /** The list or section it is in. Tells apart tasks that have no id and one title. */
  readonly group: string | null;
  /** When it was created, as written. Tells apart renumbered tasks that have one title. */
  readonly created: string | null;
  /** Keys that the file says it had before. */
  readonly formerKeys: readonly string[];

  readonly claims: Claims;
}

/** Fills in what a format does not have. The key defaults to the id as written. */
export function createTask(fields: Pick<Task, 'title' | 'at'> & Partial<Task>): Task {
  return {
    id: null,
    key: fields.id?.text ?? null,
    owner: null,
    parent: null,
    dependencies: [],
    status: null,
    done: false,
    priority: null,
    rating: null,
    assignee: null,
    details: {},
    archive: null,
    retired: false,
    draft: false,
    unreadable: false,
    group: null,
    created: null,
    formerKeys: [],
    claims: {},
    ...fields,
  };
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
