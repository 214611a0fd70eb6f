import type { TextFile, Value } from '../../../model/index.js';
import { lineOf, locateLine, valueAt } from '../../../text/locate.js';
import { indentOf, isStructure } from './lines.js';
import { closingQuote, readPairs, unescapeQuotes, type Pairs } from './pairs.js';
import { standardName } from './standard-fields.js';
import type { ListOrItem, SyntaxProblem } from './tree.js';

/** Adds a line of fields to the item or list that it describes. */
export function addFields(file: TextFile, line: number, listOrItem: ListOrItem): SyntaxProblem[] {
  const pairs = readPairs(file, line, 0);
  if (pairs.fields.length === 0) return [{ kind: 'free-text', ...valueAt(file, line), listOrItem }];
  listOrItem.metadata.push({
    at: locateLine(file, line),
    keys: pairs.fields.map(({ key }) => key),
  });
  return merge(pairs, listOrItem, false);
}

/** Adds the description that opens on a line, and the fields after it, to their item or list. */
export function addDescription(
  file: TextFile,
  line: number,
  lastLine: number,
  listOrItem: ListOrItem,
): { problems: SyntaxProblem[]; endLine: number } {
  const opening = valueAt(file, line);
  const { parts, closing } = readQuotedLines(file, line, lastLine);
  const endLine = line + parts.length - 1;
  const swallowed = parts.flatMap((_, index) =>
    isStructure(lineOf(file, line + index)) ? line + index : [],
  );
  const repeats: SyntaxProblem[] =
    listOrItem.description === null
      ? []
      : [repeat({ text: 'description', at: opening.at }, listOrItem)];
  const result = (problems: SyntaxProblem[]): { problems: SyntaxProblem[]; endLine: number } => ({
    problems: [...repeats, ...problems],
    endLine,
  });
  listOrItem.description = unescapeQuotes(parts.join('\n'));
  listOrItem.metadata.push({ at: opening.at, keys: null });
  if (closing === -1) {
    return result([{ kind: 'unclosed-description', ...opening, listOrItem, swallowed }]);
  }

  const pairs = readPairs(file, endLine, closing + 1);
  const problems = merge(pairs, listOrItem, true);
  if (swallowed.length > 0 && opensText(lineOf(file, endLine).slice(closing + 1), pairs)) {
    return result([{ kind: 'description-swallows-items', ...opening, listOrItem, swallowed }]);
  }
  if (endLine === line) return result(problems);
  // Embridge's parser reports these problems on the description's first line, so tasklint does too.
  const fromOpening = (problem: SyntaxProblem): SyntaxProblem =>
    problem.kind === 'unquoted-comma' || problem.kind === 'repeated-field'
      ? { ...problem, at: { ...problem.at, line, column: opening.at.column } }
      : problem;
  return result(problems.map(fromOpening));
}

/** The quoted part of each line, and the offset of the closing quote in the last one, or -1. */
function readQuotedLines(
  file: TextFile,
  first: number,
  last: number,
): { parts: string[]; closing: number } {
  const parts: string[] = [];
  let closing = -1;
  for (let line = first; line <= last && closing === -1; line++) {
    const text = lineOf(file, line);
    const start = line === first ? indentOf(text) + 1 : 0;
    closing = closingQuote(text, start);
    parts.push(text.slice(start, closing === -1 ? undefined : closing));
  }
  return { parts, closing };
}

/** Whether what follows a quote shows that it was written to open a text, not to close one. */
function opensText(rest: string, { fields }: Pairs): boolean {
  const hasUnmatchedQuote = rest.split('"').length % 2 === 0;
  return /^\s*[^\s,]/.test(rest) && (fields.length === 0 || hasUnmatchedQuote);
}

function merge(
  { fields, problems }: Pairs,
  listOrItem: ListOrItem,
  isDescribed: boolean,
): SyntaxProblem[] {
  const repeats = new Map<string, SyntaxProblem>();
  let keepsDescription = isDescribed;
  for (const field of fields) {
    const describes = standardName(field.key) === 'description';
    const name = describes ? 'description' : field.key;
    // Deleting first keeps the fields in the order of the file.
    const isRepeat =
      listOrItem.fields.delete(field.key) || (describes && listOrItem.description !== null);
    if (isRepeat) repeats.set(name, repeat({ text: name, at: field.at }, listOrItem));
    listOrItem.fields.set(field.key, field);
    if (describes && !keepsDescription) listOrItem.description = field.value.text;
    keepsDescription ||= describes;
  }
  return [...repeats.values(), ...problems.map((problem) => ({ ...problem, listOrItem }))];
}

function repeat(name: Value, listOrItem: ListOrItem): SyntaxProblem {
  return { kind: 'repeated-field', ...name, listOrItem };
}
