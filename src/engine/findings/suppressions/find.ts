import { groupBy, LimitError, LIMITS } from '../../../model/index.js';
import type { Format, Location, Memo, Suppression, TextFile } from '../../../model/index.js';
import { locate } from '../../../text/locate.js';
import { readMarkdown } from '../../../text/markdown/index.js';
import { isMarkdown } from '../../../text/paths.js';

const DIRECTIVE =
  /(<!--|(?<=^|\s)#) *tasklint-(enable|disable(?:-next-line|-line|-file)?)(?=\s|-->|$)(.*?)(?:-->|$)/gs;
/** Telling a comment from code may take a pass over its line. */
const MOST_PER_LINE = 10;

interface Directive {
  readonly kind: string;
  readonly at: Location;
  readonly rules: readonly string[];
  /** The next line below it that holds something other than a directive. */
  readonly nextLine: number;
}

/** The suppression comments of a file. `#` opens one in YAML and TOML, `<!--` in Markdown. */
export function findSuppressions(file: TextFile, format: Format, memo: Memo): Suppression[] {
  if (file.unreadable || !file.text.includes('tasklint-disable')) return [];
  const directives = findDirectives(file, commentTest(file, format, memo));
  const enables = directives.filter(({ kind }) => kind === 'enable');
  const ends = new RangeEnds(enables, file.lines.length);

  return directives
    .toReversed()
    .flatMap(({ kind, at, rules, nextLine }): Suppression[] => {
      if (kind === 'disable-next-line') return [{ at, rules, line: nextLine }];
      if (kind === 'disable-line') return [{ at, rules, line: at.line }];
      if (kind === 'disable-file') return [{ at, rules, line: null }];
      if (kind === 'enable') {
        ends.add(at.line, rules);
        return [];
      }
      const byEnd =
        rules.length > 0 ? groupBy(rules, (rule) => ends.of(rule)) : new Map([[ends.of(), []]]);
      return Array.from(byEnd, ([endLine, own]) =>
        endLine === undefined
          ? { at, rules: own, line: null }
          : { at, rules: own, line: at.line, endLine },
      );
    })
    .reverse();
}

/** Where a `tasklint-disable` ends, as a file is walked from its last line up. */
class RangeEnds {
  private readonly byRule = new Map<string, number>();
  private ofAll: number | undefined;
  private ofAny: number | undefined;

  /**
   * If a file enables a rule anywhere, a final `tasklint-disable` for it covers only the lines
   * below, and not the whole file.
   */
  constructor(enables: readonly Directive[], lastLine: number) {
    for (const { rules } of enables) this.add(lastLine, rules);
  }

  add(line: number, rules: readonly string[]): void {
    this.ofAny = line;
    if (rules.length === 0) this.ofAll = line;
    for (const rule of rules) this.byRule.set(rule, line);
  }

  /**
   * The line at which a range for this rule ends, or undefined if the file never enables it.
   * Without a rule, the next `tasklint-enable` of any kind ends the range.
   */
  of(rule?: string): number | undefined {
    if (rule === undefined) return this.ofAny;
    const own = this.byRule.get(rule);
    return own === undefined ? this.ofAll : Math.min(own, this.ofAll ?? own);
  }
}

function findDirectives(file: TextFile, isComment: CommentTest): Directive[] {
  const directives: Directive[] = [];
  // Formatters put a blank line after a comment, and comments may stand one above another.
  let nextLine = file.lines.length + 1;
  // A file cannot have more findings than this limit, so further suppressions are not read.
  let room: number = LIMITS.findingsPerFile;
  for (let line = file.lines.length; line >= 1 && room >= 0; line--) {
    const text = file.lines[line - 1] ?? '';
    const matches = text.includes('tasklint-') ? [...text.matchAll(DIRECTIVE)] : [];
    let end = text.length;
    for (const match of matches.slice(0, MOST_PER_LINE).reverse()) {
      const [whole, opener = '', kind = '', list = ''] = match;
      if (!isComment(opener, line, match.index)) continue;
      const rules = list.split(' -- ')[0]?.match(/[^\s,]+/g) ?? [];
      room -= Math.max(rules.length, 1);
      const at = locate(file, line, match.index, match.index + whole.length);
      directives.push({ kind, at, rules, nextLine });
      end = match.index;
    }
    if (text.slice(0, end).trim() !== '') nextLine = line;
  }
  return directives.reverse();
}

type CommentTest = (opener: string, line: number, offset: number) => boolean;

/** Tells a comment from the same characters in code or prose. */
function commentTest(file: TextFile, format: Format, memo: Memo): CommentTest {
  if (!isMarkdown(file.path)) return () => true;
  if (format.lineBased) {
    const before = (line: number, offset: number): string =>
      file.lines[line - 1]?.slice(0, offset) ?? '';
    return (opener, line, offset) =>
      opener === '<!--' && before(line, offset).split('`').length % 2 === 1;
  }
  try {
    const { literals, visibleLines } = readMarkdown(file, memo);
    const kinds = new Map<number, string>();
    for (const { kind, line, endLine } of literals) {
      for (let covered = line; covered <= endLine; covered++) kinds.set(covered, kind);
    }
    return (opener, line, offset) => {
      const kind = kinds.get(line);
      if (opener === '#') return kind === 'front-matter';
      const isCode = kind === 'fence' || kind === 'indented-code';
      // Comments are blanked out of `visibleLines`, and inline code is not.
      return !isCode && visibleLines[line - 1]?.[offset] !== '<';
    };
  } catch (thrown) {
    if (!(thrown instanceof LimitError)) throw thrown;
    return () => false;
  }
}
