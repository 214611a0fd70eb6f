import { SEVERITIES, groupBy, unique } from '../../model/index.js';
import type { Finding, Outcome, Severity } from '../../model/index.js';
import { count } from '../../text/wording.js';
import { oneLine, printablePath } from '../inert.js';
import { painter } from '../terminal.js';
import { headingOf } from '../text-findings.js';
import { examplesOf, rowsToLookAt } from './examples.js';
import { toReport, type Report } from '../report.js';
import { alignColumns } from '../columns.js';

const FINDINGS_PER_COMMIT = 5;
const SHORT_ID_LENGTH = 10;

const SHALLOW_NOTE =
  'This clone is shallow, so its oldest commit and all before it cannot be replayed. To get them, run: git fetch --unshallow';

export interface ReplayedCommit {
  readonly id: string;
  /** When it was committed, as `2026-03-31`. */
  readonly date: string;
  readonly subject: string;
  readonly outcome: Outcome;
}

export interface Replay {
  /** Newest first. */
  readonly commits: readonly ReplayedCommit[];
  readonly shallow: boolean;
  readonly notes: readonly string[];
}

interface RuleCount {
  readonly rule: string;
  readonly severity: Severity;
  readonly findings: number;
  /** The commits that have such a finding, and those among them that it blocks. */
  readonly commits: number;
  readonly blocked: number;
}

interface ReplayReport {
  readonly version: 1;
  readonly reviewed: number;
  readonly blocked: number;
  readonly shallow: boolean;
  readonly commits: readonly (Pick<ReplayedCommit, 'date' | 'subject'> &
    Pick<Report, 'conclusion' | 'findings' | 'notes'> & {
      readonly commit: string;
      readonly lookAt: readonly string[];
    })[];
  readonly rules: readonly RuleCount[];
  readonly notes: readonly string[];
}

/** The JSON of `tasklint replay`. Its fields are promised for good. */
export function toReplayReport(replay: Replay): ReplayReport {
  const { commits, shallow } = replay;
  return {
    version: 1,
    reviewed: commits.length,
    blocked: commits.filter(isBlocked).length,
    shallow,
    commits: commits.map(({ id, date, subject, outcome }) => {
      const { conclusion, findings, notes } = toReport({
        ...outcome,
        findings: ownFindings(outcome),
      });
      const lookAt = rowsToLookAt(outcome).map(({ text }) => text);
      return { commit: id, date, subject, conclusion, findings, lookAt, notes };
    }),
    rules: countByRule(commits),
    notes: notesOf(replay),
  };
}

export function renderReplay(replay: Replay, { colour = false } = {}): string {
  const { commits } = replay;
  const paint = painter(colour);
  const blocked = commits.filter(isBlocked).map(({ id, date, subject, outcome }) => {
    const reasons = outcome.findings.filter(({ blocking }) => blocking);
    const rest = reasons.length - FINDINGS_PER_COMMIT;
    return [
      `${paint('error', '✖')} ${paint('bold', id.slice(0, SHORT_ID_LENGTH))} ${date} ${oneLine(subject)}`,
      ...reasons.slice(0, FINDINGS_PER_COMMIT).map((each) => `  ${headingOf(each, paint)}`),
      ...(rest > 0 ? [`  and ${rest} more, which --reporter json lists`] : []),
    ].join('\n');
  });
  const examples = [...examplesOf(commits)].map(([kind, own]) =>
    [
      paint('bold', oneLine(kind)),
      ...own.flatMap(({ commit: { id, date, subject }, text }) => [
        `  ${paint('dim', `${id.slice(0, SHORT_ID_LENGTH)} ${date} ${oneLine(subject)}`)}`,
        `    ${printablePath(text)}`,
      ]),
    ].join('\n'),
  );
  const rows = countByRule(commits).map(({ rule, severity, findings, commits, blocked }) =>
    [rule, severity, findings, commits, blocked].map(String),
  );
  const header = ['Rule', 'Severity', 'Findings', 'Commits', 'Blocked'];
  return [
    ...blocked,
    ...(examples.length > 0 ? ['The newest of what would not have blocked:', ...examples] : []),
    ...(rows.length > 0 ? [alignColumns([header, ...rows]).join('\n')] : []),
    ...notesOf(replay).map((note) => `Note: ${oneLine(note)}`),
    summaryOf(commits),
  ].join('\n\n');
}

function notesOf({ notes, shallow }: Replay): string[] {
  return shallow ? [...notes, SHALLOW_NOTE] : [...notes];
}

function summaryOf(commits: readonly ReplayedCommit[]): string {
  const [newest, oldest] = [commits[0], commits.at(-1)];
  if (!newest || !oldest) return 'No commit changed a task file.';
  const blocked = commits.filter(isBlocked);
  const period = unique([oldest.date, newest.date]).join(' to ');
  return `Replayed ${count(commits.length, 'commit')} that changed task files (${period}): ${blocked.length || 'none'} would have been blocked.`;
}

function isBlocked({ outcome }: ReplayedCommit): boolean {
  return outcome.conclusion === 'failure';
}

/** An old finding would otherwise count again in every later commit. */
function ownFindings({ findings }: Outcome): Finding[] {
  return findings.filter((finding) => finding.new || finding.blocking);
}

/** The worst first, and then the most frequent. */
function countByRule(commits: readonly ReplayedCommit[]): RuleCount[] {
  const all = commits.flatMap(({ id, outcome }) =>
    ownFindings(outcome).map(({ rule, severity, blocking }) => ({ id, rule, severity, blocking })),
  );
  const commitsOf = (findings: typeof all): number => unique(findings.map(({ id }) => id)).length;
  return SEVERITIES.flatMap((severity) => {
    const byRule = groupBy(all, (each) => (each.severity === severity ? each.rule : null));
    return [...byRule]
      .map(([rule, findings]) => ({
        rule,
        severity,
        findings: findings.length,
        commits: commitsOf(findings),
        blocked: commitsOf(findings.filter(({ blocking }) => blocking)),
      }))
      .sort((a, b) => b.commits - a.commits || (a.rule < b.rule ? -1 : 1));
  });
}
