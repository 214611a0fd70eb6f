import { nameOf, unique } from '../../model/index.js';
import type { FailOn, Finding, Outcome, Severity, TextFile } from '../../model/index.js';
import { configInvalid } from '../../rules/files.js';
import { withSavedSpaces } from '../../text/edit.js';
import type { LoadedConfig } from '../config/load.js';
import { asError, type GradedProblem } from './inspect.js';

export interface FindingContext {
  readonly failOn: FailOn;
  /** The file that the problem is in. */
  readonly file?: TextFile;
  readonly isNew?: boolean;
  readonly onChangedLine?: boolean;
  readonly inBase?: boolean;
}

const BLOCKS: Readonly<Record<FailOn, (severity: Severity, isNew: boolean) => boolean>> = {
  'new-errors': (severity, isNew) => severity === 'error' && isNew,
  errors: (severity) => severity === 'error',
  warnings: (severity) => severity !== 'notice',
  never: () => false,
};

export function judge(problem: GradedProblem, context: FindingContext): Finding {
  const { rule, severity, at, task, message, fix, value, remark } = problem;
  const { failOn, file, isNew = true, onChangedLine = false, inBase = false } = context;
  const blocking = rule.isFatal === true || (!rule.neverBlocks && BLOCKS[failOn](severity, isNew));
  const mark = isNew || blocking ? severity : onChangedLine ? 'notice' : null;
  const name = task ? nameOf(task) : null;
  return {
    ...at,
    rule: rule.id,
    severity,
    task: name,
    message,
    tasks: problem.tasks ?? (task ? [task] : []),
    remark: remark ?? null,
    new: isNew,
    blocking,
    neverBlocks: rule.neverBlocks,
    annotateAs: inBase ? null : mark,
    inBase,
    fix: fix && !inBase ? withSavedSpaces(fix, file) : null,
    fingerprint: JSON.stringify([rule.id, at.path, name, value ?? null]),
    excerpt: inBase || file?.unreadable ? null : (file?.lines[at.line - 1] ?? null),
  };
}

/** Problems in tasklint's own configuration fail the check whatever `fail-on` says. */
export function configFindings(
  { problems, file }: Pick<LoadedConfig, 'problems' | 'file'>,
  inBase = false,
): Finding[] {
  return problems.map((problem) =>
    judge(asError(configInvalid, problem), { failOn: 'errors', file, inBase }),
  );
}

export type OutcomeParts = Partial<Omit<Outcome, 'conclusion'>> & Pick<Outcome, 'findings'>;

/** The one verdict, which every output repeats. */
export async function conclude(parts: OutcomeParts): Promise<Outcome> {
  const findings = await withFingerprints(parts.findings.toSorted(byPlace));
  return {
    compared: false,
    relevant: true,
    misconfigured: false,
    changes: [],
    named: [],
    lists: [],
    graph: { nodes: [], edges: [] },
    suppressions: [],
    ...parts,
    conclusion: findings.some(({ blocking }) => blocking) ? 'failure' : 'success',
    files: (parts.files ?? []).toSorted((a, b) => byText(a.path, b.path)),
    findings,
    notes: unique(parts.notes ?? []),
  };
}

async function withFingerprints(findings: readonly Finding[]): Promise<Finding[]> {
  if (findings.length === 0) return [];
  const { hash } = await import('node:crypto');
  const seen = new Map<string, number>();
  return findings.map((finding) => {
    const nth = (seen.get(finding.fingerprint) ?? 0) + 1;
    seen.set(finding.fingerprint, nth);
    return {
      ...finding,
      fingerprint: hash('sha256', finding.fingerprint + String(nth)).slice(0, 32),
    };
  });
}

function byPlace(a: Finding, b: Finding): number {
  return byText(a.path, b.path) || a.line - b.line || a.column - b.column;
}

/** The same in every locale. */
function byText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}
