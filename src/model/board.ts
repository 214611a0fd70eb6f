import type { ParserProblem, Severity } from './finding.js';
import type { Location, Value } from './location.js';
import type { Numbered } from './parallel.js';
import type { Requirement } from './requirement.js';
import type { Link, Task } from './task.js';
import type { TextFile } from './text-file.js';

export interface Vocabulary {
  readonly allowed: readonly string[];
  /** Applied to both sides before comparing. Without it, values must match exactly. */
  readonly normalise?: (text: string) => string;
}

/** What a board allows. A shared rule says nothing where its convention is absent. */
export interface Conventions {
  readonly statuses?: Vocabulary;
  readonly priorities?: Vocabulary;
  readonly ids?: {
    accepts(task: Task): boolean;
    /** Where ranges of numbers stand for kinds of task: the id's kind, which a free id keeps. */
    categoryOf?(id: string): string | undefined;
    /** Completes "Use …". */
    readonly description: string;
  };
  readonly ratings?: {
    accepts(text: string): boolean;
    /** Completes "Use …". */
    readonly description: string;
  };
}

/** A file that was read for a board. */
export interface BoardFile {
  readonly file: TextFile;
  /**
   * What the file is to the board, which decides how it is searched for conflicts and open fences.
   * - `markdown`: its tasks are Markdown blocks, so a conflict or an unclosed fence can hide some.
   * - `data`: its tasks are in YAML or in the format's own syntax, and a conflict can hide some.
   * - `other`: a conflict hides no task. It holds none, or the parser leaves a placeholder for each.
   * - `inactive`: the format's tool does not load it as a task file, so it is not searched.
   * - `companion`: the board only refers to it, as to a specification. Nothing in it is reported.
   */
  readonly role: 'markdown' | 'data' | 'other' | 'inactive' | 'companion';
  /** Whether a line is quoted text, where a conflict marker is harmless. Not needed for `markdown`. */
  readonly isLiteral?: (line: number) => boolean;
  /** The task that the whole file describes. */
  readonly task?: Task;
}

/** A line or a file that the parser left out or did not compare, though it cannot be sure. A note names it. */
export interface Guess {
  readonly at: Location;
  /**
   * What the guess is about, such as a line's text. It holds no line number, as a review uses it to
   * tell a new guess from an old one.
   */
  readonly subject: string;
  /** Completes "TASKS.md:12 …", and says what to do if the guess is wrong. Equal readings share a note. */
  readonly reading: string;
}

/** Why an id that is used twice may be no mistake. */
export interface Excuse {
  readonly severity: Severity;
  /** Completes "The repeat may be meant, as …". */
  readonly reason: string;
}

/** The unit of checking and comparing: one file, or a folder in formats that span files. */
export interface Board<T extends Task = Task> {
  /** What people call it: the feature, change or project, or else the path of its file. */
  readonly name: string;
  /**
   * It plans one feature or change among many. Ids start again in each, so its tasks are named with
   * it, and teams often delete it when it is finished.
   */
  readonly isFeature?: boolean;
  /** The whole board is in an archive. */
  readonly archived?: boolean;
  /** Every file that was read for it, its settings and companions included. */
  readonly files: readonly BoardFile[];
  /** Subtasks included, each after its owner. A repeated id gives a task each time. */
  readonly tasks: readonly T[];
  /** The board's phases, if its tool numbers them in sequence. */
  readonly numbered?: readonly Numbered[];
  /** In a list of boxes, the first line of each item that has none. */
  readonly plainItems?: readonly Value[];
  /** What its specification asks for, in the order written. Absent if it has no specification. */
  readonly requirements?: readonly Requirement[];
  readonly conventions: Conventions;
  /** What was found wrong while it was read. Each is reported under the rule that it names. */
  readonly problems: readonly ParserProblem[];
  readonly guesses?: readonly Guess[];
  /**
   * The repeated ids that may be intended, by task key. `id-duplicate` reports them less severely.
   */
  readonly excusedRepeats?: ReadonlyMap<string, Excuse>;
  /** A problem may hide tasks, so a task that is absent here cannot be called added or removed. */
  readonly partial: boolean;
  /** On a partial board, the text in which tasks may be hidden. Undefined if that is not known. */
  readonly hiddenText?: string;
}

/** A board as its parser leaves it. The engine adds conflicts and unclosed fences, and sets `partial`. */
export type ParsedBoard<B extends Board = Board> = Omit<B, 'partial' | 'hiddenText'> & {
  /** A problem that only this format can have may hide tasks. */
  readonly hidesTasks?: boolean;
};

export type TaskOf<B extends Board> = B['tasks'][number];

/** A board's files without its companions. */
export function ownFiles({ files }: Pick<Board, 'files'>): TextFile[] {
  return files.flatMap(({ file, role }) => (role === 'companion' ? [] : file));
}

/** Gives each file its role. A file that is not among `active` gets the role `inactive`. */
export function withRoles(files: readonly TextFile[], active: readonly BoardFile[]): BoardFile[] {
  const byFile = new Map(active.map((each) => [each.file, each]));
  return files.map((file) => byFile.get(file) ?? { file, role: 'inactive' });
}

/** The task that each key stands for. A task on the board outranks an archived one. */
export function tasksByKey<T extends Task>(tasks: readonly T[]): Map<string, T> {
  const byKey = new Map<string, T>();
  for (const task of tasks) {
    if (task.key === null) continue;
    const first = byKey.get(task.key);
    if (!first || (first.retired && !task.retired)) byKey.set(task.key, task);
  }
  return byKey;
}

/** Whether a link's target exists and is done. */
export function isSatisfied(byKey: ReadonlyMap<string, Task>, link: Link): boolean {
  return (link.external ?? byKey.get(link.key))?.done === true;
}

/** The task that this one is written inside, or names as its parent. */
export function parentIn(byKey: ReadonlyMap<string, Task>, task: Task): Task | null {
  return task.owner ?? (task.parent && byKey.get(task.parent.key)) ?? null;
}
