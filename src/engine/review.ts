import { isPolicyRule, type Outcome } from '../model/index.js';
import { uncheckedFiles } from './boards/unchecked.js';
import { graphOf } from './changes/dependencies.js';
import { summariseLists } from './changes/lists.js';
import { compare, type ComparedChange } from './compare.js';
import { configInForce } from './config/in-force.js';
import { nestedConfigs } from './config/nested.js';
import { reviewBoards } from './findings/review-boards.js';
import { conclude, configFindings, type OutcomeParts } from './findings/verdict.js';
import { reviewMentions } from './mentions/index.js';
import { reviewMerge } from './merge/findings.js';
import type { ReviewOptions, Revisions } from './options.js';
import { reviewParallel } from './parallel/index.js';
import { applyAcceptances } from './people/accept.js';
import { authorshipReader } from './people/authorship.js';
import { Revision } from './revisions/revision.js';
import { RunCache } from './revisions/run-cache.js';

/** Judges a change: the findings that it introduces, and what it does to the tasks. */
export async function review(
  revisions: Revisions,
  options: ReviewOptions = {},
  cache = new RunCache(),
): Promise<Outcome> {
  const { base, head, tip } = await Revision.openChange(revisions, cache);
  const settings = await configInForce({ base, head, tip: tip ?? base }, options);
  const { config, adopted, proposed, notes } = settings;
  const misconfigurations = configFindings(settings, settings.inBase);
  if (!config) {
    return conclude({ compared: true, misconfigured: true, findings: misconfigurations, notes });
  }

  const change = await compare({ base, head, tip, config, adopted, proposed, options });
  const judged = await judgeChange(change, revisions);
  const found = [...misconfigurations, ...judged.findings].filter(
    ({ rule }) => !(options.inMergeQueue && isPolicyRule(rule)),
  );
  const { agents } = adopted ?? config;
  const { findings, answers } = revisions.reviews
    ? await applyAcceptances(found, revisions.reviews, { head, boards: change.boards, agents })
    : { findings: found, answers: [] };
  return conclude({
    ...judged,
    compared: true,
    relevant: settings.changed || judged.relevant || findings.length + answers.length > 0,
    findings,
    notes: [...answers, ...notes, ...judged.notes],
  });
}

type Judgement = OutcomeParts & Pick<Outcome, 'relevant' | 'notes'>;

/** Runs the steps that give findings, and gathers what the report says of each board. */
async function judgeChange(change: ComparedChange, revisions: Revisions): Promise<Judgement> {
  const { description, people, others } = revisions;
  const parallel = await reviewParallel(change, others);
  const authorship = people ? authorshipReader(people) : null;
  const reviews = await reviewBoards({ ...change, parallel, authorship });
  const touched = reviews.filter(({ isTouched }) => isTouched);
  const boards = touched.map(({ board }) => board);
  const unchecked = await uncheckedFiles(change);
  const merged = await reviewMerge(change, reviews);
  const { upstream } = parallel;
  const mentioned = await reviewMentions(description, {
    ...change,
    touched: boards,
    upstream,
    people,
  });

  const lists = summariseLists(boards, change);
  const changes = lists.flatMap((list) => list.changes);
  const files = touched.flatMap((each) => each.files);
  return {
    relevant: [touched, mentioned.named, unchecked.expected].some(({ length }) => length > 0),
    files,
    findings: [...touched, unchecked, merged, mentioned, parallel].flatMap((step) => step.findings),
    lists,
    changes,
    named: mentioned.named,
    clashes: parallel.clashes,
    onlyBookkeeping: change.onlyBookkeeping,
    graph: graphOf(boards, changes),
    suppressions: touched.flatMap(({ suppressions }) => suppressions),
    notes: [
      ...nestedConfigs(change.head, files, change.options),
      ...touched.flatMap(({ notes }) => notes),
      ...boards.flatMap((board) => change.described.get(board)?.notes ?? []),
      ...[merged, unchecked, parallel].flatMap((step) => step.notes),
    ],
  };
}
