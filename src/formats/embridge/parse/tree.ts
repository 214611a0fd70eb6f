import type { Location, Value } from '../../../model/index.js';

export interface Field {
  /** As written. */
  readonly key: string;
  readonly value: Value;
  readonly quoted: boolean;
  /** From the key to the end of the value. */
  readonly at: Location;
}

/** An item or a list: what the metadata lines below it describe. */
export interface ListOrItem {
  readonly title: string | null;
  readonly at: Location;
  /** The last field of each spelling, in the order of the file. */
  readonly fields: Map<string, Field>;
  description: string | null;
  /** Its metadata lines. A description counts as one, however long it is. */
  readonly metadata: { readonly at: Location; readonly keys: readonly string[] | null }[];
}

export interface Comment {
  readonly line: number;
  readonly replyDepth: number;
  readonly author: string | null;
  readonly timestamp: string | null;
  text: string;
}

export interface Item extends ListOrItem {
  readonly title: string;
  /** Everything after the marker and a valid checkbox, leading spaces included. */
  readonly content: Value;
  readonly indent: number;
  /** With its space, as in `- ` or `10. `. Empty for a bare line. */
  readonly marker: string;
  readonly checkbox: (Value & { readonly checked: boolean }) | null;
  readonly list: List;
  readonly parent: Item | null;
  readonly comments: Comment[];
}

export interface List extends ListOrItem {
  readonly preamble: string[];
  /** At every depth, each after its parent. */
  readonly items: Item[];
}

export type SyntaxProblemKind =
  | 'description-swallows-items'
  | 'dropped-line'
  | 'free-text'
  | 'invalid-marker'
  | 'misplaced-document-metadata'
  | 'orphan-comment'
  | 'repeated-field'
  | 'section-text'
  | 'stray-metadata'
  | 'text-after-quote'
  | 'unclosed-description'
  | 'unclosed-quote'
  | 'unquoted-comma'
  | 'unsupported-marker';

/** Text that is dropped, or not read as it was meant. The rule of its kind gives it a message. */
export interface SyntaxProblem extends Value {
  readonly kind: SyntaxProblemKind;
  /** The item or list that it is written under. */
  readonly listOrItem: ListOrItem | null;
  /** The field that it is in, or follows. */
  readonly field?: Field;
  /** For a description that is not closed where it should be: the lines of the items and headings that it takes in. */
  readonly swallowed?: readonly number[];
}

export interface LineRange {
  readonly line: number;
  readonly endLine: number;
}

export interface Body {
  readonly lists: readonly List[];
  readonly problems: readonly SyntaxProblem[];
  /** The lines that continue a description. */
  readonly quotedLines: ReadonlySet<number>;
}

const ATTACHMENT = /^!?\[(?:\\.|[^\]\\])*\]\((?:\\.|[^)\\])+\)$/;

export function isAttachment(item: Item): boolean {
  return ATTACHMENT.test(item.title);
}

/** An address alone on a line reads as a pair whose key is its scheme. */
export function isBareUrl({ key, value }: Field): boolean {
  return /^https?$/i.test(key) && value.text.startsWith('//');
}
