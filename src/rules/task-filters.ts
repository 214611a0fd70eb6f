import type { Task } from '../model/index.js';

/** `In Progress` is `in-progress`, `#web` is `web`, and `@kim` is `kim`. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/^\s*[@#]|[\s_-]/g, '');
}

function isAmong(name: string, written: readonly (string | undefined)[]): boolean {
  return written.some((each) => each !== undefined && plainName(each) === plainName(name));
}

export function hasStatus({ status }: Task, name: string): boolean {
  return isAmong(name, [status?.text, status?.label, status?.key]);
}

export function hasTag({ tags }: Task, name: string): boolean {
  return isAmong(name, tags);
}

/** A task may have several assignees, with commas between them. */
export function isAssignedTo({ assignee }: Task, name: string): boolean {
  return assignee !== null && isAmong(name, [assignee.text, ...assignee.text.split(',')]);
}
