import { LIMITS, taskCountError, type Location, type TextFile } from '../../../model/index.js';

/** A line that is not blank. */
export interface Line {
  /** Without the white space at its end. */
  readonly text: string;
  /** Counts spaces only, as frame does: a line that starts with a tab has none. */
  readonly indent: number;
  readonly afterBlank: boolean;
  readonly isTask: boolean;
  readonly at: Location;
}

const TASK_LINE = /^ *- \[[\0-\x7f]\]/;

/** Throws `LimitError` if the file has too many task lines. */
export function boundTasks({ path, lines }: TextFile): void {
  let tasks = 0;
  const last = lines.findIndex((text) => TASK_LINE.test(text) && ++tasks > LIMITS.tasksPerFile);
  if (last !== -1) throw taskCountError(path, last + 1);
}

export function linesOf({ path, lines }: TextFile): Line[] {
  const result: Line[] = [];
  let afterBlank = false;
  for (const [index, written] of lines.entries()) {
    const text = written.trimEnd();
    if (text !== '') {
      const line = index + 1;
      const column = text.length - text.trimStart().length + 1;
      const at = { path, line, column, endLine: line, endColumn: text.length + 1 };
      const indent = text.search(/[^ ]/);
      result.push({ text, indent, afterBlank, isTask: TASK_LINE.test(text), at });
    }
    afterBlank = text === '';
  }
  return result;
}

export class Cursor {
  private position = 0;

  constructor(private readonly lines: readonly Line[]) {}

  peek(): Line | undefined {
    return this.lines[this.position];
  }

  advance(): void {
    this.position++;
  }

  takeWhile(test: (line: Line) => boolean): Line[] {
    const start = this.position;
    for (let line = this.peek(); line && test(line); line = this.peek()) this.advance();
    return this.lines.slice(start, this.position);
  }

  /** The first line from here on that is indented no further than this. */
  nextWithin(indent: number): Line | undefined {
    let position = this.position;
    while ((this.lines[position]?.indent ?? 0) > indent) position++;
    return this.lines[position];
  }
}
