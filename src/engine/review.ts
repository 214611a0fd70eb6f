import type { Outcome } from '../model/index.js';
import { isMarkdown } from '../text/paths.js';
import { authorshipReader } from './compare/authorship.js';
import { touchedBoards, type BoardPair } from './compare/boards.js';
import { describeChanges, type BoardChanges } from './compare/changes.js';
import { changedFiles } from './compare/changed-files.js';
import { changedPaths } from './compare/files.js';
import { reviewBoards } from './compare/findings.js';
import { graphOf, unblocked } from './compare/dependencies.js';
import { summariseLists } from './compare/lists.js';
import { pairTasks } from './compare/pairing/index.js';
import { correctPresumedStates } from './compare/presumed-states.js';
import type { Config } from './config/config.js';
import { configInForce } from './config/in-force.js';
import { unmatchedEntries } from './config/unmatched.js';
import { claimedPaths, expectedPaths, pathsRead } from './discovery.js';
import { selecting } from './globs.js';
import { unclaimedFailures } from './inspect.js';
import { reviewMentions } from './mentions/index.js';
import type { ReviewOptions, Revisions } from './options.js';
import { Revision, Shared } from './revision.js';
import { conclude, configFindings, judge } from './verdict.js';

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
  const boards = await touchedBoards({ base, head, candidates }, config, adopted);
  const tasks = pairTasks(boards);
  for (const pairs of tasks.pairs.values()) correctPresumedStates(pairs);
  const described = new Map<BoardPair, BoardChanges>();
  for (const board of boards) described.set(board, await describeChanges(board, tasks));
  const reviews = await reviewBoards(boards, {
    base,
    head,
    tip,
    options,
    tasks,
    described,
    files,
    candidates: new Set(candidates),
    proposedSettings: settings.proposed.settings,
    authorship: revisions.people ? authorshipReader(revisions.people) : null,
  });
  // A board may be read only because the change could have broken it from outside.
  const touched = reviews.filter(
    ({ changed, findings }) => changed || findings.some(({ rule }) => rule !== 'file-unreadable'),
  );
  const touchedPairs = touched.map(({ board }) => board);
  const lists = summariseLists(touchedPairs, (board) => [
    ...(described.get(board)?.changes ?? []),
    ...unblocked(board, tasks.pairs.get(board) ?? []),
  ]);
  const changes = lists.flatMap((list) => list.changes);

  const claimed = new Set(claimedPaths(boards.flatMap((board) => board.head ?? [])).keys());
  const unread = unclaimedFailures(head, claimed).map((failure) => judge(failure, config));
  // An id that both sides have taken has its own finding, and the merge would only repeat it.
  const toMerge = touched.filter(
    ({ findings }) => !findings.some(({ rule }) => rule === 'id-collision'),
  );
  const merge =
    tip &&
    (await (
      await import('./merge/index.js')
    ).reviewMerges(
      toMerge.map(({ board }) => board),
      { base, head, tip },
      options,
    ));
  const mentioned = await reviewMentions(revisions.description, {
    head,
    config,
    options,
    files,
    touched: touchedPairs,
    pairs: tasks.pairs,
  });
  const findings = [
    ...misconfigurations,
    ...touched.flatMap((each) => each.findings),
    ...unread,
    ...(merge?.findings ?? []),
    ...mentioned.findings,
  ];
  const read = pathsRead(boards.flatMap((board) => board.head ?? []));
  const unclaimed = candidates.filter((path) => head.has(path) && !read.has(path));
  const expected = expectedPaths(unclaimed, config);
  const passedOver = unclaimed.filter(
    (path) => expected.includes(path) || (options.only?.includes(path) && isMarkdown(path)),
  );
  return conclude({
    compared: true,
    relevant:
      settings.changed ||
      [touched, findings, mentioned.named, expected].some(({ length }) => length > 0),
    files: touched.flatMap(({ files }) => files),
    findings,
    changes,
    named: mentioned.named,
    lists,
    graph: graphOf(touchedPairs, changes),
    suppressions: touched.flatMap(({ suppressions }) => suppressions),
    notes: [
      ...settings.notes,
      ...touched.flatMap(({ notes }) => notes),
      ...touchedPairs.flatMap((board) => described.get(board)?.notes ?? []),
      ...(merge?.notes ?? []),
      ...(await notesOnUnchecked(head, settings.proposed, passedOver, boards.length > 0 ? [] : unclaimed)),
    ],
  });
}

/**
 * Names the changed files that may have been meant to be checked. A near miss is only a guess, so
 * it never makes a review relevant.
 * @param searched The changed files, if none of them is on a board.
 */
async function notesOnUnchecked(
  head: Revision,
  config: Config,
  passedOver: readonly string[],
  searched: readonly string[],
): Promise<string[]> {
  if (passedOver.length === 0 && !searched.some(isMarkdown)) return [];
  const { lookedFor, nearMisses, notRecognised } = await import('./near-misses.js');
  const misses = await nearMisses(head, searched, config);
  return [
    ...(misses.length > 0 ? [lookedFor(), ...unmatchedEntries(config, head), ...misses] : []),
    ...(await notRecognised(head, passedOver)),
  ];
}
