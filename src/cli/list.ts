import { loadCatalogue, ruleNamed, type TaskFilter } from '../engine/index.js';
import { explainRule, printableJson, renderRuleTable } from '../reporters/index.js';
import { renderTaskTable, toRuleEntry, toTaskEntry } from '../reporters/index.js';
import { listPaths } from '../sources/local/list.js';
import { FAILED, PASSED, printError, optionsOf, print, printConfigErrors } from './output.js';
import type { CommonFlags } from './output.js';

export type ListFlags = CommonFlags & Omit<TaskFilter, 'inFormat'> & { readonly format?: string };

export async function runList(paths: readonly string[], flags: ListFlags): Promise<number> {
  const { status, ready, tag, assignee, format, reporter } = flags;
  const { tasks, outcome, incomplete } = await listPaths(paths, {
    ...optionsOf(flags),
    status,
    ready,
    tag,
    assignee,
    inFormat: format,
  });
  if (outcome.misconfigured) return printConfigErrors(outcome);
  if (reporter === 'json') print(printableJson({ version: 1, tasks: tasks.map(toTaskEntry) }));
  else print(renderTaskTable(tasks) || 'No tasks found.');
  if (outcome.files.length === 0) outcome.notes.forEach(printError);
  if (!incomplete) return PASSED;
  printError('some tasks could not be read, and are not listed. "tasklint check" says why.');
  return FAILED;
}

export async function runRules(id: string | undefined, { reporter }: CommonFlags): Promise<number> {
  const catalogue = await loadCatalogue();
  const rules = id === undefined ? catalogue : [ruleNamed(id, catalogue)];
  if (reporter === 'json') print(printableJson({ version: 1, rules: rules.map(toRuleEntry) }));
  else if (reporter === 'text' && id === undefined) print(renderRuleTable(rules));
  else print(rules.map(explainRule).join('\n\n'));
  return PASSED;
}
