import {
  loadCatalogue,
  requireValidConfig,
  ruleNamed,
  type ListedTask,
  type Listing,
} from '../engine/index.js';
import { UsageError, nameOf, type Outcome } from '../model/index.js';
import { explainRule, headline, toReport, toRuleEntry, toTaskEntry } from '../reporters/index.js';
import { nearest } from '../text/nearest.js';
import { didYouMean, quote, shorten, someOf } from '../text/wording.js';
import { nextOffset, page, type Paging } from './schemas.js';

const LONGEST_TEXT = 50_000;

export type Answer = Record<string, unknown>;

export function verdictOf(outcome: Outcome, paging: Paging): Answer {
  const { conclusion, files, findings, lists, changes, details, notes } = toReport(outcome);
  return {
    conclusion,
    summary: headline(outcome),
    filesChecked: files.length,
    findings: page(
      findings.toSorted((a, b) => Number(b.blocking) - Number(a.blocking)),
      paging,
    ),
    totalFindings: findings.length,
    changes: page(changes, paging),
    totalChanges: changes.length,
    details: page(details, paging),
    lists: page(lists, paging),
    notes,
    nextOffset: nextOffset(
      Math.max(...[findings, changes, details, lists].map(({ length }) => length)),
      paging,
    ),
  };
}

export function taskPageOf(listing: Listing, paging: Paging): Answer {
  const tasks = tasksIn(listing);
  return {
    tasks: page(tasks, paging).map(toTaskEntry),
    total: tasks.length,
    nextOffset: nextOffset(tasks.length, paging),
    incomplete: listing.incomplete,
    notes: listing.outcome.files.length === 0 ? listing.outcome.notes : [],
  };
}

export function detailsOf(listing: Listing, name: string): Answer {
  const listed = taskNamed(tasksIn(listing), name);
  const { task, waitsFor, subtasks } = listed;
  const { findings } = toReport(listing.outcome);
  return {
    ...toTaskEntry(listed),
    priority: task.priority?.text ?? null,
    rating: task.rating?.text ?? null,
    assignee: task.assignee?.text ?? null,
    parent: task.parent?.text ?? (task.owner && nameOf(task.owner)),
    dependencies: task.dependencies.map(({ text }) => text),
    waitsFor,
    subtasks: subtasks.map(({ id, title, status, done }) => ({
      id: id?.text ?? null,
      title,
      status: status?.text ?? null,
      done,
    })),
    criteria: (task.criteria ?? []).map(({ text, checked, at }) => ({
      text,
      checked,
      line: at.line,
    })),
    fields: Object.fromEntries(task.fields),
    text: shorten(task.text, LONGEST_TEXT),
    findings: page(
      findings.filter((each) => each.task === nameOf(task) && each.path === task.at.path),
      {},
    ),
  };
}

export async function explanationOf(id: string): Promise<Answer> {
  const rule = ruleNamed(id, await loadCatalogue());
  return { ...toRuleEntry(rule), documentation: explainRule(rule) };
}

function tasksIn({ tasks, outcome }: Listing): readonly ListedTask[] {
  requireValidConfig(outcome);
  return tasks;
}

function taskNamed(tasks: readonly ListedTask[], name: string): ListedTask {
  const named = tasks.filter(
    ({ task }) => nameOf(task).toLowerCase() === name.trim().toLowerCase(),
  );
  const current = named.filter(({ archived }) => !archived);
  const [match, rival] = current.length > 0 ? current : named;
  if (!match) {
    const hint = didYouMean(
      nearest(
        name,
        tasks.map(({ task }) => nameOf(task)),
      ),
    );
    throw new UsageError(
      `There is no task ${quote(name)}.${hint || ' tasklint_list_tasks lists them.'}`,
    );
  }
  if (!rival) return match;
  const places = named.map(({ task }) => `${task.at.path}:${task.at.line}`);
  throw new UsageError(
    `${quote(name)} names the tasks at ${someOf(places, 10)}. Choose a file with "path", or give each its own id.`,
  );
}
