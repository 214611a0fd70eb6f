// What the formats for a team's own kind of list have in common.
import { UsageError } from '../model/index.js';
import { quote } from '../text/wording.js';

const SAMPLE_FOLDER = /(?:^|\/)[._]*(?:testdata|fixtures?|templates?|examples?|samples?)_*\//i;
const RECORD_FOLDER = /(?:^|\/)(?:adrs?|decisions|rfcs?|prds?|requirements|risks)\//i;
const TEMPLATE_NAME =
  /(?:^|\/)[._]?(?:0+[-_])?(?:(?:task|ticket|issue|todo|bug|story)s?[-_.]?)?(?:template|example|sample)(?:[-_.](?:tasks?|todo|backlog|roadmap))?\.md$|\.(?:template|example)\.md$/i;
const OTHER_DOCUMENT =
  /(?:^|\/)(?:\.github\/|(?:adr|rfc|risk|requirement|decision|changelog|contributing|checklist)[^/]*$)/i;

/** Whether a path shows that the file is a sample, a form or a record such as an ADR. */
export function isNoTaskList(path: string): boolean {
  return SAMPLE_FOLDER.test(path) || RECORD_FOLDER.test(path) || TEMPLATE_NAME.test(path);
}

/** Whether a file that was not recognised is worth suggesting as the team's list. */
export function mayBeOwnList(path: string): boolean {
  return !isNoTaskList(path) && !OTHER_DOCUMENT.test(path);
}

/** Whether a path has a word that teams use for their list. */
export function hasLikelyName(path: string): boolean {
  return /task|to-?do|backlog|roadmap|plan|ticket|work/i.test(path);
}

/** The ids of a starter's two tasks. */
export function starterIds(prefix = 'T'): [string, string] {
  if (!/^[A-Za-z][A-Za-z\d]{0,9}$/.test(prefix)) {
    throw new UsageError(
      `${quote(prefix)} cannot start an id. Use a letter and up to 9 more letters or digits.`,
    );
  }
  return [`${prefix}-1`, `${prefix}-2`];
}
