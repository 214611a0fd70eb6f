import type { Task } from '../../model/index.js';

const ARCHIVE = '(?:archive[ds]?|completed|done)';
/** `archive`, `2026 archive` or `completed tasks`, but not `archive viewer`. */
const ARCHIVE_FOLDER = new RegExp(
  String.raw`(?:^| )${ARCHIVE}(?: (?:tasks|specs|plans|changes|tracks))?$`,
);
const ARCHIVE_FILE = new RegExp(String.raw`(?<!\bnot )\b${ARCHIVE}\b`);

/** Whether a move takes a file to a folder, or a name, that says it is put away. */
export function entersArchive(from: string, to: string): boolean {
  return archiveNames(to) > archiveNames(from);
}

export function movesToArchive(before: Task, after: Task): boolean {
  return after.archive !== null || entersArchive(before.at.path, after.at.path);
}

/** How many parts of the path name an archive. Whole words count: `abandoned` is not `done`. */
function archiveNames(path: string): number {
  const names = path.split('/').map((name) =>
    name
      .replace(/(?<=[a-z])(?=[A-Z])|[^A-Za-z]+/g, ' ')
      .trim()
      .toLowerCase(),
  );
  const file = names.pop() ?? '';
  return names.filter((name) => ARCHIVE_FOLDER.test(name)).length + Number(ARCHIVE_FILE.test(file));
}
