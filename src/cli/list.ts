import { taskNamed, type Listing, type TaskFilter } from '../engine/index.js';
import { printableJson } from '../reporters/inert.js';
import { describeUnread, toTaskEntry } from '../reporters/tasks/entry.js';
import { renderTaskTable } from '../reporters/tasks/table.js';
import { listPaths } from '../sources/local/list.js';
import { FAILED, PASSED, printError, optionsOf, print, printConfigErrors } from './output.js';
import { terminalSize, usesColour, type CommonFlags } from './output.js';

export type ListFlags = CommonFlags & Omit<TaskFilter, 'inFormat'> & { readonly format?: string };

export async function runList(paths: readonly string[], flags: ListFlags): Promise<number> {
  const { format, reporter, ...filter } = flags;
  const options = { ...filter, ...optionsOf(flags), inFormat: format, skipRules: true };
  const { tasks, outcome, unread } = await listPaths(paths, options);
  if (outcome.misconfigured) return printConfigErrors(outcome);
  if (reporter === 'json') print(printableJson({ version: 1, tasks: tasks.map(toTaskEntry) }));
  else if (tasks.length === 0) print('No tasks found.');
  else print(renderTaskTable(tasks, { ...terminalSize(), colour: usesColour() }));
  if (outcome.files.length === 0) outcome.notes.forEach(printError);
  describeUnread(unread).forEach(printError);
  return exitCodeFor(unread);
}

/** A listing fails only for an unread file that `check` would report too. */
export function exitCodeFor(unread: Listing['unread']): number {
  return unread.some(({ isReported }) => isReported) ? FAILED : PASSED;
}

export async function runShow(id: string, path: string, flags: CommonFlags): Promise<number> {
  const { renderTaskDetails, toTaskDetails } = await import('../reporters/tasks/details.js');
  const { tasks, outcome, unread } = await listPaths([path], optionsOf(flags));
  if (outcome.misconfigured) return printConfigErrors(outcome);
  let listed;
  try {
    listed = taskNamed(tasks, id);
  } catch (error) {
    // The task may be in one of these files.
    describeUnread(unread).forEach(printError);
    throw error;
  }
  if (flags.reporter === 'text') print(renderTaskDetails(listed, outcome, usesColour()));
  else print(printableJson({ version: 1, ...toTaskDetails(listed, outcome) }));
  return PASSED;
}
