import { isPolicyRule, type Outcome } from '../model/index.js';
import { touchedBoards, type BoardPair } from './boards/touched.js';
import { uncheckedFiles } from './boards/unchecked.js';
import { graphOf, unblocked } from './changes/dependencies.js';
import { summariseLists } from './changes/lists.js';
import { describeChanges, type BoardChanges } from './changes/tasks.js';
import { readClaims } from './claims/index.js';
import { selecting } from './config/globs.js';
import { configInForce } from './config/in-force.js';
import { nestedConfigs } from './config/nested.js';
import { reviewBoards } from './findings/review-boards.js';
import { conclude, configFindings } from './findings/verdict.js';
import { reviewMentions } from './mentions/index.js';
import { reviewMerge, tryMerge } from './merge/index.js';
import type { ReviewOptions, Revisions } from './options.js';
import { pairWithKnownStates } from './pairing/presumed-states.js';
import { reviewParallel } from './parallel/index.js';
import { applyAcceptances } from './people/accept.js';
import { authorshipReader } from './people/authorship.js';
import { changedFiles } from './revisions/changed-files.js';
import { changedPaths } from './revisions/differences.js';
import { Revision, Shared } from './revisions/revision.js';

/** Judges a change: the findings that it introduces, and what it does to the tasks. */
export async function review(
  revisions: Revisions,
  options: ReviewOptions = {},
  shared = new Shared(),
): Promise<Outcome> {
  const { base, head, tip } = await Revision.openChange(revisions, shared);
  const settings = await configInForce({ base, head, tip: tip ?? base }, options);
  const { config, adopted } = settings;
  const misconfigurations = configFindings(settings, settings.inBase);
  if (!config) {
    const { notes } = settings;
    return conclude({ compared: true, misconfigured: true, findings: misconfigurations, notes });
  }

  const files = changedFiles(head, changedPaths(base, head));
  const candidates = files.changed.filter(selecting(options.only));
  const { boards, tasks } = pairWithKnownStates(
    await touchedBoards({ base, head, candidates }, config, adopted),
  );
  const merge =
    tip && boards.length > 0
      ? await tryMerge(boards, { base, head, tip, changed: files.changed })
      : null;
  const described = new Map<BoardPair, BoardChanges>();
  for (const board of boards) described.set(board, await describeChanges(board, tasks));
  const { claims, onlyBookkeeping } = await readClaims(tasks.pairs, { base, head }, files.changed);
  const sides = { base, head, tip, merge, candidates, config, options };
  const parallel = await reviewParallel(tasks.pairs, revisions.others, sides);
  const reviews = await reviewBoards(boards, {
    base,
    head,
    merge,
    parallel,
    options,
    tasks,
    described,
    claims,
    files,
    candidates: new Set(candidates),
    proposedSettings: settings.proposed.settings,
    authorship: revisions.people ? authorshipReader(revisions.people) : null,
  });
  // A board may be read only because the change could have broken it from outside.
  const touched = reviews.filter(
    ({ board, changed, findings }) =>
      changed ||
      Boolean(claims.get(board)?.requirements.length) ||
      findings.some(({ rule }) => rule !== 'file-unreadable'),
  );
  const touchedPairs = touched.map(({ board }) => board);
  const lists = summariseLists(
    touchedPairs,
    (board) => [
      ...(described.get(board)?.changes ?? []),
      ...unblocked(board, tasks.pairs.get(board) ?? []),
    ],
    claims,
  );
  const changes = lists.flatMap((list) => list.changes);

  const unchecked = await uncheckedFiles(boards, {
    head,
    candidates,
    config,
    proposed: settings.proposed,
    options,
  });
  const afterMerge = merge && (await reviewMerge(reviews, merge, options));
  const mentioned = await reviewMentions(revisions.description, {
    head,
    config,
    options,
    files,
    touched: touchedPairs,
    pairs: tasks.pairs,
    claims,
    upstream: parallel.upstream,
    people: revisions.people,
  });
  const found = [
    ...misconfigurations,
    ...touched.flatMap((each) => each.findings),
    ...unchecked.findings,
    ...(afterMerge?.findings ?? []),
    ...mentioned.findings,
    ...parallel.findings,
  ].filter(({ rule }) => !(options.inMergeQueue && isPolicyRule(rule)));
  const { agents } = adopted ?? config;
  const { findings, answers } = revisions.reviews
    ? await applyAcceptances(found, revisions.reviews, { head, boards, agents })
    : { findings: found, answers: [] };
  const checked = touched.flatMap(({ files }) => files);
  return conclude({
    compared: true,
    relevant:
      settings.changed ||
      [touched, findings, answers, mentioned.named, unchecked.expected].some(
        ({ length }) => length > 0,
      ),
    files: checked,
    findings,
    changes,
    named: mentioned.named,
    clashes: parallel.clashes,
    lists,
    onlyBookkeeping,
    graph: graphOf(touchedPairs, changes),
    suppressions: touched.flatMap(({ suppressions }) => suppressions),
    notes: [
      ...answers,
      ...settings.notes,
      ...nestedConfigs(head, checked, options),
      ...touched.flatMap(({ notes }) => notes),
      ...touchedPairs.flatMap((board) => described.get(board)?.notes ?? []),
      ...(afterMerge?.notes ?? []),
      ...unchecked.notes,
      ...parallel.notes,
    ],
  });
}
