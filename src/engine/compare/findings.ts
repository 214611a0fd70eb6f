import { unique } from '../../model/index.js';
import type { CheckedFile, Finding, Suppression, TextFile } from '../../model/index.js';
import { lineOf } from '../../text/locate.js';
import { NO_BOARD, type OpenBoard } from '../discovery.js';
import { selecting } from '../globs.js';
import { adviceOn, inspect, type Inspection, type Violation } from '../inspect.js';
import type { ReviewOptions } from '../options.js';
import type { Revision } from '../revision.js';
import { findSuppressions } from '../suppressions.js';
import { judge } from '../verdict.js';
import type { BoardPair } from './boards.js';
import type { Account } from './changes.js';
import { changeContext, type Surroundings } from './context.js';
import { changedLines } from './files.js';
import { OldFindings } from './novelty.js';
import type { PairedTasks } from './tasks.js';

export interface Scene extends Surroundings {
  readonly base: Revision;
  readonly head: Revision;
  readonly options: ReviewOptions;
  readonly tasks: PairedTasks;
  readonly accounts: ReadonlyMap<BoardPair, Account>;
  /** The paths whose bytes differ, or may. */
  readonly candidates: ReadonlySet<string>;
}

export interface BoardReview {
  readonly board: BoardPair;
  /** One of its files was added, edited or deleted. */
  readonly changed: boolean;
  readonly files: readonly CheckedFile[];
  readonly findings: readonly Finding[];
  readonly suppressions: readonly Suppression[];
  readonly notes: readonly string[];
}

/** Checks each board at the head, and tells its new findings from the old. */
export async function reviewBoards(
  boards: readonly BoardPair[],
  scene: Scene,
): Promise<BoardReview[]> {
  const inspections = new Map<BoardPair, Inspection>();
  for (const board of boards) inspections.set(board, await inspectHead(board, scene));

  // Only a rule that fires at the head need run on the base.
  const rules = unique(
    [...inspections.values()].flatMap(({ violations }) => violations.map(({ rule }) => rule)),
  );
  const old = new OldFindings(boards, scene.tasks.origins);
  for (const board of boards) {
    if (!board.base || rules.length === 0) continue;
    const options = { ...scene.options, rules };
    const setting = { revision: scene.base, config: board.config, options, unsilenced: true };
    for (const violation of (await inspect(board.base, setting)).violations)
      old.add(board, violation);
  }

  const reviews: BoardReview[] = [];
  for (const [board, inspection] of inspections) {
    reviews.push(await reviewBoard(board, inspection, old, scene));
  }
  return reviews;
}

async function inspectHead(board: BoardPair, scene: Scene): Promise<Inspection> {
  const pairs = scene.tasks.pairs.get(board) ?? [];
  const changes = scene.accounts.get(board)?.changes ?? [];
  const change = await changeContext(board, { pairs, changes }, scene);
  const setting = { revision: scene.head, config: board.config, options: scene.options, change };
  return inspect(board.head ?? deleted(board, scene.head), setting);
}

/** The policy rules still have something to say of a board that is gone. */
function deleted({ format }: BoardPair, head: Revision): OpenBoard {
  return {
    format,
    plan: { key: '', paths: [] },
    tree: head.tree([]),
    board: NO_BOARD,
    parsed: false,
  };
}

async function reviewBoard(
  board: BoardPair,
  inspection: Inspection,
  old: OldFindings,
  scene: Scene,
): Promise<BoardReview> {
  const { format, config, base, head } = board;
  const isSelected = selecting(scene.options.only);
  const edits = await editedFiles(board, scene);
  const lines = new Map<string, Set<number>>();
  const isOnChangedLine = ({ at }: Violation): boolean => {
    const edit = edits.get(at.path);
    if (!edit) return false;
    if (!lines.has(at.path)) lines.set(at.path, changedLines(edit.before, edit.after));
    return lines.get(at.path)?.has(at.line) ?? false;
  };

  // Of two findings that are alike, the one on a changed line is the newcomer.
  const violations = inspection.violations
    .filter(({ rule, at }) => isSelected(at.path) || rule === 'file-unreadable')
    .map((violation) => ({ violation, onChangedLine: isOnChangedLine(violation) }))
    .sort((a, b) => Number(a.onChangedLine) - Number(b.onChangedLine))
    .map((each) => ({ ...each, isNew: !old.claim(board, each.violation) }));
  const findings = violations
    .filter(({ violation, isNew }) => isNew || edits.has(violation.at.path))
    .map(({ violation, ...circumstances }) =>
      judge(violation, {
        ...circumstances,
        failOn: scene.options.failOn ?? config.failOn,
        file: inspection.files.get(violation.at.path),
        inBase: !scene.head.has(violation.at.path),
      }),
    );

  // With no board at the head, a file that was edited has gone over to another format.
  const hasLeft = (path: string): boolean =>
    !scene.head.has(path) || (!head && scene.candidates.has(path));
  const introduced = violations.filter(({ isNew }) => isNew).map(({ violation }) => violation);
  return {
    board,
    changed: edits.size > 0 || (base?.plan.paths ?? []).some(hasLeft),
    files: [...edits.keys()]
      .filter((path) => isSelected(path) && !scene.head.isLink(path))
      .map((path) => ({ path, format: format.name })),
    findings,
    suppressions: [...edits.values()].flatMap((edit) => addedSuppressions(edit, board, scene)),
    notes: [...inspection.notes, ...(head ? adviceOn(head, introduced) : [])],
  };
}

interface FileEdit {
  readonly before: TextFile | undefined;
  readonly after: TextFile;
}

async function editedFiles(board: BoardPair, scene: Scene): Promise<Map<string, FileEdit>> {
  const paths = (board.head?.plan.paths ?? []).filter((path) => scene.candidates.has(path));
  const formerPath = (path: string): string => board.formerPaths.get(path) ?? path;
  const [olds, news] = await Promise.all([
    scene.base.read(paths.map(formerPath)),
    scene.head.read(paths),
  ]);
  const byPath = new Map(olds.map((file) => [file.path, file]));
  const edits = news.map((after) => ({ before: byPath.get(formerPath(after.path)), after }));
  return new Map(
    edits.filter(({ before, after }) => before !== after).map((edit) => [edit.after.path, edit]),
  );
}

/** A suppression that now covers other rules, or a line that says something else, counts as added. */
function addedSuppressions(
  { before, after }: FileEdit,
  { format }: BoardPair,
  scene: Scene,
): Suppression[] {
  const find = (file: TextFile): Suppression[] =>
    findSuppressions(file, format, scene.head.shared.memo);
  const effect = (file: TextFile, { rules, line }: Suppression): string =>
    `${rules.join(' ')}\0${line === null ? '' : lineOf(file, line).trim()}`;
  const known = new Map<string, number>();
  for (const each of before ? find(before).map((found) => effect(before, found)) : []) {
    known.set(each, (known.get(each) ?? 0) + 1);
  }
  return find(after).filter((suppression) => {
    const left = known.get(effect(after, suppression)) ?? 0;
    known.set(effect(after, suppression), left - 1);
    return left <= 0;
  });
}
