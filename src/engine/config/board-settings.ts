import { nameOf, ownFiles, severityRank, unique } from '../../model/index.js';
import type {
  Board,
  Comparison,
  FormatRules,
  Policy,
  Problem,
  Rule,
  Severity,
  Task,
} from '../../model/index.js';
import type { Config, RuleSettings } from './config.js';
import { generalLevel } from './levels.js';

/** How a change has moved a board's files and tasks. */
export interface Moves extends Partial<Pick<Comparison, 'base' | 'pairs'>> {
  /** The path that each renamed file had, by its new one. */
  readonly formerPaths?: ReadonlyMap<string, string>;
}

type Graded = Problem & { readonly severity: Severity };

/**
 * The rule settings that bear on one board. With `overrides`, its files can have different ones,
 * and what a change moves is judged under those of its old place too.
 */
export class BoardSettings {
  /** Each distinct set of settings that applies to the board. Usually there is just one. */
  readonly all: readonly RuleSettings[];
  /** Where each task was before the change. */
  readonly #taskOrigins = new Map<Task, string>();
  /** Where each moved file was, by its new path. */
  readonly #fileOrigins = new Map<string, string>();

  constructor(
    private readonly config: Config,
    board: Board,
    { base, pairs = [], formerPaths }: Moves = {},
  ) {
    if (config.overrides.length === 0) {
      this.all = [config.settingsAt('')];
      return;
    }
    const [own, inBase] = [pathsOf(board), new Set(base ? pathsOf(base) : [])];
    for (const { before, after } of pairs) {
      if (!before || !after) continue;
      this.#taskOrigins.set(after, before.at.path);
      // A file that is edited heavily as it moves is not seen as renamed, but its tasks are paired.
      if (!inBase.has(after.at.path)) this.#fileOrigins.set(after.at.path, before.at.path);
    }
    // A file that is added to a board as the whole board moves counts as having moved with it.
    const hasMoved = base && !ownFiles(board).some(({ path }) => inBase.has(path));
    const formerPlace = hasMoved ? base.tasks[0]?.at.path : undefined;
    for (const path of own) {
      const former = formerPaths?.get(path) ?? this.#fileOrigins.get(path) ?? formerPlace;
      if (former !== undefined) this.#fileOrigins.set(path, former);
    }
    const paths = [...own, ...inBase, ...this.#taskOrigins.values(), ...this.#fileOrigins.values()];
    this.all = this.#settingsAt(paths.length > 0 ? paths : ['']);
  }

  /** Who counts as an agent for any of the board's files. */
  get agents(): Pick<Policy, 'agents' | 'countsCoAuthors'> {
    return {
      agents: this.all.flatMap(({ policy }) => policy.agents ?? []),
      countsCoAuthors: this.all.some(({ policy }) => policy.countsCoAuthors),
    };
  }

  /** Whether a rule is on for any of the board's files. */
  isOn(rule: Rule, formatRules: FormatRules): boolean {
    return this.all.some((settings) => generalLevel(rule, formatRules, settings) !== 'off');
  }

  /**
   * Runs a rule under each of the settings, and keeps the problems in the files that they apply to.
   * A problem that is found under two has the stricter of its severities.
   */
  strictest<T extends Graded>(run: (settings: RuleSettings) => Iterable<T>): Iterable<T> {
    const [only, another] = this.all;
    if (only && !another) return run(only);

    const kept = new Map<string, T>();
    for (const settings of this.all) {
      const counts = new Map<string, number>();
      for (const problem of run(settings)) {
        if (!this.#applies(settings, problem)) continue;
        const { at, task, value } = problem;
        const identity = JSON.stringify([at, task && nameOf(task), value]);
        const nth = (counts.get(identity) ?? 0) + 1;
        counts.set(identity, nth);
        const rival = kept.get(identity + String(nth));
        if (!rival || severityRank(problem) < severityRank(rival))
          kept.set(identity + String(nth), problem);
      }
    }
    return kept.values();
  }

  #applies(settings: RuleSettings, { at, task }: Problem): boolean {
    const own = this.#settingsAt([
      at.path,
      this.#fileOrigins.get(at.path) ?? at.path,
      // A removed task has no entry in the origins, as its own location is already the base's.
      task ? (this.#taskOrigins.get(task) ?? task.at.path) : at.path,
    ]);
    // A problem outside the board's files must not be lost for matching none of its settings.
    return own.includes(settings) || !own.some((each) => this.all.includes(each));
  }

  #settingsAt(paths: readonly string[]): RuleSettings[] {
    return unique(unique(paths).map((path) => this.config.settingsAt(path)));
  }
}

function pathsOf({ files }: Board): string[] {
  return files.map(({ file }) => file.path);
}
