import type { Finding, Outcome } from '../model/index.js';
import { oneLine, printableJson } from './inert.js';

const SEVERITIES = { error: 'major', warning: 'minor', notice: 'info' } as const;

/** GitLab's Code Quality report. Paths must be relative to the repository's root. */
export function renderGitLab({ findings }: Outcome): string {
  return printableJson(findings.map(toEntry));
}

function toEntry(finding: Finding): object {
  const { rule, severity, blocking, path, line, endLine, message, fingerprint } = finding;
  return {
    description: oneLine(message),
    check_name: rule,
    fingerprint,
    severity: blocking ? 'critical' : SEVERITIES[severity],
    location: { path, lines: { begin: line, end: endLine } },
  };
}
