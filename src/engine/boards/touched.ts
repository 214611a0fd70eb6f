import type { Board, Format, FormatRules } from '../../model/index.js';
import { ignoredBy, type Config } from '../config/config.js';
import { findRenames } from '../revisions/differences.js';
import type { Revision } from '../revisions/revision.js';
import { claimedPaths, findBoards, openBoard } from './discovery.js';
import type { FoundBoard, OpenBoard } from './discovery.js';
import { matchBoards } from './matching.js';
import { lostFiles, movedWithFeature } from './moves.js';
import { findUnrecognisedBases } from './unrecognised-bases.js';

/** A board in both revisions. One that is created has no `base`, one that is deleted no `head`. */
export interface BoardPair {
  /** The format at the head. The base's format differs if the change converts the list. */
  readonly format: Format;
  readonly formatRules: FormatRules;
  readonly config: Config;
  readonly base: OpenBoard | null;
  readonly head: OpenBoard | null;
  /**
   * No format recognised the board at the base: the change creates it, or makes existing files
   * recognisable.
   */
  readonly isFresh: boolean;
  /** The path that each renamed file had, by its new one. */
  readonly formerPaths: ReadonlyMap<string, string>;
}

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
  const taken = claimedPaths(existing.flatMap(sidesOf));
  const created = (await pairBoards(scope, adopted)).filter(({ head }) =>
    head?.plan.paths.every((path) => !taken.has(path)),
  );
  return [...existing, ...created];
}

/**
 * The boards that the candidates belong to in either revision, with the two versions of each
 * paired.
 */
export async function pairBoards(
  { base, head, candidates }: Scope,
  config: Config,
): Promise<BoardPair[]> {
  const deleted = base.paths.filter((path) => !head.has(path));
  const query = { config, ignored: ignoredBy(config), candidates, deleted };
  // A file that is replaced by a symbolic link is treated as deleted, so its tasks count as moved
  // or removed.
  const links = new Set(
    candidates.filter((path) => head.isLink(path) && base.has(path) && !base.isLink(path)),
  );
  const headQuery = { ...query, ignored: (path: string) => links.has(path) || query.ignored(path) };
  const [before, recognised] = await Promise.all([
    findBoards(base, query),
    findBoards(head, headQuery),
  ]);
  const claimed = claimedPaths(before);
  const renames = await findRenames(base, head, {
    gone: [...claimed.keys()].filter((path) => !head.has(path) || links.has(path)),
    added: candidates.filter((path) => head.has(path) && !base.has(path) && !query.ignored(path)),
  });

  const forced = lostFiles({ before, after: recognised }, head, renames);
  const after =
    forced.size > 0
      ? await findBoards(head, {
          ...headQuery,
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
    ...[...partners].flatMap(([head, base]) => movedWithFeature(base, head)),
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

/** The board as it was, unless it was in another format, whose types this format's code does not know. */
export function baseInFormat({ base, format }: BoardPair): Board | null {
  return base?.format === format ? base.board : null;
}

/** The board at the base and at the head, as far as it exists there. */
export function sidesOf({ base, head }: BoardPair): OpenBoard[] {
  return [base, head].filter((side) => side !== null);
}
