import { groupBy, type Board, type Task } from '../../model/index.js';
import { lineOf } from '../../text/locate.js';
import type { BoardPair } from '../boards/touched.js';

/**
 * A change can hand a file to another format, as adding a table to a list of boxes does. Finds the
 * tasks that only one of the two formats reads, though their lines are there on both sides.
 */
export function tasksOnlyOneFormatReads(boards: readonly BoardPair[]): Set<Task> {
  const isConverted = ({ base, head }: BoardPair): boolean => base?.format !== head?.format;
  const converted = boards.filter(isConverted);
  const bases = converted.flatMap(({ base }) => base?.board ?? []);
  const heads = converted.flatMap(({ head }) => head?.board ?? []);
  return new Set([...writtenIn(heads, bases), ...writtenIn(bases, heads)]);
}

/** The tasks of `boards` whose first line is in a file of `others` with the same path. */
function writtenIn(others: readonly Board[], boards: readonly Board[]): Task[] {
  const byPath = new Map(others.flatMap(({ files }) => files.map(({ file }) => [file.path, file])));
  const tasks = groupBy(
    boards.flatMap((board) => board.tasks),
    ({ at }) => at.path,
  );
  return boards
    .flatMap(({ files }) => files)
    .flatMap(({ file }) => {
      const other = byPath.get(file.path);
      if (!other) return [];
      const lines = new Set(other.lines.map(withoutBox));
      return (tasks.get(file.path) ?? []).filter(({ at }) =>
        lines.has(withoutBox(lineOf(file, at.line))),
      );
    });
}

function withoutBox(line: string): string {
  return line.replace(/\[.\]/, '').trim();
}
