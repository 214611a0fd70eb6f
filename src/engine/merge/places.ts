import { diffArrays } from 'diff';
import { tasksByKey } from '../../model/index.js';
import type { Board, Location, Problem, Task, TextFile } from '../../model/index.js';
import { locateLine } from '../../text/locate.js';
import type { MergedFiles } from './board.js';

/** Finds places in the head for problems of the merged board, since only the head can be annotated. */
export class HeadPlaces {
  private readonly files: ReadonlyMap<string, TextFile>;
  private readonly tasks: ReadonlyMap<string, Task>;
  private readonly lineMaps = new Map<string, ReadonlyMap<number, number>>();

  constructor(
    head: Board,
    private readonly merged: MergedFiles,
  ) {
    this.tasks = tasksByKey(head.tasks);
    this.files = new Map(head.files.map(({ file }) => [file.path, file]));
  }

  /** The same text in the head. Undefined if it comes from the base branch. */
  exact(at: Location): Location | undefined {
    const line = this.headLines(at.path).get(at.line);
    return line === undefined ? undefined : { ...at, line, endLine: line + at.endLine - at.line };
  }

  /** The head's version of the problem's task, or else the top of a file. */
  nearest({ at, task }: Problem, fallback: TextFile): Location {
    const own = this.tasks.get(task?.key ?? '');
    return own?.id?.at ?? own?.at ?? locateLine(this.files.get(at.path) ?? fallback, 1);
  }

  /** The head's number for each line of a merged file that the head has too. */
  private headLines(path: string): ReadonlyMap<number, number> {
    const known = this.lineMaps.get(path);
    if (known) return known;
    const lines = new Map<number, number>();
    const [head, merged] = [this.files.get(path), this.merged.get(path)];
    let [inHead, inMerged] = [1, 1];
    for (const { added, removed, count } of head && merged
      ? diffArrays([...head.lines], [...merged.lines])
      : []) {
      if (!added && !removed) for (let n = 0; n < count; n++) lines.set(inMerged + n, inHead + n);
      if (!added) inHead += count;
      if (!removed) inMerged += count;
    }
    this.lineMaps.set(path, lines);
    return lines;
  }
}
