// The ways in which a declared format may write its tasks. Each loads its parser on demand.
import type {
  Board,
  BoardPlan,
  FilesEntry,
  FileTree,
  Format,
  FormatParser,
  Search,
  TextFile,
} from '../../model/index.js';
import { withUniqueKeys, type Feature } from '../../readers/features.js';
import { table as tableFormat } from '../table/index.js';
import { taskFiles } from '../task-files/index.js';
import type { Place, PlacedFile } from './places.js';

export interface Shape {
  /** Each file is one task, and each folder a board. Otherwise each file is a board. */
  readonly isFilePerTask?: boolean;
  plan(files: readonly PlacedFile[], tree: FileTree, search: Search): Promise<BoardPlan[]>;
  readonly load: Omit<Format['load'], 'starter'>;
}

/** The names of the columns or keys, and the statuses, as a `files` entry gives them. */
export type Names = Pick<FilesEntry, 'fields' | 'statuses' | 'done'>;

export interface SectionNames extends Pick<Names, 'done'> {
  /** The id that a task's heading starts with. It must have no capturing group. */
  readonly id: RegExp;
  /** The label of a line that gives a task's status. A task without one goes by its boxes. */
  readonly status?: string;
  /** The tool does not tick the boxes, so a file in which none is ticked says nothing of progress. */
  readonly mayStayUnticked?: boolean;
}

/** A board that is one file. */
export interface ListPlan extends BoardPlan, Partial<Pick<Feature, 'name' | 'archived'>> {
  readonly paths: readonly [string];
  readonly place: Place | undefined;
}

/** A list of boxes, as in a `TODO.md`. */
export function boxes(): Shape {
  const load = (): Promise<typeof import('./boxes.js')> => import('./boxes.js');
  return { plan: planLists, load: { parser: load, rules: load } };
}

/** A heading for each task, with a box for each of its steps. */
export function sections(names: SectionNames): Shape {
  const load = (): Promise<typeof import('./sections.js')> => import('./sections.js');
  const parser = async (): Promise<FormatParser> => (await load()).sectionParser(names);
  return { plan: planLists, load: { parser, rules: load, changes: load } };
}

/** A table with a row for each task. */
export function table(names: Names = {}): Shape {
  return asEntryOf(tableFormat, names);
}

/** A file for each task, with its values in the front matter. */
export function frontMatter(names: Names = {}): Shape {
  return { ...asEntryOf(taskFiles, { ...names, board: 'folder' }), isFilePerTask: true };
}

/** Reads the files as if the configuration had given them to a general format. */
function asEntryOf(format: Format, options: Omit<FilesEntry, 'glob' | 'format'>): Shape {
  return {
    plan(files, tree, search) {
      const candidates = files.map(({ path }) => path);
      const entries = new Map(
        candidates.map((glob) => [glob, { glob, format: format.name, ...options }]),
      );
      return format.recognise(tree, {
        ...search,
        candidates,
        forced: new Set(candidates),
        entries,
      });
    },
    load: { ...format.load },
  };
}

function planLists(files: readonly PlacedFile[]): Promise<ListPlan[]> {
  const plans = files.map(({ path, place }): ListPlan => ({
    key: path,
    ...place?.feature?.(path),
    paths: [path],
    place,
  }));
  return Promise.resolve(withUniqueKeys(plans));
}

/** What the board of every single file has in common. */
export function listBoard(
  { name, archived }: ListPlan,
  file: TextFile,
): Pick<Board, 'name' | 'isFeature' | 'archived' | 'files' | 'conventions'> {
  const files = [{ file, role: 'markdown' } as const];
  return {
    name: name ?? file.path,
    isFeature: name !== undefined,
    archived,
    files,
    conventions: {},
  };
}
