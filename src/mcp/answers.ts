import { loadCatalogue, requireValidConfig, ruleNamed, taskNamed } from '../engine/index.js';
import type { ListedTask, Listing } from '../engine/index.js';
import type { Outcome } from '../model/index.js';
import { briefOf } from '../reporters/brief/index.js';
import { explainRule, headline, toReport, toRuleEntry } from '../reporters/index.js';
import { toStatusReport } from '../reporters/status/json.js';
import { describeHidden, describeTotals, isInUse } from '../reporters/status/overview.js';
import { toTaskDetails } from '../reporters/tasks/details.js';
import { describeUnread, toTaskEntry } from '../reporters/tasks/entry.js';
import { describeHighlights } from '../reporters/text-changes.js';
import type { LocalStatus } from '../sources/local/status.js';
import { nextOffset, page, STATUS_PAGE_SIZE, TASK_PAGE_SIZE, type Paging } from './schemas.js';

export type Answer = Record<string, unknown>;

export function verdictOf(outcome: Outcome, paging: Paging): Answer {
  const report = toReport(outcome);
  const { conclusion, files, findings, lists, changes, details, notes } = report;
  const { evidence, requirements } = report;
  const brief = describeHighlights(briefOf(outcome));
  return {
    conclusion,
    summary: headline(outcome),
    filesChecked: files.length,
    findings: page(
      findings.toSorted((a, b) => Number(b.blocking) - Number(a.blocking)),
      paging,
    ),
    totalFindings: findings.length,
    brief: page(brief, paging),
    changes: page(changes, paging),
    totalChanges: changes.length,
    details: page(details, paging),
    lists: page(lists, paging),
    evidence: page(evidence, paging),
    requirements: page(requirements, paging),
    notes,
    nextOffset: nextOffset(
      Math.max(
        ...[findings, brief, changes, details, lists, evidence, requirements].map(
          ({ length }) => length,
        ),
      ),
      paging,
    ),
  };
}

/** Work that remains comes first, since an agent may read only the first page. */
export function taskPageOf(listing: Listing, { offset, limit = TASK_PAGE_SIZE }: Paging): Answer {
  const { outcome, unread } = listing;
  requireValidConfig(outcome);
  const rank = ({ open, archived }: ListedTask): number => (open ? 0 : archived ? 2 : 1);
  const tasks = listing.tasks.toSorted((a, b) => rank(a) - rank(b));
  return {
    tasks: page(tasks, { offset, limit }).map(toTaskEntry),
    total: tasks.length,
    open: tasks.filter(({ open }) => open).length,
    nextOffset: nextOffset(tasks.length, { offset, limit }),
    incomplete: unread.some(({ isReported }) => isReported),
    notes: [...(outcome.files.length === 0 ? outcome.notes : []), ...describeUnread(unread)],
  };
}

export function detailsOf({ tasks, outcome }: Listing, name: string): Answer {
  requireValidConfig(outcome);
  return { ...toTaskDetails(taskNamed(tasks, name), outcome) };
}

/** One page of each part of the status, with true totals. */
export function statusPageOf(status: LocalStatus, all: boolean, given: Paging): Answer {
  requireValidConfig(status.outcome);
  const paging = { offset: given.offset, limit: given.limit ?? STATUS_PAGE_SIZE };
  const shown = all ? status.lists : status.lists.filter(isInUse);
  const { lists, active, blocked, ready, changes, notes } = toStatusReport({
    ...status,
    lists: shown,
  });
  const parts = Object.entries({ lists, active, blocked, ready, ...(changes && { changes }) });
  const hidden = describeHidden(all ? [] : status.lists.filter((list) => !isInUse(list)));
  return {
    summary: `${describeTotals(status.lists)}.${hidden && ` Not shown without "all": ${hidden}.`}`,
    ...Object.fromEntries(parts.map(([name, items]) => [name, page<unknown>(items, paging)])),
    totals: Object.fromEntries(parts.map(([name, { length }]) => [name, length])),
    nextOffset: nextOffset(Math.max(...parts.map(([, { length }]) => length)), paging),
    notes,
  };
}

export async function explanationOf(id: string): Promise<Answer> {
  const rule = ruleNamed(id, await loadCatalogue());
  return { ...toRuleEntry(rule), documentation: explainRule(rule) };
}
