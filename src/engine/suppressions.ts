import { LimitError, LIMITS } from '../model/index.js';
import type {
  ParserProblem,
  Format,
  Location,
  Memo,
  Rule,
  Suppression,
  TextFile,
} from '../model/index.js';
import { locate } from '../text/locate.js';
import { readMarkdown } from '../text/markdown/index.js';
import { isMarkdown } from '../text/paths.js';
import { unknownRule } from './catalogue.js';

/** Each suggestion looks at every rule. */
const MOST_SUGGESTIONS = 50;
const DIRECTIVE = /(<!--|(?<=^|\s)#) *tasklint-disable(-next-line|-line|-file)?(?=\s|-->|$)/;

/** The suppression comments of a file. `#` opens one in YAML and TOML, `<!--` in Markdown. */
export function findSuppressions(file: TextFile, format: Format, memo: Memo): Suppression[] {
  if (file.unreadable || !file.text.includes('tasklint-disable')) return [];
  const isComment = commentTest(file, format, memo);
  const suppressions: Suppression[] = [];
  // Formatters put a blank line after a comment, and comments may stand one above another.
  let nextContent = file.lines.length + 1;
  // No file may have more findings than the limit, so there is no use in silencing more.
  let room: number = LIMITS.findingsPerFile;
  for (let line = file.lines.length; line >= 1 && room >= 0; line--) {
    const text = file.lines[line - 1] ?? '';
    const match = DIRECTIVE.exec(text);
    const isDirective = match !== null && isComment(match[1] ?? '', line, match.index);
    if (isDirective) {
      const [list = ''] = text.slice(match.index + match[0].length).split('-->');
      const end = match.index + match[0].length + list.length + (match[1] === '#' ? 0 : 3);
      const rules = list.split(' -- ')[0]?.match(/[^\s,]+/g) ?? [];
      room -= Math.max(rules.length, 1);
      suppressions.push({
        at: locate(file, line, match.index, Math.min(end, text.length)),
        rules,
        line: match[2] === '-next-line' ? nextContent : match[2] === '-line' ? line : null,
      });
    }
    if ((isDirective ? text.slice(0, match.index) : text).trim() !== '') nextContent = line;
  }
  return suppressions.reverse();
}

type CommentTest = (opener: string, line: number, offset: number) => boolean;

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
    return (opener, line, offset) =>
      opener === '#'
        ? kinds.get(line) === 'front-matter'
        : kinds.get(line) !== 'fence' && visibleLines[line - 1]?.[offset] !== '<';
  } catch (thrown) {
    if (!(thrown instanceof LimitError)) throw thrown;
    return () => false;
  }
}

function canBeSilenced(rule: string): boolean {
  return rule !== 'file-unreadable' && !rule.startsWith('policy/');
}

/** Tells whether one of these suppressions covers a finding. */
export function silencer(
  suppressions: readonly Suppression[],
): (rule: string, at: Location) => boolean {
  const key = (path: string, line: number | null, rule: string): string =>
    `${path}\0${line ?? ''}\0${rule}`;
  const covered = new Set(
    suppressions.flatMap(({ at, line, rules }) =>
      (rules.length > 0 ? rules : ['']).map((rule) => key(at.path, line, rule)),
    ),
  );
  return (rule, at) =>
    covered.size > 0 &&
    canBeSilenced(rule) &&
    [at.line, null].some((line) => [rule, ''].some((id) => covered.has(key(at.path, line, id))));
}

/** A warning for each rule that a suppression names in vain. */
export function suppressionProblems(
  suppressions: readonly Suppression[],
  known: readonly Rule[],
): ParserProblem[] {
  const ids = new Set(known.map(({ id }) => id));
  let suggestions = 0;
  return suppressions.flatMap(({ at, rules }) =>
    rules.flatMap((rule): ParserProblem[] => {
      if (ids.has(rule) && canBeSilenced(rule)) return [];
      const message = ids.has(rule)
        ? `A comment cannot silence ${rule}. Remove it from the comment.`
        : unknownRule(rule, suggestions++ < MOST_SUGGESTIONS ? known : []);
      return [{ rule: 'config-invalid', at, value: rule, severity: 'warning', message }];
    }),
  );
}
