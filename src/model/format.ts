import type { ZodMiniType } from 'zod/mini';
import type { Board, ParsedBoard, TaskOf } from './board.js';
import type { Change, Comparison } from './change.js';
import type { Level, Problem } from './finding.js';
import type { RequirementChange } from './requirement.js';
import type { RuleId } from './rule-id.js';
import type { Requirement } from './requirement.js';
import type { Numbered } from './parallel.js';
import type { Files, Rule } from './rule.js';
import type { TextFile } from './text-file.js';

/**
 * Runs `compute(input)` once in a run, for both revisions. `compute` is part of the key, so pass a
 * top-level function. A file that the revisions share is one `TextFile` object.
 */
export type Memo = <Input, Output>(compute: (input: Input) => Output, input: Input) => Output;

/**
 * One revision, as a format sees it. `paths`, `list` and `find` leave out what is ignored, and what
 * another format has claimed. A very large repository is listed only as far as it is asked about.
 */
export interface FileTree {
  /** The files listed so far, sorted. They include the candidates, and the files beside those. */
  readonly paths: readonly string[];
  /** The files below these folders, sorted. Each call may cost a request, so batch. */
  list(folders: readonly string[]): Promise<string[]>;
  /** The files among these paths that exist. Each call may cost a request, so batch. */
  find(paths: readonly string[]): Promise<string[]>;
  /** Whether a file or folder is there, ignored or not. True below a folder that is not listed. */
  exists(path: string): boolean;
  /** The files among these paths that exist, in order. Each call may cost a request, so batch. */
  read(paths: readonly string[]): Promise<TextFile[]>;
  readonly memo: Memo;
}

/** An item of `files` in the configuration. The optional keys describe a team's own kind of list. */
export interface FilesEntry {
  readonly glob: string;
  readonly format: string;
  /** The column or key that holds each value, where it is not one of the usual names. */
  readonly fields?: Readonly<Partial<Record<'id' | 'title' | 'status' | 'depends', string>>>;
  /** The statuses that are allowed. */
  readonly statuses?: readonly string[];
  /** Statuses that count as done, besides the usual words. */
  readonly done?: readonly string[];
  /** Each folder is a board, in which ids start again. */
  readonly board?: 'folder';
}

export type EntryOption = Exclude<keyof FilesEntry, 'glob' | 'format'>;

export interface Search {
  /**
   * Find the boards that these paths belong to or can break. In a review they are the changed
   * paths, so some are absent from the revision.
   */
  readonly candidates: readonly string[];
  /** Paths that are in this format whatever they look like: the user said so, or they were before. */
  readonly forced: ReadonlySet<string>;
  /** The paths of the boards that earlier formats have found. */
  readonly claimed: readonly string[];
  /** The `files` entry of each forced path that has one. */
  readonly entries: ReadonlyMap<string, FilesEntry>;
  /**
   * Every path that the change deletes, ignored or not, for a board that refers to other files.
   * Both revisions get the same list, so that both find the board.
   */
  readonly deleted: readonly string[];
}

/** A board that has been found but not yet parsed. */
export interface BoardPlan {
  /** The board's identity across revisions: its file, or its project's folder. */
  readonly key: string;
  /** The files that it claims from other formats. The parser lists each in `Board.files`. */
  readonly paths: readonly string[];
}

/** The file of a board that is one file. */
export async function onlyFile({ key, paths }: BoardPlan, tree: FileTree): Promise<TextFile> {
  const [file] = await tree.read(paths);
  if (!file) throw new Error(`${key} was recognised, but is not in the revision.`);
  return file;
}

/** Why a file that looks like a task list was not recognised, and what its `files` entry needs. */
export interface NearMiss extends Pick<FilesEntry, 'fields'> {
  /** Completes "It …". */
  readonly reason: string;
  readonly hint?: string;
  /** The file holds a single task, so the entry should match its whole folder. */
  readonly isOneOfMany?: boolean;
  /** No entry would help: the file itself must change, as `hint` says. */
  readonly isMalformed?: boolean;
}

export interface StarterOptions {
  readonly path?: string;
  readonly category?: string;
  readonly prefix?: string;
  readonly semantic?: boolean;
  readonly preset?: string;
}

export interface PickedPreset {
  readonly name: string;
  /** Sentences that tell the user why, and how to have another. */
  readonly explanation: string;
}

/** What a format's `parse.ts` exports. */
export interface FormatParser<B extends Board = Board, Plan = BoardPlan, S = unknown> {
  /** @param settings The format's section of the configuration, if there is one. */
  parse(plan: Plan, tree: FileTree, settings: S | undefined): Promise<ParsedBoard<B>>;
}

export type RuleLevels = Readonly<Partial<Record<RuleId, Level>>>;

/** What a format's `rules.ts` exports. */
export interface FormatRules<B extends Board = Board> {
  readonly rules: readonly Rule<B>[];
  /** The shared rules that apply, each with its default. May also set a `policy/` rule's default. */
  readonly sharedRules: RuleLevels;
  /**
   * Rules that report the same mistake, the most informative first. A task and its subtasks get
   * only one finding from all of them.
   */
  readonly onePerTask?: readonly RuleId[];
  /** The default for one problem, where that depends on the board. */
  levelOf?(rule: RuleId, problem: Problem, board: B): Level | undefined;
  /** A hint for the reader, given the rule id of each error on the board. Said once in a report. */
  advise?(errors: readonly RuleId[], board: B): string | undefined;
}

/** What a format's `changes.ts` exports. */
export interface FormatChanges<B extends Board = Board> {
  /** Corrects the changes that the engine found, where the format knows better. */
  refineChanges(
    changes: readonly Change<TaskOf<B>>[],
    comparison: Comparison<B> & { readonly head: B },
  ): { changes: readonly Change<TaskOf<B>>[]; notes?: readonly string[] };
  /** Corrects the changes to requirements that the engine found. */
  refineRequirements?(changes: readonly RequirementChange[], base: B, head: B): RequirementChange[];
}

/** What a format's `specifications.ts` exports, if `Board.requirements` cannot say what a change asks for. */
export interface FormatSpecifications {
  /** The requirements of each board before and after a change, in the order of the boards. */
  readonly readSpecifications: (
    boards: readonly { readonly base: BoardPlan | undefined; readonly head: BoardPlan }[],
    change: {
      readonly baseTree: FileTree;
      readonly headTree: FileTree;
      readonly changed: readonly string[];
    },
  ) => Promise<{ before: Requirement[]; after: Requirement[] }[]>;
}

/** What a format's `settings.ts` exports. */
export interface FormatSettings<S = unknown> {
  /** The schema of the format's section of the configuration. */
  readonly settingsSchema: ZodMiniType<S>;
}

/** What a format's `starter.ts` exports. */
export interface FormatStarter<S = unknown> {
  /** The options that `starter` takes besides `path` and `prefix`. The engine refuses the rest. */
  readonly starterOptions?: readonly (keyof StarterOptions)[];
  /** The preset that suits a repository with these files, where that is not the default one. */
  pickPreset?(options: StarterOptions, paths: readonly string[]): PickedPreset | undefined;
  /** The files of a new board that has no findings. Throws `UsageError` on a bad option. */
  starter(options: StarterOptions, settings: S | undefined): Files;
}

export interface Format<B extends Board = Board, Plan extends BoardPlan = BoardPlan, S = unknown> {
  readonly name: string;
  /** What people call it. */
  readonly title: string;
  /**
   * The format recognises files only by their name and general shape, so a tool's own format takes
   * precedence.
   */
  readonly fallback?: boolean;
  /** Its files are not CommonMark, so a code fence in them means nothing. */
  readonly lineBased?: boolean;
  /** Completes "Looked for …", where the title would not say which files it takes. */
  readonly usualFiles?: string;
  /** The optional keys that its `files` entries may have. */
  readonly entryOptions?: readonly EntryOption[];

  /** Runs for every format on every run, so it must be cheap, import little and never throw. */
  recognise(tree: FileTree, search: Search, settings?: S): Promise<Plan[]>;
  /**
   * Unchanged files that link to the changed ones, and are to be checked with them.
   * @param configured The paths that a `files` entry gives to this format.
   */
  linkingFiles?(
    tree: FileTree,
    changed: readonly string[],
    configured: readonly string[],
  ): Promise<string[]>;
  /** Whether the path alone says that this is a task file. If no format takes it, a note says so. */
  expects?(path: string): boolean;
  /** The feature that this file stands for, where the tool numbers the folders of its features. */
  numberedAt?(path: string): Numbered | null;
  /** Asked about Markdown files that no format has claimed. */
  nearMiss?(file: TextFile): NearMiss | null;
  /** Its other parts, each loaded when it is first needed. */
  readonly load: {
    parser(): Promise<FormatParser<B, Plan, S>>;
    rules(): Promise<FormatRules<B>>;
    changes?(): Promise<FormatChanges<B>>;
    specifications?(): Promise<FormatSpecifications>;
    settings?(): Promise<FormatSettings<S>>;
    starter(): Promise<FormatStarter<S>>;
  };
}
