const ARCHIVE = '(?:archive[ds]?|completed|done)';
/** `archive`, `2026 archive` or `completed tasks`, but not `archive viewer`. */
const ARCHIVE_FOLDER = new RegExp(
  String.raw`(?:^| )${ARCHIVE}(?: (?:tasks|specs|plans|changes|tracks))?$`,
);
const ARCHIVE_FILE = new RegExp(String.raw`(?<!\bnot )\b${ARCHIVE}\b`);

export function isArchiveFolder(name: string): boolean {
  return ARCHIVE_FOLDER.test(wordsOf(name));
}

export function isArchiveFile(name: string): boolean {
  return ARCHIVE_FILE.test(wordsOf(name));
}

/** Only whole words count: `abandoned` is not `done`. */
function wordsOf(name: string): string {
  return name
    .replace(/(?<=[a-z])(?=[A-Z])|[^A-Za-z]+/g, ' ')
    .trim()
    .toLowerCase();
}
