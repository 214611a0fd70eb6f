import { fileNameOf } from '../../../text/paths.js';

export const CATEGORIES = ['feat', 'bug', 'ui', 'opt', 'comp', 'devops', 'mobile'];

/** What Atrium appends when it continues a task, with a number if that id is taken. */
const PHASE = /-(?:research|plan-implement|plan|implement)(?:-\d+)?$/;
const CREATABLE = new RegExp(`^(?:${CATEGORIES.join('|')})(?:-[a-z0-9]+)+-\\d{3}$`);
const WELL_FORMED = /^[a-z][a-z0-9]*(?:-[a-z0-9]+)+-\d+$/;

function fits(pattern: RegExp, id: string): boolean {
  return pattern.test(id) || pattern.test(id.replace(PHASE, ''));
}

/** Whether Atrium would allow this id for a new task. */
export function isCreatable(id: string): boolean {
  return fits(CREATABLE, id);
}

/** Whether Atrium's audit accepts this id. It also accepts older ids that a new task cannot get. */
export function isWellFormed(id: string): boolean {
  return fits(WELL_FORMED, id);
}

/** The timestamp that Atrium falls back on when it is given no id. */
export function isGenerated(id: string): boolean {
  return /^task-\d{10,}$/.test(id);
}

export function idOfFile(path: string): string {
  return fileNameOf(path).replace(/\.md$/, '');
}
