import {
  groupBy,
  nameOf,
  ownFiles,
  unique,
  type Finding,
  type TextFile,
} from '../../model/index.js';
import { commonFolder, isInside } from '../../text/paths.js';
import { withoutSuggestion } from '../../text/wording.js';
import type { OpenBoard } from '../boards/discovery.js';
import type { BoardPair } from '../boards/touched.js';
import { selecting } from '../config/globs.js';
import { boardIn } from '../findings/context.js';
import { inspect, type GradedProblem } from '../findings/inspect.js';
import type { BoardReview } from '../findings/review-boards.js';
import { judge } from '../findings/verdict.js';
import type { Options } from '../options.js';
import { changedPaths } from '../revisions/differences.js';
import type { Revision } from '../revisions/revision.js';
import { mergeFiles, type Sides } from './board.js';
import { HeadPlaces } from './places.js';

export interface MergeReview {
  readonly findings: readonly Finding[];
  readonly notes: readonly string[];
}

const NOTHING: MergeReview = { findings: [], notes: [] };

/**
 * Reports what would be wrong with these boards after the merge, and is wrong with neither side. Where
 * the text conflicts it says nothing, as git and GitHub do that.
 */
export async function reviewMerges(
  reviewed: readonly BoardReview[],
  sides: Sides,
  options: Options,
): Promise<MergeReview> {
  // An id that both sides have taken has its own finding, and the merge would only repeat it.
  const pairs = reviewed.flatMap(({ board, findings }) =>
    findings.some(({ rule }) => rule === 'id-collision') ? [] : board,
  );
  const theirs = pairs.length > 0 ? changedPaths(sides.base, sides.tip) : [];
  const reviews = await Promise.all(
    pairs.map((pair) => reviewMerge(pair, { ...sides, theirs }, options)),
  );
  return {
    findings: reviews.flatMap(({ findings }) => findings),
    notes: reviews.flatMap(({ notes }) => notes),
  };
}

/** Whether the base branch may have changed a board, judged without reading anything. */
function mayHaveChanged({ base, head }: BoardPair, theirs: readonly string[]): boolean {
  const paths = [base, head].flatMap((open) => open?.plan.paths ?? []);
  const isOneFile = head?.plan.paths.length === 1 && paths.includes(head.plan.key);
  const folder = commonFolder(paths);
  return theirs.some((path) => (isOneFile ? paths.includes(path) : isInside(path, folder)));
}

async function reviewMerge(
  pair: BoardPair,
  sides: Sides & { readonly theirs: readonly string[] },
  options: Options,
): Promise<MergeReview> {
  const { head, config } = pair;
  const upstream =
    head?.parsed && mayHaveChanged(pair, sides.theirs) ? await boardIn(sides.tip, pair) : null;
  if (!head || !upstream) return NOTHING;
  const files = await mergeFiles(pair, upstream, sides);
  if (files === 'conflict') return NOTHING;
  if (files === 'too long') {
    const note = `Too much of ${head.board.name} has changed on both sides to check their merge. Update this branch to have it checked.`;
    return { findings: [], notes: [note] };
  }

  const revision = sides.head.mergedWith(sides.tip, sides.theirs, files);
  const merged = await boardIn(revision, pair);
  if (!merged) return NOTHING;
  const problemsOf = async (
    open: OpenBoard,
    of: Revision,
    rules?: string[],
  ): Promise<readonly GradedProblem[]> => {
    const only = rules ? { options: { ...options, rules }, isBaseline: true } : { options };
    return (await inspect(open, { revision: of, config, ...only })).problems;
  };
  const found = (await problemsOf(merged, revision)).filter(({ rule }) => !rule.needsAllRules);
  const rules = unique(found.map(({ rule }) => rule.id));
  const known = [
    ...(await problemsOf(head, sides.head, rules)),
    ...(await problemsOf(upstream, sides.tip, rules)),
  ];
  const old = new Set(known.flatMap((problem) => identitiesOf(problem, pair)));
  const arising = found.filter((problem) =>
    identitiesOf(problem, pair).some((each) => !old.has(each)),
  );

  const places = new HeadPlaces(head.board, files);
  const fallback = firstChangedFile(pair, sides);
  const failOn = options.failOn ?? config.failOn;
  const isSelected = selecting(options.only);
  const findings = [...groupBy(arising, ({ rule }) => rule).values()].flatMap((problems) => {
    // Both halves of a loop are reported, and the author can change only their own.
    const own = problems.filter(({ at }) => places.exact(at));
    return (own.length > 0 ? own : problems).flatMap((problem) => {
      const at = places.exact(problem.at) ?? (fallback && places.nearest(problem, fallback));
      if (!at || !isSelected(at.path)) return [];
      const file = ownFiles(head.board).find(({ path }) => path === at.path);
      return judge(
        { ...problem, at, fix: undefined, message: inMerge(problem.message) },
        { failOn, file, inBase: !file },
      );
    });
  });
  return { findings, notes: [] };
}

/** A file of the board that the change adds or edits, or else one that it deletes. */
function firstChangedFile({ base, head }: BoardPair, sides: Sides): TextFile | undefined {
  const changed = new Set(changedPaths(sides.base, sides.head));
  const files = [head, base].flatMap((open) => (open ? ownFiles(open.board) : []));
  return files.find(({ path }) => changed.has(path)) ?? files[0];
}

/** What makes two problems the same one, on whichever side they are. */
function identitiesOf(
  { rule, task, at, value = '' }: GradedProblem,
  { formerPaths }: BoardPair,
): string[] {
  const subject = task ? (task.key ?? nameOf(task)) : (formerPaths.get(at.path) ?? at.path);
  const values = [value].flat();
  return (values.length > 0 ? values : ['']).map((each) => `${rule.id}\0${subject}\0${each}`);
}

function inMerge(message: string): string {
  const lines = /\bline \d|\.md:\d/.test(message) ? ', whose line numbers these are' : '';
  // Each name was right on its own side, so it is no typo.
  return `${withoutSuggestion(message)} This arises only in the merge with the base branch${lines}: update this branch to see it.`;
}
