// Examples for the report of a replay. To decide whether it wants a rule, a team needs to see a few
// findings with their commits, and not only a count.
import { groupBy, isConcern, type Outcome } from '../../model/index.js';
import { KIND_NAMES } from '../brief/concerns.js';
import { briefOf } from '../brief/index.js';
import { oneLine } from '../inert.js';
import { describeConcern, terminalStyle } from '../text-changes.js';

const EXAMPLES_A_KIND = 3;

/** A warning, a notice or a row under "Look at", in the commit that got it. */
export interface Example<Commit> {
  readonly commit: Commit;
  /** The rule, or for a row that has none, what it is about. */
  readonly kind: string;
  readonly text: string;
}

/** The rows under "Look at", as plain text. */
export function rowsToLookAt(outcome: Outcome): { kind: string; text: string }[] {
  return briefOf(outcome).concerns.map((concern) => ({
    kind: concern.finding?.rule ?? KIND_NAMES[concern.kind],
    text: describeConcern(concern, true, terminalStyle()),
  }));
}

/**
 * The newest examples of each kind, each from another commit: warnings first, then the rows to look
 * at, then other notices. What blocks is left out, since a replay lists all of that.
 */
export function examplesOf<Commit extends { readonly outcome: Outcome }>(
  commits: readonly Commit[],
): Map<string, Example<Commit>[]> {
  const findings = (outcome: Outcome, areNotices: boolean): { kind: string; text: string }[] =>
    outcome.findings
      .filter((each) => each.new && !each.blocking && !isConcern(each))
      .filter(({ severity }) => (severity === 'notice') === areNotices)
      .map(({ rule, path, line, message }) => ({
        kind: rule,
        text: oneLine(`${path}:${line} ${message}`),
      }));
  const all = [
    (outcome: Outcome) => findings(outcome, false),
    rowsToLookAt,
    (outcome: Outcome) => findings(outcome, true),
  ].flatMap((read) =>
    commits.flatMap((commit) =>
      [...groupBy(read(commit.outcome), ({ kind }) => kind).values()].flatMap(([first]) =>
        first ? { ...first, commit } : [],
      ),
    ),
  );
  const byKind = groupBy(all, ({ kind }) => kind);
  return new Map([...byKind].map(([kind, own]) => [kind, own.slice(0, EXAMPLES_A_KIND)]));
}
