// A simple format is data: where its files are, their shape, and the rules that apply.
import { UsageError } from '../../model/index.js';
import type { Format, FormatRules, FormatStarter, RuleLevels } from '../../model/index.js';
import { textOfLines } from '../../text/wording.js';
import { findFiles, placeOf, type Place } from './places.js';
import type { Shape } from './shapes.js';

export { featureOfFile, type Place } from './places.js';
export { boxes, frontMatter, sections, table } from './shapes.js';

/** The file that `init` writes. */
export interface Sample {
  readonly path: string;
  readonly lines: readonly string[];
}

export interface Declaration extends Omit<Format, 'recognise' | 'load'> {
  /** Where its files are. The first place that takes a path decides. */
  readonly places: readonly Place[];
  readonly shape: Shape;
  /** Laid over the defaults of its shape. */
  readonly sharedRules?: RuleLevels;
  /** Code for what is its own: further rules, or the level of a single problem. */
  readonly rules?: Partial<FormatRules> | (() => Promise<Partial<FormatRules>>);
  /** A sample, or code where the starter takes options. */
  readonly starter: Sample | (() => Promise<FormatStarter>);
}

export function declareFormat(declaration: Declaration): Format {
  const { places, shape, sharedRules, rules, starter, ...about } = declaration;
  return {
    ...about,
    async recognise(tree, search) {
      const files = await findFiles(tree, search, places, shape.isFilePerTask);
      return files.length === 0 ? [] : shape.plan(files, tree, search);
    },
    load: {
      ...shape.load,
      async rules() {
        const usual = await shape.load.rules();
        const own = typeof rules === 'function' ? await rules() : rules;
        return {
          ...usual,
          ...own,
          rules: [...usual.rules, ...(own?.rules ?? [])],
          sharedRules: { ...usual.sharedRules, ...sharedRules },
          levelOf: (...about) => own?.levelOf?.(...about) ?? usual.levelOf?.(...about),
        };
      },
      starter: 'lines' in starter ? () => Promise.resolve(starterOf(starter, places)) : starter,
    },
  };
}

function starterOf(sample: Sample, places: readonly Place[]): FormatStarter {
  return {
    starter({ path = sample.path, prefix }) {
      if (prefix !== undefined) {
        throw new UsageError('--prefix does not apply to this format. Leave it out.');
      }
      if (placeOf(path, places)) return { [path]: textOfLines(sample.lines) };
      throw new UsageError(
        `This format is not recognised at ${path}. Give a path such as ${sample.path}.`,
      );
    },
  };
}
