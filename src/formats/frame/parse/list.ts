import { extend } from '../../../model/index.js';
import type { TextFile } from '../../../model/index.js';
import { fieldNamed, readHeadline, readLabelled, type Field, type Item } from './item.js';
import type { Cursor, Line } from './lines.js';

/** frame nests tasks three deep. A task below that becomes its parent's sibling. */
const DEEPEST = 2;

/** Reads lists of tasks the way frame does, including where that is not what the author meant. */
export class ListReader {
  /** Runs of lines that lie within a list and are part of no task. */
  readonly stranded: (readonly Line[])[] = [];

  constructor(
    private readonly file: TextFile,
    private readonly cursor: Cursor,
  ) {}

  readList(indent = 0, depth = 0): Item[] {
    const items: Item[] = [];
    let nextMember = 0;
    for (let line = this.cursor.peek(); line && line.indent >= indent; line = this.cursor.peek()) {
      // After a blank line or other text, the list goes on only if another task follows at the
      // list's indent.
      const isGap = !line.isTask || (line.afterBlank && items.length > 0);
      if (isGap && line.at.line > nextMember) {
        const next = this.cursor.nextWithin(indent);
        if (!next?.isTask || next.indent !== indent) break;
        nextMember = next.at.line;
      }
      if (line.isTask) items.push(this.readItem(line, depth));
      else this.readStranded(indent);
    }
    return items;
  }

  /** @param line The task line at the cursor. */
  readItem(line: Line, depth = 0): Item {
    this.cursor.advance();
    const inner = line.indent + 2;
    const fields: Field[] = [];
    for (let field = this.readField(inner); field; field = this.readField(inner))
      fields.push(field);

    const hasStranded = !this.cursor.peek()?.afterBlank && this.readStranded(inner);
    const next = this.cursor.peek();
    const hasChildren = next?.isTask && next.indent === inner && !(hasStranded && next.afterBlank);
    const children = hasChildren && depth < DEEPEST ? this.readList(inner, depth + 1) : [];
    const interrupted = hasStranded || (next !== undefined && isStrandedBelow(next, line));
    return extend(readHeadline(this.file, line), { fields, children, interrupted });
  }

  private readField(indent: number): Field | null {
    const line = this.cursor.peek();
    if (line?.indent !== indent) return null;
    const labelled = readLabelled(this.file, line);
    const name = labelled && fieldNamed(labelled.label.text);
    if (!name) return null;
    this.cursor.advance();
    const hasBlock = name === 'note' && labelled.value.text === '';
    const block = hasBlock ? this.cursor.takeWhile((next) => next.indent >= indent + 2) : [];
    return extend(labelled, { name, line, block });
  }

  private readStranded(indent: number): boolean {
    const run = this.cursor.takeWhile((line) => !line.isTask && line.indent > indent);
    if (run.length > 0) this.stranded.push(run);
    return run.length > 0;
  }
}

function isStrandedBelow(line: Line, task: Line): boolean {
  return !line.isTask && line.indent > task.indent;
}
