import type { Value } from '../../model/index.js';
import type { Box } from './line.js';

/** Symbols before an id that repeat what the box says, as in `- [x] ✅ T001`. */
const SYMBOLS = String.raw`(?:[\p{So}\p{Extended_Pictographic}]\ufe0f? ?){0,3}`;
const OPENING = String.raw`(?:[*_\x60]|\\?\[){0,3}`;
const CLOSING = String.raw`(?:[*_\x60]|\\?\]){0,3}\\?[:.)]?(?:\\?[*_]){0,2}(?:~~)?`;
const SEPARATOR = String.raw`\s+(?:[-–—·:] )?|：\s*|$`;

export interface LeadingId extends Value {
  /** The text before the id that the format allows, such as a tag. */
  readonly lead: string;
  readonly struck: boolean;
  /** What stands between it and the title, such as `:**`. */
  readonly suffix: string;
  /** The item's text without it. */
  readonly rest: string;
}

/** What an id is read from: a box, and the paragraph that follows it. */
export interface Labelled {
  readonly box: Box;
  readonly paragraph: string;
}

/**
 * Builds a reader for ids of one shape, as the first word of an item. The id may be bold, code,
 * in brackets, struck through or after a symbol. A link that starts with one is no id.
 * @param lead What else may come first.
 */
export function idReader(shape: RegExp, lead = /(?:)/): (item: Labelled) => LeadingId | null {
  const start = `${SYMBOLS}(?<lead>(?:${lead.source})??)(?<strike>(?:~~)?)(?<opening>${OPENING})`;
  const pattern = new RegExp(
    `^(?<start>${start})(?<text>${shape.source})(?<suffix>${CLOSING})(?:${SEPARATOR})`,
    'u',
  );
  return ({ box, paragraph }) => {
    const match = pattern.exec(paragraph);
    if (!match?.groups) return null;
    const { start = '', lead = '', strike, opening = '', text = '', suffix = '' } = match.groups;
    const column = box.content.at.column + start.length;
    // Marks that do not close with the id belong to the title: `**T001 Log in**`.
    const carried = /[*_`\]]/.test(suffix) ? '' : opening;
    return {
      text,
      at: { ...box.content.at, column, endColumn: column + text.length },
      lead,
      struck: strike === '~~',
      suffix,
      rest: carried + paragraph.slice(match[0].length),
    };
  };
}
