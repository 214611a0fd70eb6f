import type {
  Change,
  ChangeKind,
  ListEvent,
  ListSummary,
  NamedFile,
  Outcome,
  Requirement,
  RequirementChange,
  Severity,
} from '../model/index.js';

export interface ReportFinding {
  readonly rule: string;
  readonly severity: Severity;
  readonly path: string;
  readonly line: number;
  readonly endLine: number;
  readonly column: number;
  /** One past the last character. */
  readonly endColumn: number;
  /** The task's id, or its title if it has none. */
  readonly task: string | null;
  readonly message: string;
  /** The merge base has no such finding. Always true where nothing is compared. */
  readonly new: boolean;
  /** It is a reason why the conclusion is `failure`. */
  readonly blocking: boolean;
  /** `tasklint check --fix` would fix it. */
  readonly fixable: boolean;
  /** Who accepted it in a review of the pull request, and why. */
  readonly accepted: { readonly by: string; readonly reason: string } | null;
}

export interface ReportChange<Kind = ChangeKind> {
  readonly kind: Kind;
  /** The task's id. */
  readonly task: string | null;
  readonly title: string;
  /** The feature or change that the task belongs to, in a format whose ids start again in each. */
  readonly board?: string;
  /** In the head, except for a removed task. */
  readonly path: string;
  readonly line: number;
  readonly from: string | null;
  readonly to: string | null;
  /** For `renamed`: `title`, `id` or `path`. For a detail: its name. */
  readonly field: string | null;
}

/** A list that was added, removed, archived or moved as a whole. */
export interface ReportList {
  readonly kind: ListEvent['kind'];
  readonly name: string;
  /** Its file or folder: in the head, except for a removed list. */
  readonly path: string;
  /** Its former path. Null also for a list that was added and archived at once. */
  readonly from: string | null;
  readonly done: number;
  /** Leaves out subtasks, and tasks that are optional or dropped. */
  readonly total: number;
}

/** A task that the change finishes, or an open one whose file it adds, with the files that it names. */
export interface ReportEvidence {
  /** The task's id. */
  readonly task: string | null;
  readonly title: string;
  /** The name of its list. */
  readonly board: string;
  readonly path: string;
  readonly line: number;
  readonly done: boolean;
  readonly files: readonly Pick<NamedFile, 'named' | 'path' | 'state'>[];
}

/** A requirement that the change adds, rewords or removes, or a new one that no task cites. */
export interface ReportRequirement {
  readonly kind: RequirementChange['kind'];
  /** Its number, or its name where it has none. */
  readonly id: string;
  /** Its name, or else its wording. */
  readonly title: string;
  readonly board: string;
  /** In the head, except for a removed requirement. */
  readonly path: string;
  readonly line: number;
  /** Its wording, with a line for each scenario. */
  readonly from: string | null;
  readonly to: string | null;
}

export interface Report {
  readonly version: 1;
  readonly conclusion: 'success' | 'failure';
  readonly files: readonly { readonly path: string; readonly format: string }[];
  readonly findings: readonly ReportFinding[];
  readonly lists: readonly ReportList[];
  readonly changes: readonly ReportChange[];
  /** Changes to other values, such as the progress of acceptance criteria. */
  readonly details: readonly ReportChange<'detail'>[];
  readonly evidence: readonly ReportEvidence[];
  readonly requirements: readonly ReportRequirement[];
  readonly notes: readonly string[];
}

/** The JSON report. Its fields are promised for good. */
export function toReport(outcome: Outcome): Report {
  return {
    version: 1,
    conclusion: outcome.conclusion,
    files: outcome.files,
    findings: outcome.findings.map((finding) => ({
      rule: finding.rule,
      severity: finding.severity,
      path: finding.path,
      line: finding.line,
      endLine: finding.endLine,
      column: finding.column,
      endColumn: finding.endColumn,
      task: finding.task,
      message: finding.message,
      new: finding.new,
      blocking: finding.blocking,
      fixable: finding.fix !== null,
      accepted: finding.accepted ?? null,
    })),
    lists: outcome.lists.flatMap(({ event, name, path, tally: { done, total } }) =>
      event ? { kind: event.kind, name, path, from: event.from, done, total } : [],
    ),
    changes: outcome.lists.flatMap((list) =>
      list.changes.flatMap((each) => (each.kind === 'detail' ? [] : entry(each.kind, each, list))),
    ),
    details: outcome.lists.flatMap((list) =>
      list.changes.flatMap((each) => (each.kind === 'detail' ? entry(each.kind, each, list) : [])),
    ),
    evidence: outcome.lists.flatMap(evidenceOf),
    requirements: outcome.lists.flatMap(requirementsOf),
    notes: outcome.notes,
  };
}

function evidenceOf({ name, evidence }: ListSummary): ReportEvidence[] {
  return evidence.map(({ task, at, files }) => ({
    task: task.id?.text ?? null,
    title: task.title,
    board: name,
    path: at.path,
    line: at.line,
    done: task.done,
    files: files.map(({ named, path, state }) => ({ named, path, state })),
  }));
}

function requirementsOf({ name, requirements }: ListSummary): ReportRequirement[] {
  const wording = ({ text, scenarios = [] }: Requirement): string =>
    [text, ...scenarios.map((each) => `Scenario: ${each.name}: ${each.text}`)].join('\n');
  return requirements.map(({ kind, before, after, at }) => {
    const { id = '', text = '', isNamed } = after ?? before ?? {};
    const [from, to] = [before && wording(before), after && wording(after)];
    const title = isNamed ? id : text;
    return { kind, id, title, board: name, path: at.path, line: at.line, from, to };
  });
}

function entry<Kind>(
  kind: Kind,
  { before, after, at, from, to, field }: Change,
  list: ListSummary,
): ReportChange<Kind> {
  const task = after ?? before;
  const { path, line } = at;
  const title = task?.title ?? '';
  return {
    kind,
    task: task?.id?.text ?? null,
    title,
    ...(list.isFeature && { board: list.name }),
    path,
    line,
    from,
    to,
    field: field ?? null,
  };
}
