import { isTaskFolder } from '../../../readers/task-folders.js';
import { fileNameOf, folderOf } from '../../../text/paths.js';

/** A number, perhaps with a prefix, before the words of a title. It must not be followed by digits, as in a date. */
const LEADING_ID = /^(?:[A-Z]+-?|(?:task|issue|ticket|bug)-)?\d+(?:\.\d+)*(?=[-_ ]+[^\d_ -])/;
const DATE_OR_PRIORITY = /^(?:(?:20)?[2-9]\d-?[01]\d-?[0-3]\d|P[0-4])$/;
/** Where each task is a folder, its file has one of these names. */
const MAIN_NAME = /^(?:readme|index|task|ticket|issue)$/i;
/** What is written about a task, in a file or a folder of its own. */
const ATTACHMENT_NAME =
  /^(?:plan|spec|design|research|context|note|(?:work)?log|progress|report|review|result|summary|handoff|evidence|verification)s?(?:[-_]?\d+)?$/i;
const TRANSLATION = /\.[a-z]{2}(?:-[A-Z]{2})?$/;

export function stemOf(path: string): string {
  return fileNameOf(path).replace(/\.(?:md|markdown)$/i, '');
}

/** The name that a task's file or own folder has. */
export function nameOfTask(path: string): string {
  const [stem, folder] = [stemOf(path), fileNameOf(folderOf(path))];
  const isGeneral = MAIN_NAME.test(stem) || ATTACHMENT_NAME.test(stem);
  return isGeneral && folder && !isTaskFolder(folder) ? folder : stem;
}

/**
 * The id that a file's name gives: `beans-x1--log-in.md` gives `beans-x1`, `012-log-in.md` gives
 * `012`, and `log-in.md` gives `log-in`.
 */
export function idInName(path: string): string {
  const name = nameOfTask(path);
  const id = /^(.+?)--/.exec(name)?.[1] ?? LEADING_ID.exec(name)?.[0];
  return id === undefined || DATE_OR_PRIORITY.test(id) ? name : id;
}

/**
 * Whether a file with this id is named as something about the task: `T-1/plan.md`, `logs/T-1.md`,
 * `T-1-report.md`, or the translation `T-1.de.md`.
 */
export function isNamedAsAttachment(path: string, id: string): boolean {
  const stem = stemOf(path);
  const folder = fileNameOf(folderOf(path));
  // `reviews/` holds documents, but a folder named in the singular, such as `review/`, is a status.
  if (stem === id) return folder.endsWith('s') && ATTACHMENT_NAME.test(folder);
  const afterId = stem.startsWith(id) ? stem.slice(id.length + 1) : stem;
  const suffix = stem.split('.').at(-1) ?? '';
  return ATTACHMENT_NAME.test(afterId) || ATTACHMENT_NAME.test(suffix) || TRANSLATION.test(stem);
}
