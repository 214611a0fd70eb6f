import { LIMITS, taskCountError, type Location, type TextFile } from '../../../model/index.js';

/** A line that is not blank. */
export interface Line {
  /** Without the white space at its end, and with `-` for a formatter's `*` bullet. */
  readonly text: string;
  /** Counts spaces only, as frame does: a line that starts with a tab has none. */
  readonly indent: number;
  readonly afterBlank: boolean;
  readonly isTask: boolean;
  readonly at: Location;
}

/** A formatter may have escaped any part of the box. */
const TASK_LINE = /^ *- \\?\[\\?[\0-\x7f]\\?\]/;
const STAR_BULLET = /^( *)\* /;
/**
 * Only bullets near the margin count: a deeper one may be code in a note, which a formatter leaves
 * alone.
 */
const DASH_BULLET = /^ {0,3}- /m;
const STAR_FIELD_OR_ESCAPED_BOX = /^ +\* (?:added|resolved|dep|ref|spec|note):|^ *\* \\\[/im;

/**
 * remark turns every bullet into `*`, those of fields too, and such a file is read as it was meant.
 * A `*` that was typed on a task's line alone is left to `frame/malformed-task`, which can fix it.
 */
function withDashBullets({ text, lines }: TextFile): readonly string[] {
  if (DASH_BULLET.test(text) || !STAR_FIELD_OR_ESCAPED_BOX.test(text)) return lines;
  return lines.map((line) => line.replace(STAR_BULLET, '$1- '));
}

/** Throws `LimitError` if the file has too many task lines. */
export function checkTaskLimit(file: TextFile): void {
  let tasks = 0;
  const last = withDashBullets(file).findIndex(
    (text) => TASK_LINE.test(text) && ++tasks > LIMITS.tasksPerFile,
  );
  if (last !== -1) throw taskCountError(file.path, last + 1);
}

export function linesOf(file: TextFile): Line[] {
  const { path } = file;
  const result: Line[] = [];
  let afterBlank = false;
  for (const [index, written] of withDashBullets(file).entries()) {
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

  /** The next line whose indent is at most `indent`. */
  nextWithin(indent: number): Line | undefined {
    let position = this.position;
    while ((this.lines[position]?.indent ?? 0) > indent) position++;
    return this.lines[position];
  }
}
