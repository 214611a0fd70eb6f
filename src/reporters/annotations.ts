import { severityRank, type Finding, type Severity } from '../model/index.js';
import { shorten } from '../text/wording.js';
import { oneLine } from './inert.js';
import { rulePage } from './rules.js';

/** A finding as GitHub marks it, through the Checks API or a workflow command. */
export interface Annotation {
  readonly severity: Severity;
  readonly path: string;
  readonly line: number;
  readonly endLine: number;
  /** The first and the last. GitHub takes them only within one line. */
  readonly columns: readonly [number, number] | null;
  readonly title: string;
  readonly message: string;
}

/** The runner cuts at 4,096 characters, which is the tighter of the two limits. */
const MESSAGE_LENGTH = 3500;

/** Worst first, so that where not all fit, those that block the merge are shown. */
export function annotationsOf(findings: readonly Finding[], docsUrl?: string): Annotation[] {
  const blockingFirst = findings.toSorted((a, b) => Number(b.blocking) - Number(a.blocking));
  return blockingFirst
    .flatMap((finding) => {
      const { annotateAs: severity, path, line, endLine, column, endColumn, rule } = finding;
      if (severity === null || finding.inBase) return [];
      const columns =
        line === endLine ? ([column, Math.max(column, endColumn - 1)] as const) : null;
      const text = shorten(oneLine(finding.message), MESSAGE_LENGTH);
      const message = docsUrl === undefined ? text : `${text} ${ruleUrl(docsUrl, rule)}`;
      return [{ severity, path, line, endLine, columns, title: rule, message }];
    })
    .sort((a, b) => severityRank(a) - severityRank(b));
}

export function ruleUrl(docsUrl: string, rule: string): string {
  return `${docsUrl}/${rulePage(rule)}`;
}
