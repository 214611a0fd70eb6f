import { diffArrays } from 'diff';
import type { Location, Problem, Task, TextFile } from '../../model/index.js';
import { locateLine } from '../../text/locate.js';

/** A file of the merged board, and the head's version of it. */
export interface Versions {
  readonly merged: TextFile;
  readonly head: TextFile;
}

/** Finds places in the head for problems of the merged board, since only the head can be annotated. */
export class HeadPlaces {
  private readonly lineMaps = new Map<string, ReadonlyMap<number, number>>();

  /**
   * @param files By their paths in the merge.
   * @param tasks The head's version of each task of the merge.
   */
  constructor(
    private readonly files: ReadonlyMap<string, Versions>,
    private readonly tasks: ReadonlyMap<Task, Task>,
  ) {}

  /** The same text in the head. Undefined if it comes from the base branch. */
  exact(at: Location): Location | undefined {
    const versions = this.files.get(at.path);
    const line = versions && this.headLines(versions).get(at.line);
    if (line === undefined || !versions) return undefined;
    return { ...at, path: versions.head.path, line, endLine: line + at.endLine - at.line };
  }

  /** The head's version of a task that has the problem, or else the top of a file. */
  nearest({ at, task, sharedBy = [] }: Problem, fallback: TextFile): Location {
    const [own] = [task ?? [], sharedBy].flat().flatMap((each) => this.tasks.get(each) ?? []);
    return own?.id?.at ?? own?.at ?? locateLine(this.files.get(at.path)?.head ?? fallback, 1);
  }

  /** The head's number for each line of a merged file that the head has too. */
  private headLines({ head, merged }: Versions): ReadonlyMap<number, number> {
    const known = this.lineMaps.get(merged.path);
    if (known) return known;
    const lines = new Map<number, number>();
    let [inHead, inMerged] = [1, 1];
    for (const { added, removed, count } of diffArrays([...head.lines], [...merged.lines])) {
      if (!added && !removed) for (let n = 0; n < count; n++) lines.set(inMerged + n, inHead + n);
      if (!added) inHead += count;
      if (!removed) inMerged += count;
    }
    this.lineMaps.set(merged.path, lines);
    return lines;
  }
}
