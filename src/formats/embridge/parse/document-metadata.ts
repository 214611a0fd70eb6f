import type { TextFile, Value } from '../../../model/index.js';
import { lineOf, valueAt } from '../../../text/locate.js';
import { certainMatch } from '../../../text/nearest.js';
import { boundaryComments, innerComments, type HtmlComment } from './html-comments.js';
import { indentOf } from './lines.js';
import type { LineRange } from './tree.js';

const KEYS = ['title', 'sync', 'uuid', 'format', 'lists', 'fields', 'syntax'] as const;
const ENTRY = new RegExp(`^(${KEYS.join('|')}|embridge)\\s*:`, 'i');
const SHORT_TAG = /^embridge\s+v\d+\.\d+\.\d+\s*(?:,|$)/i;
const MODES = ['marker', 'blank-lines'] as const;

export type Mode = (typeof MODES)[number];
type Entries = Partial<Record<(typeof KEYS)[number], Value>>;

/** A comment that holds document metadata. */
export interface MetadataComment extends HtmlComment {
  readonly entries: Readonly<Entries>;
  /** The comment only names the format, and has no other keys. */
  readonly isTag: boolean;
}

/** What a file's comments say about it. This is read before the body, as it selects the mode. */
export interface DocumentSettings {
  readonly body: LineRange;
  /** The one comment whose metadata applies. Embridge never merges several. */
  readonly metadata: MetadataComment | null;
  /** Comments that declare Embridge where its tools do not look. */
  readonly misplaced: readonly MetadataComment[];
  /** Some comment, wherever it is, says that the file is Embridge. */
  readonly declared: boolean;
  /** The text that names Embridge and its version. */
  readonly format: Value | null;
  readonly mode: Mode;
}

export function readSettings(file: TextFile): DocumentSettings {
  const { comments, body } = boundaryComments(file);
  const read = (comment: HtmlComment): MetadataComment | [] => readComment(file, comment) ?? [];
  const candidates = comments.flatMap(read);
  const metadata = candidates.findLast(({ isTag }) => !isTag) ?? candidates.at(-1) ?? null;
  const misplaced = innerComments(file, body).flatMap(read).filter(declares);
  const byRank = [...(metadata ? [metadata] : []), ...candidates.toReversed(), ...misplaced];
  // A mode is honoured even in a misplaced comment. Otherwise every item without a marker would get
  // a finding.
  const syntax = metadata?.entries.syntax ?? misplaced.at(-1)?.entries.syntax;
  return {
    body,
    metadata,
    misplaced,
    declared: byRank.some(declares),
    format: byRank.find(namesEmbridge)?.entries.format ?? null,
    mode: (syntax && meantMode(syntax.text)) ?? 'marker',
  };
}

/** The mode that Embridge's tools find in a `syntax:` value. */
export function selectedMode(syntax: string): Mode | undefined {
  const written = /(?:^|,)\s*mode\s*:([^,]*)/.exec(syntax)?.[1]?.trim();
  return MODES.find((mode) => mode === written);
}

/** The mode that a `syntax:` value can only have meant, even if it is misspelt. */
export function meantMode(syntax: string): Mode | undefined {
  const meant = selectedMode(syntax) ?? certainMatch(syntax.replace(/^mode\s*:/i, ''), MODES);
  return MODES.find((mode) => mode === meant);
}

/** The keys that a `fields:` line announces. */
export function customKeys(metadata: MetadataComment | null): string[] {
  const keys = metadata?.entries.fields?.text.split(',') ?? [];
  return keys.map((key) => key.trim()).filter((key) => key !== '');
}

function namesEmbridge({ entries }: MetadataComment): boolean {
  return /^embridge/i.test(entries.format?.text ?? '');
}

function declares(comment: MetadataComment): boolean {
  const syntax = comment.entries.syntax?.text ?? '';
  return namesEmbridge(comment) || (/mode\s*:/i.test(syntax) && meantMode(syntax) !== undefined);
}

function readComment(file: TextFile, comment: HtmlComment): MetadataComment | null {
  const lines = contentOf(file, comment).filter(({ text }) => text !== '');
  const only = lines.length === 1 ? lines[0] : undefined;
  if (only && SHORT_TAG.test(only.text)) {
    return { ...comment, entries: { format: only }, isTag: true };
  }
  const entries: Entries = {};
  for (const { text, at } of lines) {
    const [opening = '', written] = ENTRY.exec(text) ?? [];
    if (written === undefined) continue;
    const value = valueAt(file, at.line, at.column - 1 + opening.length, at.endColumn - 1);
    const key = KEYS.find((known) => known === written.toLowerCase());
    if (key) entries[key] = value;
    else entries.format = { text: `embridge:${value.text}`, at };
  }
  if (Object.keys(entries).length === 0) return null;
  return { ...comment, entries, isTag: /^format/i.test(only?.text ?? '') };
}

function contentOf(file: TextFile, { line, endLine, closed }: HtmlComment): Value[] {
  if (closed && line === endLine) {
    const text = lineOf(file, line).trimEnd();
    return [valueAt(file, line, indentOf(text) + '<!--'.length, text.length - '-->'.length)];
  }
  const length = endLine - line - (closed ? 1 : 0);
  return Array.from({ length }, (_, index) => valueAt(file, line + 1 + index));
}
