import { groupBy, type Format, type FormatRules } from '../../model/index.js';
import { folderOf, isInside, isMarkdown } from '../../text/paths.js';
import { ignoredBy, type Config } from '../config/config.js';
import { claimedPaths, findBoards, openBoard } from './discovery.js';
import type { FoundBoard, OpenBoard } from './discovery.js';
import type { Revision } from '../revisions/revision.js';
import { findRenames, overlap } from '../revisions/differences.js';
import { findUnrecognisedBases } from './unrecognised-bases.js';

const MOST_BOARDS_COMPARED = 10_000;

/** A board in both revisions. One that is created has no `base`, one that is deleted no `head`. */
export interface BoardPair {
  readonly format: Format;
  readonly formatRules: FormatRules;
  readonly config: Config;
  readonly base: OpenBoard | null;
  readonly head: OpenBoard | null;
  /** The change creates the board, or makes recognisable what `base` holds. */
  readonly isFresh: boolean;
  /** The path that each renamed file had, by its new one. */
  readonly formerPaths: ReadonlyMap<string, string>;
}

type BoardTrait = (board: OpenBoard) => string | undefined;

interface Scope {
  readonly base: Revision;
  readonly head: Revision;
  /** The changed paths. */
  readonly candidates: readonly string[];
}

/**
 * The boards that a change touches.
 * @param adopted Governs the boards that do not exist at the base under `config`.
 */
export async function touchedBoards(
  scope: Scope,
  config: Config,
  adopted: Config | null,
): Promise<BoardPair[]> {
  const pairs = await pairBoards(scope, config);
  if (!adopted) return pairs;
  const existing = pairs.filter(({ isFresh }) => !isFresh);
  const taken = claimedPaths(existing.flatMap(({ base, head }) => [base ?? [], head ?? []].flat()));
  const created = (await pairBoards(scope, adopted)).filter(({ head }) =>
    head?.plan.paths.every((path) => !taken.has(path)),
  );
  return [...existing, ...created];
}

async function pairBoards({ base, head, candidates }: Scope, config: Config): Promise<BoardPair[]> {
  const deleted = base.paths.filter((path) => !head.has(path));
  const query = { config, ignored: ignoredBy(config), candidates, deleted };
  const [before, recognised] = await Promise.all([
    findBoards(base, query),
    findBoards(head, query),
  ]);
  const claimed = claimedPaths(before);
  const renames = await findRenames(base, head, {
    gone: [...claimed.keys()].filter((path) => !head.has(path)),
    added: candidates.filter((path) => head.has(path) && !base.has(path) && !query.ignored(path)),
  });

  const forced = lostFiles(before, recognised, head, renames);
  const after =
    forced.size > 0
      ? await findBoards(head, {
          ...query,
          candidates: [...new Set([...candidates, ...forced.keys()])],
          forced,
        })
      : recognised;
  const open = (boards: readonly FoundBoard[]): Promise<OpenBoard[]> =>
    Promise.all(boards.map((board) => openBoard(board, config)));
  const [bases, heads] = await Promise.all([open(before), open(after)]);

  const partners = matchBoards(bases, heads, renames);
  const matched = new Set(partners.values());
  const unrecognised = await findUnrecognisedBases(
    heads.filter((board) => !partners.has(board)),
    { base, head, query, isClaimed: (path) => claimed.has(path) },
  );
  const moves = [
    ...unrecognised.renames,
    ...renames,
    ...[...partners].flatMap(([head, base]) => movedWithFeature(head, base)),
  ];
  const common = { config, formerPaths: new Map(moves.map(([from, to]) => [to, from])) };
  return [
    ...heads.map((head) => ({
      ...common,
      format: head.format,
      formatRules: head.formatRules,
      base: partners.get(head) ?? unrecognised.boards.get(head) ?? null,
      head,
      isFresh: !partners.has(head),
    })),
    ...bases
      .filter((board) => !matched.has(board))
      .map((base) => ({
        ...common,
        format: base.format,
        formatRules: base.formatRules,
        base,
        head: null,
        isFresh: false,
      })),
  ];
}

/** Task files that the change has made unrecognisable. They are checked as what they were. */
function lostFiles(
  before: readonly FoundBoard[],
  after: readonly FoundBoard[],
  head: Revision,
  renames: ReadonlyMap<string, string>,
): Map<string, Format> {
  const claimed = claimedPaths(after);
  const lost = new Map<string, Format>();
  for (const { format, plan } of before) {
    for (const former of plan.paths) {
      // A file that leaves its project's folder is no longer part of that board.
      const path = (plan.key === former ? renames.get(former) : undefined) ?? former;
      const owner = claimed.get(path);
      const isLost = !owner || (owner.fallback === true && !format.fallback);
      if (isLost && head.has(path) && isMarkdown(path)) lost.set(path, format);
    }
  }
  return lost;
}

/** Gives each head board its base: by key, by a feature's name, or else by its files or tasks. */
function matchBoards(
  bases: readonly OpenBoard[],
  heads: readonly OpenBoard[],
  renames: ReadonlyMap<string, string>,
): Map<OpenBoard, OpenBoard> {
  const partners = new Map<OpenBoard, OpenBoard>();
  let unmatched = bases;
  const matchBy = (ofHead: BoardTrait, ofBase = ofHead): void => {
    const identity = (board: OpenBoard, trait: BoardTrait): string | null => {
      const value = trait(board);
      return value === undefined ? null : `${board.format.name}:${value}`;
    };
    const free = groupBy(heads, (head) => (partners.has(head) ? null : identity(head, ofHead)));
    unmatched = unmatched.filter((base) => {
      const head = free.get(identity(base, ofBase) ?? '')?.shift();
      if (head) partners.set(head, base);
      return !head;
    });
  };
  const key: BoardTrait = ({ plan }) => plan.key;
  // A feature that stays is itself, even if an archived one has its key or its name.
  matchBy(({ board, plan }) => (board.isFeature ? plan.paths[0] : undefined));
  // A rename goes before the key: a file that stays behind, such as an archive, may keep the old key.
  matchBy(key, ({ board, plan }) => (board.isFeature ? undefined : renames.get(plan.key)));
  matchBy(key);
  matchBy(({ board }) => (board.isFeature ? board.name : undefined));
  if (unmatched.length * heads.length > MOST_BOARDS_COMPARED) return partners;

  const paths = ({ plan }: OpenBoard): Set<string> =>
    new Set(plan.paths.map((path) => renames.get(path) ?? path));
  const tasks = ({ board }: OpenBoard): Set<string> =>
    new Set(board.tasks.map(({ key, title }) => `${key ?? ''}:${title}`));
  for (const base of unmatched) {
    // Features are made from one template, so their other files look like renames of each other.
    const traits = base.board.isFeature && base.board.tasks.length > 0 ? [tasks] : [paths, tasks];
    const head = heads.find(
      (other) =>
        other.format === base.format &&
        !partners.has(other) &&
        traits.some((of) => overlap(of(base), of(other)) >= 0.5),
    );
    if (head) partners.set(head, base);
  }
  return partners;
}

/** The files of a feature move with its folder, however much they are edited on the way. */
function movedWithFeature(head: OpenBoard, base: OpenBoard): [from: string, to: string][] {
  const [from = '', to = ''] = [base, head].map(({ plan }) => folderOf(plan.paths[0] ?? ''));
  if (!head.board.isFeature || from === to) return [];
  const present = new Set(head.plan.paths);
  return base.plan.paths.flatMap((path): [string, string][] => {
    const moved = to + path.slice(from.length);
    return isInside(path, from) && present.has(moved) ? [[path, moved]] : [];
  });
}
