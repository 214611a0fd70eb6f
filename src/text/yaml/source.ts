import { partitionPoint, type Location, type TextFile } from '../../model/index.js';
import { lineOf, locate, locateLine } from '../locate.js';

/** Lines of a file as the YAML parser gets them, perhaps repaired. It maps offsets back to the file. */
export class YamlSource {
  readonly text: string;
  private readonly lineStarts: number[] = [];

  constructor(
    readonly file: TextFile,
    readonly firstLine: number,
    readonly lines: readonly string[],
  ) {
    this.text = `${lines.join('\n')}\n`;
    let offset = 0;
    for (const line of lines) {
      this.lineStarts.push(offset);
      offset += line.length + 1;
    }
  }

  withLines(lines: readonly string[]): YamlSource {
    return new YamlSource(this.file, this.firstLine, lines);
  }

  lineAt(offset: number): number {
    return this.firstLine + this.indexAt(offset);
  }

  /** The place of a range of `text`, cut at the end of its first line. */
  locate(start: number, end: number): Location {
    const index = this.indexAt(start);
    const line = this.firstLine + index;
    const parsed = this.lines[index] ?? '';
    const lineStart = this.lineStarts[index] ?? 0;
    const from = Math.min(start - lineStart, parsed.length);
    const to = Math.max(from, Math.min(end - lineStart, parsed.trimEnd().length));
    const original = lineOf(this.file, line);
    if (original === parsed && line <= this.file.lines.length)
      return locate(this.file, line, from, to);

    const moved = original.lastIndexOf(parsed.slice(from, to), from);
    if (moved === -1 || from === to) return locateLine(this.file, line);
    return locate(this.file, line, moved, moved + to - from);
  }

  private indexAt(offset: number): number {
    return Math.max(partitionPoint(this.lineStarts, (start) => start <= offset) - 1, 0);
  }
}
