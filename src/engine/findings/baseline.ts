import { unique, type Board, type Task } from '../../model/index.js';
import { lineOf } from '../../text/locate.js';
import { sharesMostWords } from '../../text/words.js';
import type { BoardPair } from '../boards/touched.js';
import type { Options } from '../options.js';
import type { Revision } from '../revisions/revision.js';
import { inspect, type GradedProblem, type Inspection } from './inspect.js';
import { idsOf, TaskIndex } from './task-index.js';

/** A fault whose text was edited is compared with at most this many others. */
const MOST_COMPARED = 100;

/** What a problem is about: a task as the base has it, or else the base's path of a file. */
type Subject = Task | string;

/** The base's problems that have one rule, subject and value. */
interface Faults {
  /** How many tasks share them. */
  readonly tasks: number;
  /**
   * The faulty text of each problem that no finding of the head has matched yet. Empty where the
   * text does not matter.
   */
  readonly sources: string[];
}

/** The board and inspection in which a problem of the head was found. */
export interface Setting {
  readonly board: BoardPair;
  readonly inspection: Inspection;
  readonly onChangedLine?: boolean;
}

/**
 * The problems of the base. Each can mark one problem of the head as old: a problem with the same
 * rule and value, on the paired task or, if it has no task, in the same file.
 */
export class Baseline {
  private readonly faults = new Map<Subject, Map<string, Faults>>();
  private readonly indexes = new Map<Board, TaskIndex>();

  private constructor(private readonly origins: ReadonlyMap<Task, Task>) {}

  /**
   * @param origins What each task at the head was at the base.
   * @param found The head's problems. Only their rules need to run on the base.
   */
  static async of(
    boards: readonly BoardPair[],
    origins: ReadonlyMap<Task, Task>,
    context: { revision: Revision; options: Options; found: readonly GradedProblem[] },
  ): Promise<Baseline> {
    const baseline = new Baseline(origins);
    const rules = unique(context.found.map(({ rule }) => rule));
    const options = rules.some(({ needsAllRules }) => needsAllRules)
      ? context.options
      : { ...context.options, rules: rules.map(({ id }) => id) };
    for (const { base, config } of boards) {
      if (!base || rules.length === 0) continue;
      const { revision } = context;
      const inspection = await inspect(base, { revision, config, options, isBaseline: true });
      for (const problem of inspection.problems) baseline.add(problem, base.board, inspection);
    }
    return baseline;
  }

  /** Whether the base had this problem too. If so, the base's is used up. */
  consume(problem: GradedProblem, setting: Setting): boolean {
    if (problem.rule.isFatal) return false;
    return this.formerSubjects(problem, setting.board).some((subject) =>
      this.consumeOn(subject, problem, setting),
    );
  }

  /** What a problem's task was at the base or, if it has none, where its file was. */
  private formerSubjects({ task, at }: GradedProblem, { head, formerPaths }: BoardPair): Subject[] {
    const index = head && this.indexOf(head.board);
    const own = task && index?.find(task);
    if (own) return [this.origins.get(own) ?? []].flat();
    // A task that has a file to itself takes the file's problems along, whatever the files are named.
    const inFile = index?.onlyTaskIn(at.path);
    const origin = inFile && this.origins.get(inFile);
    return [origin?.at.path ?? [], formerPaths.get(at.path) ?? at.path].flat();
  }

  private consumeOn(subject: Subject, problem: GradedProblem, setting: Setting): boolean {
    // A line that the change left alone cannot hold a new fault, though mending another may uncover it.
    const isUntouched = problem.source === undefined && !setting.onChangedLine;
    const source = isUntouched ? '' : sourceOf(problem, setting.inspection);

    const matches = valuesOf(problem).map((value) => {
      const faults = [...this.formerIds(value, problem, setting.board), value]
        .map((each) => this.faultsOf(subject, `${problem.rule.id}\0${each}`))
        .find((each) => each?.sources.length && this.wereShared(problem, each));
      return { sources: faults?.sources ?? [], index: indexOfAlike(source, faults?.sources ?? []) };
    });
    if (matches.some(({ index }) => index === -1)) return false;
    for (const { sources, index } of matches) sources.splice(index, 1);
    return true;
  }

  private add(problem: GradedProblem, board: Board, inspection: Inspection): void {
    const subject = (problem.task && this.indexOf(board).find(problem.task)) ?? problem.at.path;
    const subjects = problem.sharedBy ?? [subject];
    for (const value of valuesOf(problem)) {
      const signature = `${problem.rule.id}\0${value}`;
      const known = this.faultsOf(subject, signature);
      const faults = known ?? { tasks: subjects.length, sources: [] };
      faults.sources.push(sourceOf(problem, inspection));
      for (const each of known ? [] : subjects) {
        const own = this.faults.get(each) ?? new Map<string, Faults>();
        this.faults.set(each, own.set(signature, faults));
      }
    }
  }

  private faultsOf(subject: Subject, signature: string): Faults | undefined {
    return this.faults.get(subject)?.get(signature);
  }

  /**
   * Whether a shared fault involves the same tasks as at the base. A task that stops duplicating
   * one id and starts duplicating another has a new fault.
   */
  private wereShared({ task, sharedBy = [] }: GradedProblem, faults: Faults): boolean {
    const hadThem = (other: Task): boolean => {
      const origin = other === task ? undefined : this.origins.get(other);
      return [...(this.faults.get(origin ?? '')?.values() ?? [])].includes(faults);
    };
    return faults.tasks < 2 || sharedBy.length < 2 || sharedBy.some(hadThem);
  }

  /** If a value is the id of a task, the ids that this task had at the base. */
  private formerIds(value: string, { task }: GradedProblem, { head }: BoardPair): string[] {
    const named =
      task && idsOf(task).includes(value) ? task : head && this.indexOf(head.board).withId(value);
    const origin = named && this.origins.get(named);
    return origin ? idsOf(origin) : [];
  }

  private indexOf(board: Board): TaskIndex {
    const index = this.indexes.get(board) ?? new TaskIndex(board.tasks);
    this.indexes.set(board, index);
    return index;
  }
}

function valuesOf({ value = '', task, rule, sharedBy }: GradedProblem): string[] {
  // A fault in a task's own id stays the same fault when the task is renumbered, so the value is
  // ignored.
  if (task && !sharedBy && rule.tags.includes('ids')) return [''];
  const values = [value].flat();
  return values.length > 0 ? values : [''];
}

/**
 * The text that tells a problem from another of its kind in the file. A fault of syntax lies in its
 * own line. Other problems, and those on line 1, may be about the whole file, wherever they stand.
 */
function sourceOf({ source, task, rule, at }: GradedProblem, { files }: Inspection): string {
  const file = files.get(at.path);
  const isInLine = !task && rule.tags.includes('syntax') && at.line > 1;
  return source ?? (file && isInLine ? lineOf(file, at.line) : '');
}

function indexOfAlike(source: string, sources: readonly string[]): number {
  if (source === '') return sources.length - 1;
  const same = sources.indexOf(source);
  if (same !== -1) return same;
  return sources.slice(0, MOST_COMPARED).findIndex((other) => sharesMostWords(source, other));
}
