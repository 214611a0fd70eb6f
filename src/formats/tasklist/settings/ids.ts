/** The ids that a file allows. */
export interface IdScheme {
  /** Completes "Use …". */
  readonly description: string;
  isTask(id: string): boolean;
  /** The task id that a subtask id extends. Null for anything but a subtask id. */
  parentOf(id: string): string | null;
}

/** The source of the pattern for a task's id, unless `id_regex` sets another. */
export const DEFAULT_ID = String.raw`[A-Z]{2,4}-?\d{3,4}`;
const TASK_ID = new RegExp(`^${DEFAULT_ID}$`);
const SUBTASK_SUFFIX = /(?:-\d+|(?<=\d)[a-z])$/;
const LONGEST_ID = 64;

/** @param custom The `id_regex` setting, which may or may not match subtask ids too. */
export function idScheme(custom: RegExp | null): IdScheme {
  const matches = (id: string): boolean =>
    id.length <= LONGEST_ID && /^\S+$/.test(id) && (custom ?? TASK_ID).test(id);
  const parentOf = (id: string): string | null => {
    const parent = id.replace(SUBTASK_SUFFIX, '');
    return parent !== id && /\d/.test(parent) && matches(parent) ? parent : null;
  };
  return {
    description: custom
      ? `an id that matches ${custom.source}`
      : '2 to 4 capitals and 3 or 4 digits, as in SSH0001 or PROJ-001',
    isTask: (id) => matches(id) && parentOf(id) === null,
    parentOf,
  };
}

export function isId(ids: IdScheme, text: string): boolean {
  return ids.isTask(text) || ids.parentOf(text) !== null;
}

/** The two parts of a task's id. A custom pattern may allow ids with no number. */
export function splitId(id: string): { prefix: string; number: number | null } {
  const digits = /(?<!\d)\d+$/.exec(id);
  if (!digits) return { prefix: id, number: null };
  return { prefix: id.slice(0, digits.index).replace(/-$/, ''), number: Number(digits[0]) };
}
