import { eastAsianWidth } from 'get-east-asian-width';

/** Anything but ASCII, accented Latin letters, dashes, quotes, the ellipsis and arrows. */
const WIDE_OR_JOINING = /[^ -~\u00c0-\u024f\u2010-\u2027\u2190-\u21ff]/;

const JOINING = /[\p{M}\p{Cf}\p{Emoji_Presentation}\u1100-\u11ff]/u;

const COLOURS = { error: 31, warning: 33, notice: 36, success: 32, bold: 1, dim: 2 } as const;

export type Paint = (colour: keyof typeof COLOURS, text: string) => string;

export function painter(colour: boolean): Paint {
  return (name, text) => (colour ? `\x1b[${COLOURS[name]}m${text}\x1b[0m` : text);
}

/** How many cells of a terminal the text fills. */
export function widthOf(text: string): number {
  if (!WIDE_OR_JOINING.test(text)) return text.length;
  let width = 0;
  // Segmenting is slow, and is needed only where several code points can make one character.
  if (!JOINING.test(text)) {
    for (const character of text) width += eastAsianWidth(character.codePointAt(0) ?? 0);
    return width;
  }
  for (const { segment } of new Intl.Segmenter().segment(text)) {
    if (/^[\p{M}\p{Cf}]+$/u.test(segment)) continue;
    const isEmoji = /\p{Emoji_Presentation}|\ufe0f/u.test(segment);
    width += isEmoji ? 2 : eastAsianWidth(segment.codePointAt(0) ?? 0);
  }
  return width;
}

/** Puts a blank line between blocks of lines, and leaves out the empty blocks. */
export function joinBlocks(blocks: readonly (readonly string[])[]): string {
  return blocks.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n');
}
