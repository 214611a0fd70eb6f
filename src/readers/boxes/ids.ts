import type { Value } from '../../model/index.js';
import type { Box } from './line.js';

const OPENING = String.raw`(?:[*_\`]|\\?\[){0,3}`;
const CLOSING = String.raw`(?:[*_\`]|\\?\]){0,3}\\?[:.)]?(?:\\?[*_]){0,2}(?:~~)?`;
const SEPARATOR = String.raw`\s+(?:[-–—·:] )?|：\s*|$`;

export interface LeadingId extends Value {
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
 * in brackets or struck through. A link that starts with one is no id.
 */
export function idReader(shape: RegExp): (item: Labelled) => LeadingId | null {
  const pattern = new RegExp(
    `^(?<strike>(?:~~)?)(?<opening>${OPENING})(?<text>${shape.source})(?<suffix>${CLOSING})(?:${SEPARATOR})`,
  );
  return ({ box, paragraph }) => {
    const match = pattern.exec(paragraph);
    if (!match?.groups) return null;
    const { strike = '', opening = '', text = '', suffix = '' } = match.groups;
    const column = box.content.at.column + strike.length + opening.length;
    // Marks that do not close with the id belong to the title: `**T001 Log in**`.
    const carried = /[*_`\]]/.test(suffix) ? '' : opening;
    return {
      text,
      at: { ...box.content.at, column, endColumn: column + text.length },
      suffix,
      rest: carried + paragraph.slice(match[0].length),
    };
  };
}
