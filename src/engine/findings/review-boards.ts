import { nameOf } from '../../model/index.js';
import type { CheckedFile, Finding, Suppression } from '../../model/index.js';
import { NO_BOARD, type OpenBoard } from '../boards/discovery.js';
import type { BoardPair } from '../boards/touched.js';
import { BoardSettings } from '../config/board-settings.js';
import { selecting } from '../config/globs.js';
import { changedLines } from '../revisions/differences.js';
import type { Revision } from '../revisions/revision.js';
import { Baseline } from './baseline.js';
import { changeContext, type ReviewContext } from './context.js';
import { addedSuppressions, editedFiles } from './edits.js';
import { adviceOn, inspect, linkNote, type GradedProblem, type Inspection } from './inspect.js';
import { suppressedByAgents } from './suppressions/by-agents.js';
import { judge } from './verdict.js';

export interface BoardReview {
  readonly board: BoardPair;
  /** False for a board that was read only because the change could have broken it from outside. */
  readonly isTouched: boolean;
  readonly files: readonly CheckedFile[];
  readonly findings: readonly Finding[];
  /** The names of the tasks whose findings already say what the merge will do to them. */
  readonly foreseen: ReadonlySet<string>;
  readonly suppressions: readonly Suppression[];
  readonly notes: readonly string[];
}

/** Checks each board at the head, and tells new findings from old ones. */
export async function reviewBoards(context: ReviewContext): Promise<BoardReview[]> {
  const { boards } = context;
  const inspections = new Map<BoardPair, Inspection>();
  for (const board of boards) inspections.set(board, await inspectHead(board, context));

  const baseline = await Baseline.of(boards, context.tasks.origins, {
    revision: context.base,
    options: context.options,
    found: [...inspections.values()].flatMap(({ problems }) => problems),
  });

  const reviews: BoardReview[] = [];
  for (const [board, inspection] of inspections) {
    reviews.push(await reviewBoard(board, inspection, baseline, context));
  }
  return reviews;
}

async function inspectHead(board: BoardPair, context: ReviewContext): Promise<Inspection> {
  const pairs = context.tasks.pairs.get(board) ?? [];
  const changes = context.described.get(board)?.changes ?? [];
  const { config, formerPaths } = board;
  const { head: revision, options, authorship } = context;
  const open = board.head ?? deleted(board, revision);
  const settings = new BoardSettings(config, open.board, {
    base: board.base?.board,
    pairs,
    formerPaths,
  });
  const change = await changeContext(board, { pairs, changes }, context, settings);
  const { origins } = context.tasks;
  const inspection = await inspect(open, { revision, config, settings, options, change, origins });
  if (inspection.silenced.length === 0) return inspection;

  const edits = [...(await editedFiles(board, context)).values()];
  const added = edits.flatMap((edit) => addedSuppressions(edit, board, context));
  const byAgents = await suppressedByAgents(inspection.silenced, added, {
    open,
    settings,
    options,
    authorship,
  });
  return { ...inspection, problems: [...inspection.problems, ...byAgents] };
}

/** An empty stand-in for a deleted board, so that the policy rules still run on it. */
function deleted({ format, formatRules }: BoardPair, head: Revision): OpenBoard {
  return {
    format,
    formatRules,
    plan: { key: '', paths: [] },
    tree: head.tree(() => false),
    board: NO_BOARD,
    parsed: false,
  };
}

async function reviewBoard(
  board: BoardPair,
  inspection: Inspection,
  baseline: Baseline,
  context: ReviewContext,
): Promise<BoardReview> {
  const { format, config, base, head } = board;
  const isSelected = selecting(context.options.only);
  const edits = await editedFiles(board, context);
  const lines = new Map<string, Set<number>>();
  const isOnChangedLine = ({ at }: GradedProblem): boolean => {
    const edit = edits.get(at.path);
    if (!edit) return false;
    if (!lines.has(at.path)) lines.set(at.path, changedLines(edit.before, edit.after));
    return lines.get(at.path)?.has(at.line) ?? false;
  };

  // Of two equal problems, the one on a changed line should count as new, so it is matched with the
  // baseline last.
  const problems = inspection.problems
    .filter(({ rule, at }) => isSelected(at.path) || rule.isFatal)
    .map((problem) => ({ problem, onChangedLine: isOnChangedLine(problem) }))
    .sort((a, b) => Number(a.onChangedLine) - Number(b.onChangedLine))
    .map((each) => ({
      ...each,
      isNew: !baseline.consume(each.problem, { ...each, board, inspection }),
    }));
  const findings = problems
    .filter(({ problem, isNew }) => isNew || edits.has(problem.at.path))
    .map(({ problem, ...age }) =>
      judge(problem, {
        ...age,
        failOn: context.options.failOn ?? config.failOn,
        file: inspection.files.get(problem.at.path),
        inBase: !context.head.has(problem.at.path) || context.head.isLink(problem.at.path),
      }),
    );

  // A file has left the board if it is deleted, becomes a link, or is edited so that another board
  // takes it.
  const hasLeft = (path: string): boolean =>
    !context.head.has(path) || (context.isCandidate(path) && (!head || context.head.isLink(path)));
  const left = base?.plan.paths.filter(hasLeft) ?? [];
  // A format's advice is about its settings, so it is left out if the change already edits them.
  const changesSettings =
    JSON.stringify(config.settings[format.name]) !==
    JSON.stringify(context.proposed.settings[format.name]);
  const introduced = problems.filter(({ isNew }) => isNew).map(({ problem }) => problem);
  return {
    board,
    isTouched:
      edits.size > 0 ||
      left.length > 0 ||
      Boolean(context.claims.get(board)?.requirements.length) ||
      introduced.some(({ rule }) => !rule.isFatal),
    files: [...edits.keys()]
      .filter((path) => isSelected(path) && !context.head.isLink(path))
      .map((path) => ({ path, format: format.name })),
    findings,
    foreseen: new Set(
      introduced.flatMap(({ rule, task }) => (rule.foreseesMerge && task ? nameOf(task) : [])),
    ),
    suppressions: [...edits.values()].flatMap((edit) => addedSuppressions(edit, board, context)),
    notes: [
      ...inspection.notes,
      ...left.filter((path) => context.head.isLink(path)).map(linkNote),
      ...(head && !changesSettings ? adviceOn(head, introduced) : []),
    ],
  };
}
