import { unique, type Finding } from '../../model/index.js';
import { someOf } from '../../text/wording.js';
import type { BoardPair } from '../boards/touched.js';
import type { SubmittedReview } from '../options.js';
import { Revision } from '../revisions/revision.js';
import { canBeAccepted, readAcceptances, type GivenAcceptance } from './acceptances.js';

interface Context {
  readonly head: Revision;
  readonly boards: readonly BoardPair[];
  /** The patterns of `policy.agents`. */
  readonly agents: readonly string[];
}

export interface Accepted {
  readonly findings: readonly Finding[];
  /** A sentence for each `/tasklint` line that has no effect, or no longer has. */
  readonly answers: readonly string[];
}

/** Marks the findings that a review accepts, and the blocking ones that a review could accept. */
export async function applyAcceptances(
  findings: readonly Finding[],
  reviews: readonly SubmittedReview[],
  { head, boards, agents }: Context,
): Promise<Accepted> {
  const { given, refusals } = await readAcceptances(reviews, agents);
  // A removed task is reported at its old place, even if its list lives on under another name.
  const newPaths = new Map(
    boards.flatMap(({ formerPaths }) => [...formerPaths].map(([now, former]) => [former, now])),
  );
  const fileOf = ({ path, inBase }: Finding): string =>
    (inBase ? newPaths.get(path) : null) ?? path;

  const accepted = new Map<Finding, GivenAcceptance>();
  const lapsed = new Map<Finding, GivenAcceptance>();
  for (const acceptance of given) {
    const open = findings.filter((each) => each.rule === acceptance.rule && !accepted.has(each));
    if (open.length === 0) continue;
    const unchanged = await unchangedSince(acceptance.review, head, unique(open.map(fileOf)));
    for (const finding of open) {
      if (unchanged.has(fileOf(finding))) accepted.set(finding, acceptance);
      else if (!lapsed.has(finding)) lapsed.set(finding, acceptance);
    }
  }

  const lapses = given.flatMap((acceptance) => {
    const { by, rule } = acceptance;
    const uncovered = findings.filter(
      (each) => lapsed.get(each) === acceptance && !accepted.has(each),
    );
    if (uncovered.length === 0) return [];
    const files = someOf(unique(uncovered.map(fileOf)), 3);
    return `${by} accepted ${rule} at an earlier commit. That does not cover what has changed since: ${files}.`;
  });
  return {
    findings: findings.map((finding) => marked(finding, accepted.get(finding))),
    answers: [...refusals, ...lapses],
  };
}

function marked(finding: Finding, acceptance: GivenAcceptance | undefined): Finding {
  if (!acceptance)
    return { ...finding, acceptable: finding.blocking && canBeAccepted(finding.rule) };
  const { by, reason } = acceptance;
  const annotateAs = finding.annotateAs && 'notice';
  return { ...finding, accepted: { by, reason }, blocking: false, annotateAs };
}

/** Those of the files that the head has as the reviewer saw them. */
async function unchangedSince(
  review: SubmittedReview,
  head: Revision,
  paths: readonly string[],
): Promise<Set<string>> {
  if (review.isOfHead) return new Set(paths);
  const snapshots = await review.reviewedChange();
  if (!snapshots) return new Set();
  const reviewed = await Revision.openChange(snapshots, head.cache);
  await Promise.all([head, reviewed.head].map(({ listing }) => listing.openTowards(paths)));
  return new Set(
    paths.filter((path) => {
      const [then, now] = [reviewed.head.entries.get(path), head.entries.get(path)];
      // A file that is absent from both heads counts as unchanged only if the reviewed change
      // already deleted it. Otherwise the reviewer never saw the deletion.
      return then || now ? then?.id === now?.id : reviewed.base.has(path);
    }),
  );
}
