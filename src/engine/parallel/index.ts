// The step of a review that compares the change with the base branch as it is now, and with the
// other open changes into that branch.
import { unique, withNewId, workOn } from '../../model/index.js';
import type { Finding, OtherWork, TaskPair } from '../../model/index.js';
import { clashesWith } from '../../rules/clashes.js';
import { parallelChange } from '../../rules/parallel-change.js';
import { commonFolder, folderOf, insideAny, isMarkdown } from '../../text/paths.js';
import type { OpenBoard } from '../boards/discovery.js';
import type { BoardPair } from '../boards/touched.js';
import { BoardSettings } from '../config/board-settings.js';
import { generalLevel } from '../config/levels.js';
import { isRuleSelected } from '../options.js';
import type { Revisions, WantedFiles } from '../options.js';
import type { ComparedChange } from '../compare.js';
import { numberedIn, numberFindings, readNumbering, type AddedNumber } from './numbers.js';
import type { OtherComparison, ContestedBoard } from './others.js';
import { Upstream } from './upstream.js';

export type { Upstream };

export interface ParallelReview {
  readonly upstream: Upstream;
  /** What the other open changes do to a board, for the rules that run on it. */
  othersOn(board: BoardPair): OtherWork[];
  /** About the numbers of features and phases. */
  readonly findings: readonly Finding[];
  /** The names of the other changes that this one clashes with. */
  readonly clashes: readonly string[];
  readonly notes: readonly string[];
}

type PairsByBoard = ReadonlyMap<BoardPair, readonly TaskPair[]>;

export async function reviewParallel(
  context: ComparedChange,
  readOthers: Revisions['others'],
): Promise<ParallelReview> {
  const { pairs } = context.tasks;
  const upstream = new Upstream(context, context.merge);
  const numbering = await readNumbering([...pairs.keys()], context);

  let compared: { comparisons: OtherComparison[]; notes: string[] } = {
    comparisons: [],
    notes: [],
  };
  if (readOthers && isRuleSelected(parallelChange, context.options)) {
    const contested = await contestedBoards(pairs, upstream, context);
    const sequences = await contestedSequences(numbering.added, context);
    if (contested.length + sequences.length > 0) {
      const wanted = wantedFiles(contested, sequences, context.candidates);
      const { compareOthers } = await import('./others.js');
      const tip = context.tip ?? context.base;
      compared = await compareOthers(await readOthers(wanted), { tip, contested, wanted });
    }
  }

  const { comparisons, notes } = compared;
  const othersOn = (board: BoardPair): OtherWork[] =>
    comparisons.flatMap(({ boards }) => boards.get(board) ?? []);
  const theirNumbers = new Map(comparisons.map(({ name, numbers }) => [name, numbers]));
  const numbers = await numberFindings(numbering, theirNumbers, context);
  const overTasks = [...pairs].flatMap(([board, own]) =>
    othersOn(board).flatMap((other) => (clashesWith(other, own).length > 0 ? other.name : [])),
  );
  const clashes = unique([...overTasks, ...numbers.clashes.flatMap(({ others }) => others)]);
  return { upstream, othersOn, findings: numbers.findings, clashes, notes };
}

async function contestedBoards(
  pairs: PairsByBoard,
  upstream: Upstream,
  { merge }: ComparedChange,
): Promise<ContestedBoard[]> {
  const contested: ContestedBoard[] = [];
  for (const [board, own] of pairs) {
    const { head, base, config, formatRules } = board;
    const worked = own.filter(workOn);
    if (!head || (worked.length === 0 && !own.some(withNewId))) continue;
    if (!new BoardSettings(config, head.board).isOn(parallelChange, formatRules)) continue;
    const atTip = merge ? (merge.boards.get(board)?.landing.base ?? null) : base;
    const meanwhile = await upstream.tasksOf(board, worked);
    contested.push({ board, worked, upstream: meanwhile, atTip });
  }
  return contested;
}

/** The folders in which the change adds a numbered feature. */
async function contestedSequences(
  added: readonly AddedNumber[],
  { config }: ComparedChange,
): Promise<string[]> {
  const sequences: string[] = [];
  for (const { numbered, format } of added.filter(({ numbered }) => !numbered.task)) {
    const settings = config.settingsAt(numbered.path);
    const level = generalLevel(parallelChange, await format.load.rules(), settings);
    if (level !== 'off') sequences.push(numbered.sequence);
  }
  return sequences;
}

function wantedFiles(
  contested: readonly ContestedBoard[],
  sequences: readonly string[],
  candidates: readonly string[],
): WantedFiles {
  const versions = contested.flatMap(({ board, atTip }) => [board.base, board.head, atTip]);
  const isOnBoard = filesOf(versions.filter((open) => open !== null));
  const takesNumber = (path: string): boolean =>
    numberedIn([path]).some(({ sequence }) => sequences.includes(sequence));
  return {
    includes: (path) => isOnBoard(path) || takesNumber(path),
    changed: candidates.filter(isOnBoard),
  };
}

/** Tells whether a file belongs to one of these boards or, where a board is a folder, could join it. */
function filesOf(versions: readonly OpenBoard[]): (path: string) => boolean {
  const own = new Set(versions.flatMap(({ plan }) => plan.paths));
  const folders = versions
    .filter(({ board, plan }) => !board.isFeature && !own.has(plan.key))
    .flatMap(({ plan }) => [commonFolder(plan.paths), ...plan.paths.map(folderOf)]);
  const isInFolder = insideAny(folders.filter((folder) => folder !== ''));
  return (path) => own.has(path) || (isMarkdown(path) && isInFolder(path));
}
