import type { Finding, Outcome } from '../model/index.js';
import { count } from '../text/wording.js';

/** `--max-warnings`. In a review only new warnings count. As in ESLint, -1 is no limit. */
export function limitWarnings(outcome: Outcome, max = -1): Outcome {
  const counts = (finding: Finding): boolean =>
    finding.severity === 'warning' && finding.new && !finding.neverBlocks;
  const amount = outcome.findings.filter(counts).length;
  if (max === -1 || amount <= max) return outcome;
  const findings = outcome.findings.map((each) =>
    counts(each) ? { ...each, blocking: true } : each,
  );
  const note = `--max-warnings allows ${count(max, 'warning')}, and this run has ${amount}.`;
  return withFindings({ ...outcome, notes: [...outcome.notes, note] }, findings);
}

/** `--quiet`. A warning that fails the run is kept. */
export function onlyErrors(outcome: Outcome): Outcome {
  const isShown = (finding: Finding): boolean =>
    finding.blocking || (finding.severity === 'error' && finding.new);
  return withFindings(outcome, outcome.findings.filter(isShown));
}

/** Joins the reviews of a merge against its two parents. A finding that either had is old. */
export function againstBothParents(first: Outcome, second: Outcome): Outcome {
  const inSecond = new Map(second.findings.map((each) => [each.fingerprint, each]));
  const findings = first.findings.map((finding) => {
    const other = inSecond.get(finding.fingerprint);
    if (other?.new) return finding;
    return { ...finding, new: false, blocking: other?.blocking ?? false, annotateAs: null };
  });
  return first.misconfigured || second.misconfigured ? first : withFindings(first, findings);
}

function withFindings(outcome: Outcome, findings: readonly Finding[]): Outcome {
  const conclusion = findings.some(({ blocking }) => blocking) ? 'failure' : 'success';
  return { ...outcome, findings, conclusion };
}
