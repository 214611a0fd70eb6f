import { ownFiles, unique, type Board } from '../../model/index.js';
import { listPath } from '../changes/lists.js';
import type { Survey } from '../check.js';

/** A file whose tasks are missing from a listing, or may be. */
export interface UnreadFile {
  readonly path: string;
  /** Whether `check` reports the file. It does not report an archived file, which no tool loads. */
  readonly isReported: boolean;
}

export function hasUnreadParts(board: Board): boolean {
  return board.partial || unreadablePaths(board).length > 0;
}

/** @param survey The rules must have run on the boards that have unread parts. */
export function unreadFiles({ outcome, boards }: Survey): UnreadFile[] {
  const reported = new Set(outcome.findings.map(({ path }) => path));
  const asked = new Set(outcome.files.map(({ path }) => path));
  const paths = boards.flatMap((open) => {
    const { board } = open;
    const unreadable = unreadablePaths(board).filter((path) => asked.has(path));
    if (!board.partial) return unreadable;
    const faulty = board.problems.map(({ at }) => at.path).filter((path) => reported.has(path));
    const named = [...unreadable, ...faulty];
    return named.length > 0 ? named : listPath(open);
  });
  const failures = outcome.findings.filter(({ rule }) => rule === 'file-unreadable');
  return unique([...paths, ...failures.map(({ path }) => path)]).map((path) => ({
    path,
    isReported: reported.has(path),
  }));
}

function unreadablePaths(board: Board): string[] {
  return [
    ...ownFiles(board).flatMap(({ path, unreadable }) => (unreadable ? path : [])),
    ...board.tasks.filter(({ unreadable }) => unreadable).map(({ at }) => at.path),
  ];
}
