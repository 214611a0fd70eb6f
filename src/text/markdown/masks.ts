import type { Hidden } from './inline.js';

/** The part of a line that follows its quote and list markers. `start` is its offset. */
export interface Segment {
  readonly line: number;
  readonly start: number;
  readonly text: string;
}

/**
 * Copies of a file's lines in which code and comments are turned to spaces, so that other text
 * keeps its position.
 */
export class Masks {
  readonly visibleLines: string[];
  readonly proseLines: string[];

  constructor(lines: readonly string[]) {
    this.visibleLines = [...lines];
    this.proseLines = [...lines];
  }

  hideLines(first: number, last: number): void {
    for (let index = first - 1; index < last; index++) {
      const spaces = ' '.repeat(this.visibleLines[index]?.length ?? 0);
      this.visibleLines[index] = spaces;
      this.proseLines[index] = spaces;
    }
  }

  /** Hides what is between each pair of backticks, in a line where nothing else can affect them. */
  hidePairedCode({ line, start, text }: Segment): void {
    let masked = this.proseLines[line - 1]?.slice(0, start) ?? '';
    let end = 0;
    for (let opening = text.indexOf('`'); opening !== -1; opening = text.indexOf('`', end)) {
      const closing = text.indexOf('`', opening + 1);
      if (closing === -1) break;
      masked += text.slice(end, opening) + ' '.repeat(closing + 1 - opening);
      end = closing + 1;
    }
    this.proseLines[line - 1] = masked + text.slice(end);
  }

  /** @param hidden In order, with offsets into the segments as joined by line ends. */
  hideRanges(segments: readonly Segment[], text: string, hidden: readonly Hidden[]): void {
    const comments = hidden.filter(({ kind }) => kind === 'comment');
    overwrite(this.proseLines, segments, text, hidden);
    overwrite(this.visibleLines, segments, text, comments);
  }
}

function overwrite(
  lines: string[],
  segments: readonly Segment[],
  text: string,
  hidden: readonly Hidden[],
): void {
  if (hidden.length === 0) return;
  let masked = '';
  for (const { start, end } of hidden) {
    masked += text.slice(masked.length, start) + ' '.repeat(end - start);
  }
  masked += text.slice(masked.length);
  let offset = 0;
  for (const { line, start, text } of segments) {
    const whole = lines[line - 1] ?? '';
    const part = masked.slice(offset, offset + text.length);
    lines[line - 1] = whole.slice(0, start) + part + whole.slice(start + text.length);
    offset += text.length + 1;
  }
}
