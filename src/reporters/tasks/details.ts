import type { ListedTask } from '../../engine/index.js';
import { nameOf, statusLabel, type Finding, type Outcome } from '../../model/index.js';
import { shorten } from '../../text/wording.js';
import { alignColumns } from '../columns.js';
import { terminalTitle } from '../excerpts.js';
import { oneLine, printablePath } from '../inert.js';
import { toReport, type ReportFinding } from '../report.js';
import { joinBlocks, painter } from '../terminal.js';
import { headingOf } from '../text-findings.js';
import { toTaskEntry, type TaskEntry } from './entry.js';

const LONGEST_TEXT = 50_000;
const MOST_FINDINGS = 100;

export interface TaskDetails extends TaskEntry {
  readonly rating: string | null;
  readonly parent: string | null;
  readonly dependencies: readonly string[];
  readonly subtasks: readonly Pick<TaskEntry, 'id' | 'title' | 'status' | 'done'>[];
  readonly criteria: readonly { text: string; checked: boolean; line: number }[];
  readonly fields: Readonly<Record<string, string>>;
  readonly text: string;
  readonly findings: readonly ReportFinding[];
}

/** A task in the JSON of `tasklint show`. Its fields are promised for good. */
export function toTaskDetails(listed: ListedTask, outcome: Outcome): TaskDetails {
  const { task, subtasks } = listed;
  return {
    ...toTaskEntry(listed),
    rating: task.rating?.text ?? null,
    parent: task.parent?.text ?? (task.owner && nameOf(task.owner)),
    dependencies: task.dependencies.map(({ text }) => text),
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
    findings: toReport({ ...outcome, findings: findingsOf(listed, outcome) }).findings,
  };
}

/** A task's values, subtasks and findings, and then its text as the file has it. */
export function renderTaskDetails(listed: ListedTask, outcome: Outcome, colour: boolean): string {
  const paint = painter(colour);
  const details = toTaskDetails(listed, outcome);
  const { subtasks, text } = details;
  const name = ({ id, title }: Pick<TaskEntry, 'id' | 'title'>): string =>
    printablePath(`${id ?? ''} ${terminalTitle(title, Infinity)}`.trim());
  const values = valuesOf(listed, details).filter(([, value]) => value);
  const blocks = [
    [paint('bold', name(details)), ...alignColumns(values)],
    subtasks.map((subtask) => `${subtask.done ? '[x]' : '[ ]'} ${name(subtask)}`),
    findingsOf(listed, outcome).map((finding) => headingOf(finding, paint)),
    text
      .trimEnd()
      .split('\n')
      .map((line) => `${paint('dim', '|')} ${oneLine(line)}`.trimEnd()),
  ];
  return joinBlocks(blocks);
}

function valuesOf(listed: ListedTask, details: TaskDetails): [string, string][] {
  const { board, path, line, dependencies, waitsFor } = details;
  const criteria = (listed.task.criteria ?? []).filter(({ hasNoBox }) => !hasNoBox);
  const standing = [details.archived && 'archived', details.ready && 'can start'];
  const ticked = criteria.filter(({ checked }) => checked).length;
  return [
    ['Status', [statusLabel(listed.task), ...standing].filter(Boolean).join(', ')],
    ['Assignee', details.assignee ?? ''],
    ['Priority', details.priority ?? ''],
    ['Rating', details.rating ?? ''],
    ['Tags', details.tags.join(', ')],
    ['Part of', details.parent ?? ''],
    ['Depends on', dependencies.join(', ')],
    ['Waits for', listed.open ? waitsFor.join(', ') : ''],
    ['Criteria', criteria.length > 0 ? `${ticked} of ${criteria.length} ticked` : ''],
    ['List', board === path ? '' : board],
    ['File', `${path}:${line}`],
  ];
}

function findingsOf({ task, path }: ListedTask, { findings }: Outcome): Finding[] {
  return findings
    .filter((finding) => finding.task === nameOf(task) && finding.path === path)
    .slice(0, MOST_FINDINGS);
}
