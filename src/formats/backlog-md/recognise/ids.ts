import { fileNameOf } from '../../../text/paths.js';
import { withoutLeadingZeros } from '../../../text/wording.js';

const NUMBERED_ID = /^(?:([a-z]+)-)?(\d+(?:\.\d+)*)$/i;
const NUMBERED_NAME = /^([a-z]+)-(?=\d)(\d+(?:\.\d+)*(?![a-z\d]))?/i;

/** The parts of an id such as `TASK-4.1`, or of a bare `4.1`. */
export function splitId(id: string): { prefix: string | undefined; number: string } | null {
  const [, prefix, number] = NUMBERED_ID.exec(id.trim()) ?? [];
  return number === undefined ? null : { prefix: prefix?.toLowerCase(), number };
}

/** `task-007`, `TASK-7` and `7` are one id, but `4.1` and `4.10` are two. */
export function canonicalId(id: string, defaultPrefix: string): string {
  const parts = splitId(id);
  if (!parts) return id.trim().toUpperCase();
  const number = withoutLeadingZeros(parts.number);
  return `${parts.prefix ?? defaultPrefix}-${number}`.toUpperCase();
}

/**
 * The id that starts a file's name. `prefix` is in lower case, and is there only if the file is
 * named like a task: letters, a dash and a number.
 */
export function readFileName(path: string): { id: string; prefix: string | undefined } {
  const name = fileNameOf(path).replace(/\.md$/i, '');
  const [start = '', prefix, number] = NUMBERED_NAME.exec(name) ?? [];
  return { id: number ? start : name.split(' ', 1).join(''), prefix: prefix?.toLowerCase() };
}

/** Whether a file is named after this id. `readFileName` cannot find the end of `task-epic-1`. */
export function nameStartsWith(path: string, id: string): boolean {
  const name = fileNameOf(path).toLowerCase();
  return name.startsWith(id.toLowerCase()) && /^(?:[ _-]|\.md$)/.test(name.slice(id.length));
}
