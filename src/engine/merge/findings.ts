import { groupBy, nameOf, outermostOwner, ownFiles } from '../../model/index.js';
import type { Finding, Task, TextFile } from '../../model/index.js';
import { withoutSuggestion } from '../../text/wording.js';
import type { OpenBoard } from '../boards/discovery.js';
import type { BoardPair } from '../boards/touched.js';
import type { ComparedChange } from '../compare.js';
import { selecting } from '../config/globs.js';
import { Baseline } from '../findings/baseline.js';
import { inspect, type GradedProblem } from '../findings/inspect.js';
import type { BoardReview } from '../findings/review-boards.js';
import { judge } from '../findings/verdict.js';
import type { Options } from '../options.js';
import { pairTasks } from '../pairing/index.js';
import { HeadPlaces, type Versions } from './places.js';
import type { TrialMerge } from './trial.js';

export interface MergeReview {
  readonly findings: readonly Finding[];
  readonly notes: readonly string[];
}

/** The problems of a merged board that neither side has. */
interface Arising {
  readonly problems: readonly GradedProblem[];
  /** The head's version of each task of the merge. */
  readonly headTasks: ReadonlyMap<Task, Task>;
}

/**
 * Reports what would be wrong with these boards after the merge, and is wrong with neither side. Where
 * the text conflicts it says nothing, as git and GitHub do that.
 */
export async function reviewMerge(
  { merge, options }: ComparedChange,
  reviews: readonly BoardReview[],
): Promise<MergeReview> {
  if (!merge) return { findings: [], notes: [] };
  const changed = new Set(merge.changed);
  const findings: Finding[][] = [];
  const notes: string[] = [];
  for (const { board, foreseen } of reviews) {
    const { landing, failure } = merge.boards.get(board) ?? {};
    if (!landing?.head || failure === 'conflict') continue;
    if (failure === 'too long') {
      notes.push(
        `Too much of ${landing.head.board.name} has changed to check its merge with the base branch. Update this branch to have it checked.`,
      );
      continue;
    }
    const { problems, headTasks } = await arisingIn(
      landing.head,
      { board, landing },
      merge,
      options,
    );
    const unforeseen = problems.filter(
      ({ task }) =>
        !task || ![task, outermostOwner(task)].some((each) => foreseen.has(nameOf(each))),
    );
    if (unforeseen.length === 0) continue;
    const places = new HeadPlaces(versionsOf(landing.head, board, merge), headTasks);
    findings.push(onHead(unforeseen, board, { places, changed, options }));
  }
  return { findings: findings.flat(), notes };
}

/**
 * Finds the problems that only the merge has, by comparing the merged board with the tip and then
 * with the head.
 */
async function arisingIn(
  merged: OpenBoard,
  { board, landing }: Record<'board' | 'landing', BoardPair>,
  merge: TrialMerge,
  options: Options,
): Promise<Arising> {
  const fromTip = pairTasks([landing]).origins;
  const { config } = landing;
  const inspection = await inspect(merged, {
    revision: merge.merged,
    config,
    options,
    origins: fromTip,
  });
  const found = inspection.problems.filter(({ rule }) => !rule.needsAllRules && !rule.isFatal);
  if (found.length === 0) return { problems: [], headTasks: new Map() };

  const updating = { ...landing, base: board.head, formerPaths: merge.headPaths };
  const headTasks = pairTasks([updating]).origins;
  const ofTip = await Baseline.of([landing], fromTip, { revision: merge.tip, options, found });
  const ofHead = await Baseline.of([updating], headTasks, { revision: merge.head, options, found });
  const problems = found.filter((problem) => {
    // Both baselines are consumed, so that a problem which both sides have excuses only one problem
    // of the merge.
    const isInTip = ofTip.consume(problem, { board: landing, inspection });
    return !ofHead.consume(problem, { board: updating, inspection }) && !isInTip;
  });
  return { problems, headTasks };
}

function versionsOf(
  merged: OpenBoard,
  { head }: BoardPair,
  { headPaths }: TrialMerge,
): Map<string, Versions> {
  const byPath = new Map(head?.board.files.map(({ file }) => [file.path, file]));
  return new Map(
    merged.board.files.flatMap(({ file }) => {
      const own = byPath.get(headPaths.get(file.path) ?? file.path);
      return own ? [[file.path, { merged: file, head: own }]] : [];
    }),
  );
}

interface Placing {
  readonly places: HeadPlaces;
  readonly changed: ReadonlySet<string>;
  readonly options: Options;
}

function onHead(
  problems: readonly GradedProblem[],
  board: BoardPair,
  { places, changed, options }: Placing,
): Finding[] {
  const inHead = new Map(filesOf(board.head).map((file) => [file.path, file]));
  // A problem that has no line in the head is reported on a file that the change edits, adds or
  // deletes.
  const files = [...inHead.values(), ...filesOf(board.base)];
  const fallback = files.find(({ path }) => changed.has(path)) ?? files[0];
  const failOn = options.failOn ?? board.config.failOn;
  const isSelected = selecting(options.only);
  return [...groupBy(problems, ({ rule }) => rule).values()].flatMap((sameRule) => {
    // A rule may report on lines from both sides, as for a dependency cycle. The author can edit
    // only their own lines, so those are preferred.
    const own = sameRule.filter(({ at }) => places.exact(at));
    return (own.length > 0 ? own : sameRule).flatMap((problem) => {
      const at = places.exact(problem.at) ?? (fallback && places.nearest(problem, fallback));
      if (!at || !isSelected(at.path)) return [];
      const file = inHead.get(at.path);
      const message = inMerge(problem.message);
      return judge({ ...problem, at, fix: undefined, message }, { failOn, file, inBase: !file });
    });
  });
}

function filesOf(open: OpenBoard | null): TextFile[] {
  return open ? ownFiles(open.board) : [];
}

function inMerge(message: string): string {
  const lines = /\bline \d|\.md:\d/.test(message) ? ', whose line numbers these are' : '';
  // "Did you mean" is dropped: each name was valid on its own branch, so it is not a typo.
  return `${withoutSuggestion(message)} This arises only in the merge with the base branch${lines}: update this branch to see it.`;
}
