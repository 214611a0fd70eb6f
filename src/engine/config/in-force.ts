import type { ParserProblem, TextFile } from '../../model/index.js';
import type { ReviewOptions } from '../options.js';
import type { Revision } from '../revisions/revision.js';
import { CONFIG_PATH, type Config } from './config.js';
import { configFileIn, loadConfig, missingConfig, shadowedConfig } from './load.js';
import { unmatchedEntries } from './unmatched.js';

export interface ReviewConfig {
  /** Null when the configuration in force is broken. */
  readonly config: Config | null;
  /**
   * The head's configuration, if the base has none. It applies to the boards that the change
   * creates.
   */
  readonly adopted: Config | null;
  readonly changed: boolean;
  /** The configuration as the change leaves it. */
  readonly proposed: Config;
  readonly problems: readonly ParserProblem[];
  /**
   * The file that the problems are in. `inBase` is true if that is not the head's version of it.
   */
  readonly file: TextFile | undefined;
  readonly inBase: boolean;
  readonly notes: readonly string[];
}

interface Sides {
  readonly base: Revision;
  readonly head: Revision;
  readonly tip: Revision;
}

/** Chooses the configuration of a review, so that a change cannot loosen its own gate. */
export async function configInForce(sides: Sides, options: ReviewOptions): Promise<ReviewConfig> {
  const chosen = await choose(sides, options);
  const { head } = sides;
  const unmatched = chosen.changed ? unmatchedEntries(chosen.proposed, head) : [];
  return { ...chosen, notes: [...chosen.notes, ...shadowedConfig(head, options), ...unmatched] };
}

async function choose(sides: Sides, options: ReviewOptions): Promise<ReviewConfig> {
  // The file may be `.yml` or `.yaml` in each revision, so renaming it counts as a change.
  const [before, after, current] = await Promise.all(
    [sides.base, sides.head, sides.tip].map((side) => configFileIn(side, options)),
  );
  const path = (after ?? current ?? before)?.path ?? CONFIG_PATH;
  const changed = !options.configFile && before !== after && after !== current;
  const fromHead = options.configFrom === 'head';
  const given = await loadConfig(fromHead ? sides.head : sides.tip, options);
  const proposed = changed && !fromHead ? await loadConfig(sides.head, options) : given;
  const settled = {
    adopted: null,
    changed,
    proposed: proposed.config,
    file: proposed.file,
    inBase: false,
    notes: [],
  };

  if (!given.file && !proposed.file && !before) {
    const problems = missingConfig(options);
    return {
      ...settled,
      config: problems.length > 0 ? null : given.config,
      problems,
      inBase: true,
    };
  }
  const { problems } = proposed;
  if (proposed === given) {
    const inBase = !options.configFile && given.file !== after;
    const notes =
      inBase && problems.length > 0
        ? [`${given.file?.path ?? path} is broken on the base branch.`]
        : [];
    return {
      ...settled,
      config: problems.length > 0 ? null : given.config,
      problems,
      inBase,
      notes,
    };
  }
  if (given.problems.length > 0) {
    if (problems.length > 0) return { ...settled, config: null, problems };
    const notes = [
      `${given.file?.path ?? path} is broken on the base branch, so this change's repair of it was used.`,
    ];
    return { ...settled, config: proposed.config, problems, notes };
  }
  if (problems.length > 0) return { ...settled, config: given.config, problems };
  if (given.file) {
    const notes = [`The change to ${path} applies after the merge.`];
    return { ...settled, config: given.config, problems, notes };
  }
  const notes = [`${path} applies to new task lists now, and to existing ones after the merge.`];
  return { ...settled, config: given.config, adopted: proposed.config, problems, notes };
}
