import { extend, LimitError, LIMITS } from '../../model/index.js';
import type {
  Board,
  BoardPlan,
  FilesEntry,
  FileTree,
  Format,
  FormatParser,
  FormatRules,
  TextFile,
} from '../../model/index.js';
import { withBoundedEntries } from '../../text/entries.js';
import { isMarkdown } from '../../text/paths.js';
import { limitProblem } from '../../text/text-file.js';
import { formatNamed, FORMATS } from '../config/catalogue.js';
import { ignoredBy, type Config } from '../config/config.js';
import { folderOfGlob, takenBy, type PathTest } from '../config/globs.js';
import type { Revision } from '../revisions/revision.js';
import { withFileProblems } from './file-problems.js';

export interface FoundBoard {
  readonly format: Format;
  readonly plan: BoardPlan;
  readonly tree: FileTree;
}

export interface OpenBoard extends FoundBoard {
  readonly board: Board;
  readonly formatRules: FormatRules;
  /** False when a limit stopped the parser. `board` is then empty, and not of the format's type. */
  readonly parsed: boolean;
}

export interface Query {
  readonly config: Config;
  readonly ignored: PathTest;
  readonly candidates: readonly string[];
  readonly deleted?: readonly string[];
  /**
   * The format to use for a path, whatever the file looks like. This overrides the configuration's
   * `files`.
   */
  readonly forced?: ReadonlyMap<string, Format>;
}

export const NO_BOARD: Board = {
  name: '',
  files: [],
  tasks: [],
  conventions: {},
  problems: [],
  partial: false,
};

/** Lets each format in turn claim the boards that the candidates belong to. */
export async function findBoards(revision: Revision, query: Query): Promise<FoundBoard[]> {
  let candidates = query.candidates.filter((path) => !query.ignored(path));
  const { deleted = [] } = query;
  if (candidates.length === 0 && deleted.length === 0) return [];
  // A board that a `files` entry defines may span all the files that the entry matches, so their
  // folder is listed.
  const used = query.config.files.filter((entry) => candidates.some(takenBy(entry.glob)));
  await revision.listing.openBelow(used.flatMap(({ glob }) => folderOfGlob(glob) ?? []));
  const isIgnored = remembering(query.ignored);
  const paths = revision.paths.filter((path) => !isIgnored(path));
  const configured = [...entriesByPath(paths, query.config)];
  const owners = new Map([
    ...configured.map(([path, { format }]) => [path, formatNamed(format)] as const),
    ...(query.forced ?? []),
  ]);
  // Formats recognise by content, and one batch costs fewer requests than one for each.
  await revision.read(candidates.filter(isMarkdown));
  const unignored = revision.tree((path) => !isIgnored(path));
  for (const format of FORMATS) {
    const own = configured.flatMap(([path, entry]) => (entry.format === format.name ? path : []));
    candidates = candidates.concat((await format.linkingFiles?.(unignored, candidates, own)) ?? []);
  }

  const found: FoundBoard[] = [];
  let claimed: ReadonlySet<string> = new Set();
  for (const format of FORMATS) {
    if (candidates.length === 0 && deleted.length === 0) break;
    // A format's tree is also used later, so it must not see the claims of the formats after it.
    const taken = claimed;
    const isAvailable = (path: string): boolean => (owners.get(path) ?? format) === format;
    const isVisible = (path: string): boolean =>
      isAvailable(path) && !taken.has(path) && !isIgnored(path);
    const tree = treeFor(format, revision.tree(isVisible));
    const forced = new Set(
      [...owners.keys()].filter((path) => revision.has(path) && isVisible(path)).sort(),
    );
    const entries = new Map(
      configured.filter(([path, entry]) => entry.format === format.name && forced.has(path)),
    );
    const search = {
      candidates: owners.size > 0 ? candidates.filter(isAvailable) : candidates,
      forced,
      entries,
      deleted,
      claimed: [...taken],
    };
    const plans = await format.recognise(tree, search, query.config.settings[format.name]);
    if (plans.length === 0) continue;
    claimed = new Set([...taken, ...plans.flatMap((plan) => plan.paths)]);
    for (const plan of plans) found.push({ format, plan, tree });
    candidates = candidates.filter((path) => !claimed.has(path));
  }
  return found;
}

function remembering(test: PathTest): PathTest {
  const results = new Map<string, boolean>();
  return (path) => {
    let result = results.get(path);
    if (result === undefined) results.set(path, (result = test(path)));
    return result;
  };
}

/**
 * The Markdown and YAML parsers enforce their own size limits. A line-based format uses neither, so
 * its files are bounded here.
 */
function treeFor({ lineBased }: Format, tree: FileTree): FileTree {
  if (!lineBased) return tree;
  const bounded = (file: TextFile): TextFile => tree.memo(withBoundedEntries, file);
  return { ...tree, read: async (paths) => (await tree.read(paths)).map(bounded) };
}

/** The first `files` entry that takes each path. */
function entriesByPath(paths: readonly string[], config: Config): Map<string, FilesEntry> {
  return new Map(
    config.files
      .toReversed()
      .flatMap((entry) => paths.filter(takenBy(entry.glob)).map((path) => [path, entry] as const)),
  );
}

export function claimedPaths(boards: readonly FoundBoard[]): Map<string, Format> {
  return new Map(boards.flatMap(({ format, plan }) => plan.paths.map((path) => [path, format])));
}

/** The files that these boards claim, and their companions. */
export function pathsRead(boards: readonly OpenBoard[]): Set<string> {
  const paths = new Set<string>();
  for (const { plan, board } of boards) {
    for (const path of plan.paths) paths.add(path);
    for (const { file } of board.files) paths.add(file.path);
  }
  return paths;
}

/** The paths whose names say that they are task files, and that are not ignored. */
export function expectedPaths(paths: readonly string[], config: Config): string[] {
  const isIgnored = ignoredBy(config);
  return paths.filter(
    (path) => FORMATS.some((format) => format.expects?.(path)) && !isIgnored(path),
  );
}

function loadParts({ load }: Format): Promise<[FormatParser, FormatRules]> {
  return Promise.all([load.parser(), load.rules()]);
}

export async function openBoard(found: FoundBoard, config: Config): Promise<OpenBoard> {
  const { format, plan, tree } = found;
  const [parser, formatRules] = await tree.memo(loadParts, format);
  try {
    if (plan.paths.length > LIMITS.filesPerBoard) {
      const reason = `its board passes the limit of ${LIMITS.filesPerBoard} files a board. Move old tasks out.`;
      throw new LimitError(plan.paths[0] ?? plan.key, 1, reason);
    }
    const parsed = await parser.parse(plan, tree, config.settings[format.name]);
    return extend(found, { formatRules, board: withFileProblems(parsed, tree.memo), parsed: true });
  } catch (thrown) {
    const board = { ...NO_BOARD, name: plan.key, problems: [limitProblem(thrown)], partial: true };
    return { ...found, formatRules, board, parsed: false };
  }
}
