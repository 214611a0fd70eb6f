import { surplus } from '../../model/index.js';
import type { Suppression, TextFile } from '../../model/index.js';
import { textBetween } from '../../text/locate.js';
import type { BoardPair } from '../boards/touched.js';
import type { ReviewContext } from './context.js';
import { findSuppressions } from './suppressions/find.js';

interface FileEdit {
  readonly before: TextFile | undefined;
  readonly after: TextFile;
}

/** The board's files that the change adds or edits, by path. */
export async function editedFiles(
  board: BoardPair,
  context: ReviewContext,
): Promise<Map<string, FileEdit>> {
  const paths = (board.head?.plan.paths ?? []).filter((path) => context.isCandidate(path));
  const formerPath = (path: string): string => board.formerPaths.get(path) ?? path;
  const [olds, news] = await Promise.all([
    context.base.read(paths.map(formerPath)),
    context.head.read(paths),
  ]);
  const byPath = new Map(olds.map((file) => [file.path, file]));
  const edits = news.map((after) => ({ before: byPath.get(formerPath(after.path)), after }));
  return new Map(
    edits.filter(({ before, after }) => before !== after).map((edit) => [edit.after.path, edit]),
  );
}

/** A suppression that now covers other rules, or a line that says something else, counts as added. */
export function addedSuppressions(
  { before, after }: FileEdit,
  { format }: BoardPair,
  context: ReviewContext,
): Suppression[] {
  const find = (file: TextFile): Suppression[] =>
    findSuppressions(file, format, context.head.cache.memo);
  const effect = (file: TextFile, { rules, line, endLine = line ?? 0 }: Suppression): string =>
    `${rules.join(' ')}\0${line === null ? '' : textBetween(file, line, endLine).trim()}`;
  const known = before ? find(before).map((each) => effect(before, each)) : [];
  return surplus(find(after), known, (each) => effect(after, each));
}
