import type { TextFile, Value } from '../../../model/index.js';
import { lineOf, locateLine, valueAt } from '../../../text/locate.js';
import { indentOf, isStructure } from './lines.js';
import { closingQuote, readPairs, unescapeQuotes, type Pairs } from './pairs.js';
import { standardName } from './standard-fields.js';
import type { Holder, Slip } from './tree.js';

/** Adds a line of fields to its holder. */
export function addFields(file: TextFile, line: number, holder: Holder): Slip[] {
  const pairs = readPairs(file, line, 0);
  if (pairs.fields.length === 0) return [{ kind: 'free-text', ...valueAt(file, line), holder }];
  holder.metadata.push({ at: locateLine(file, line), keys: pairs.fields.map(({ key }) => key) });
  return merge(pairs, holder, false);
}

/** Adds the description that opens on a line, and the fields after it, to their holder. */
export function addDescription(
  file: TextFile,
  line: number,
  lastLine: number,
  holder: Holder,
): { slips: Slip[]; endLine: number } {
  const opening = valueAt(file, line);
  const { parts, closing } = readQuotedLines(file, line, lastLine);
  const endLine = line + parts.length - 1;
  const swallowed = parts.flatMap((_, index) =>
    isStructure(lineOf(file, line + index)) ? line + index : [],
  );
  const repeats: Slip[] =
    holder.description === null ? [] : [repeat({ text: 'description', at: opening.at }, holder)];
  const result = (slips: Slip[]): { slips: Slip[]; endLine: number } => ({
    slips: [...repeats, ...slips],
    endLine,
  });
  holder.description = unescapeQuotes(parts.join('\n'));
  holder.metadata.push({ at: opening.at, keys: null });
  if (closing === -1) {
    return result([{ kind: 'unclosed-description', ...opening, holder, swallowed }]);
  }

  const pairs = readPairs(file, endLine, closing + 1);
  const slips = merge(pairs, holder, true);
  if (swallowed.length > 0 && opensText(lineOf(file, endLine).slice(closing + 1), pairs)) {
    return result([{ kind: 'description-swallows-items', ...opening, holder, swallowed }]);
  }
  if (endLine === line) return result(slips);
  // Embridge's parser gives these the line on which the description opens.
  const fromOpening = (slip: Slip): Slip =>
    slip.kind === 'unquoted-comma' || slip.kind === 'repeated-field'
      ? { ...slip, at: { ...slip.at, line, column: opening.at.column } }
      : slip;
  return result(slips.map(fromOpening));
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

function merge({ fields, slips }: Pairs, holder: Holder, isDescribed: boolean): Slip[] {
  const repeats = new Map<string, Slip>();
  let keepsDescription = isDescribed;
  for (const field of fields) {
    const describes = standardName(field.key) === 'description';
    const name = describes ? 'description' : field.key;
    // Deleting first keeps the fields in the order of the file.
    const isRepeat = holder.fields.delete(field.key) || (describes && holder.description !== null);
    if (isRepeat) repeats.set(name, repeat({ text: name, at: field.at }, holder));
    holder.fields.set(field.key, field);
    if (describes && !keepsDescription) holder.description = field.value.text;
    keepsDescription ||= describes;
  }
  return [...repeats.values(), ...slips.map((slip) => ({ ...slip, holder }))];
}

function repeat(name: Value, holder: Holder): Slip {
  return { kind: 'repeated-field', ...name, holder };
}
