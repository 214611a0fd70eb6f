import { isConcern, SEVERITIES, type Finding, type Outcome } from '../model/index.js';
import { count, listOf } from '../text/wording.js';

const NOTHING_CHECKED = 'no files checked';

/**
 * The sign before the headline. A pass that checked none of the changed files is `unchecked`, and
 * gets no tick.
 */
export type Sign = 'failure' | 'success' | 'unchecked';

export function signOf(outcome: Outcome): Sign {
  if (outcome.conclusion === 'failure') return 'failure';
  return describePass(outcome) === NOTHING_CHECKED ? 'unchecked' : 'success';
}

/**
 * The verdict in a few words: "2 new errors".
 * @param concerns How many rows the report has under "Look at".
 */
export function verdictWords(outcome: Outcome, concerns: number): string {
  const { compared, findings } = outcome;
  if (outcome.misconfigured) return 'the configuration is broken, so nothing was checked';
  if (outcome.conclusion === 'failure') {
    const blocking = findings.filter((finding) => finding.blocking);
    const [fresh, old] = [
      blocking.filter((each) => each.new),
      blocking.filter((each) => !each.new),
    ];
    return listOf([...tallies(fresh, compared ? 'new ' : ''), ...tallies(old, 'older ')], 'and');
  }
  const verdict = describePass({
    ...outcome,
    findings: findings.filter((each) => !isConcern(each)),
  });
  return concerns > 0 ? `${verdict}, ${count(concerns, 'thing')} to look at` : verdict;
}

function describePass(outcome: Outcome): string {
  const { compared, findings } = outcome;
  const accepted = findings.filter((finding) => finding.accepted).length;
  const others = [
    ...(accepted > 0 ? [count(accepted, 'accepted finding')] : []),
    ...tallies(findings.filter((finding) => finding.new && !finding.accepted)),
  ];
  if (others.length > 0) return `passed with ${listOf(others, 'and')}`;
  if (findings.length > 0) return 'no new problems';
  if (compared && outcome.relevant) return 'no problems';
  // A note may name a changed file that looks like a task list, and was not read.
  if (compared) return outcome.notes.length > 0 ? NOTHING_CHECKED : 'no task files changed';
  return outcome.files.length > 0 ? 'no problems' : 'no task files found';
}

/** "2 errors", "1 warning", for each severity that occurs. */
export function tallies(findings: readonly Finding[], adjective = ''): string[] {
  return SEVERITIES.flatMap((severity) => {
    const amount = findings.filter((finding) => finding.severity === severity).length;
    return amount > 0 ? count(amount, adjective + severity) : [];
  });
}
