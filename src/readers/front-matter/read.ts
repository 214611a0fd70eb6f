import type { ParserProblem, TextFile } from '../../model/index.js';
import { locateLine } from '../../text/locate.js';
import { limitProblem } from '../../text/text-file.js';
import { readYaml, type YamlMap } from '../../text/yaml/index.js';
import { intendedFrontMatter, opensFrontMatter } from './raw.js';

export interface FrontMatterOptions {
  /** Whether a line ends the front matter. By default, one that starts with `---`. */
  readonly closes?: (line: string) => boolean;
  /** Front matter that is never closed runs to the end of the file. */
  readonly mayStayOpen?: boolean;
  /** Rewrites a line before it is parsed, as the format's own tool does. */
  readonly repair?: (line: string) => string;
}

export type FrontMatter =
  | { readonly map: YamlMap; readonly closingLine: number; readonly problem?: undefined }
  | { readonly map?: undefined; readonly problem: ParserProblem };

/** Never throws: a failure is a `front-matter-invalid` problem, or past a limit `file-unreadable`. */
export function readFrontMatter(file: TextFile, options: FrontMatterOptions = {}): FrontMatter {
  const { closes = (line: string): boolean => line.startsWith('---'), repair } = options;
  const invalid = (value: string, message: string): FrontMatter => ({
    problem: { rule: 'front-matter-invalid', at: locateLine(file, 1), value, message },
  });
  if (!opensFrontMatter(file)) {
    return invalid('missing', describeMissing(file));
  }
  const closingIndex = file.lines.findIndex((line, index) => index > 0 && closes(line));
  if (closingIndex === -1 && !options.mayStayOpen) {
    return invalid('unclosed', 'The front matter is never closed. End it with a "---" line.');
  }
  const lastLine = closingIndex === -1 ? file.lines.length : closingIndex;

  try {
    const { root, error } = readYaml(file, { firstLine: 2, lastLine, repair });
    if (error) {
      const message = `The front matter is not valid YAML. ${error.reason}`;
      return { problem: { rule: 'front-matter-invalid', at: error.at, fix: error.fix, message } };
    }
    if (root?.kind !== 'map') {
      return invalid(
        'shape',
        'The front matter holds no fields. Write them as "key: value" lines.',
      );
    }
    return { map: root, closingLine: Math.min(lastLine + 1, file.lines.length) };
  } catch (thrown) {
    return { problem: limitProblem(thrown) };
  }
}

function describeMissing(file: TextFile): string {
  // mdformat writes "---" as 70 underscores, and reformats the YAML below it as Markdown.
  if (file.lines[0] === '_'.repeat(70)) {
    return 'The file has no front matter: mdformat seems to have rewritten it. Restore the file, and install mdformat-frontmatter.';
  }
  const opening = intendedFrontMatter(file).split('\n').slice(0, -1).indexOf('---') + 1;
  return opening > 1
    ? `The front matter starts on line ${opening}, and is read only on line 1. Move or delete what is above it.`
    : 'The file has no front matter. Start it with "---" on line 1.';
}
