// What the formats for a team's own kind of list have in common.
import { UsageError } from '../model/index.js';
import { quote } from '../text/wording.js';
import { isTemplateOrPrompt } from './features.js';

const SAMPLE_FOLDER =
  /(?:^|\/)[._]*(?:test[-_]?data|fixtures?|(?:(?:command|embed|issue|task)[-_])?templates?|examples?|samples?)_*\//i;
/** Other people's code, and instructions for agents, which show a list to say how to write one. */
const FOREIGN_FOLDER =
  /^vendor\/|(?:^|\/)(?:third[-_]party|\.[\w-]+\/(?:agents|commands|prompts|rules|skills))\//i;
const RECORD_FOLDER = /(?:^|\/)(?:adrs?|decisions|rfcs?|prds?|requirements|risks)\//i;
const RECORD_NAME =
  /(?:^|\/)(?:(?:adr|rfc)[-_]?\d|prd[-_.](?!\d)|(?:adr|rfc|risk|requirement|decision)s?[-_ ](?:tracker|backlog|roadmap)\.)[^/]*$/i;
const TEMPLATE_NAME =
  /(?:^|\/)[._]?(?:0+[-_])?(?:(?:task|ticket|issue|todo|bug|story)s?[-_.]?)?(?:template|example|sample)(?:[-_.](?:tasks?|todo|backlog|roadmap))?\.md$|\.(?:template|example)\.md$/i;
const OTHER_DOCUMENT =
  /(?:^|\/)(?:\.github\/|(?:adr|rfc|risk|requirement|decision|changelog|contributing|checklist)[^/]*$)/i;
/** Files with boxes that tools keep beside a list: GSD's notes, BMAD's documents, Ralph's prompts. */
const BESIDE_A_LIST =
  /(?:^|\/)(?:\.planning\/|_bmad-output\/|(?:\.agents?\/PLANS|PROMPT|@?AGENT|progress)\.md$)/;
const PLACEHOLDER_ID =
  /^(?:\(?(?:none|tbd|n\/a|new)\)?|(?:\w+-)?(?:x{2,}|n{3,}|\?+)|[^\p{L}\p{N}]*)$/iu;
const PLACEHOLDER_TEXT = /^(?:\\?\[[^\]]*\]|\{.*\}|\\?<[^>]*>)$/;

/** Whether a path shows that the file is not the team's own: a sample, a template or vendored. */
export function isSample(path: string): boolean {
  const patterns = [SAMPLE_FOLDER, FOREIGN_FOLDER, TEMPLATE_NAME];
  return patterns.some((pattern) => pattern.test(path)) || isTemplateOrPrompt(path);
}

/** Whether a path shows that the file records decisions, requirements or risks. */
export function isRecord(path: string): boolean {
  return RECORD_FOLDER.test(path) || RECORD_NAME.test(path);
}

/** Whether a file that was not recognised is worth suggesting as the team's list. */
export function mayBeOwnList(path: string): boolean {
  const describesFolder = /\/readme\.md$/i.test(path) && !hasLikelyName(path);
  const isOtherDocument = OTHER_DOCUMENT.test(path) || BESIDE_A_LIST.test(path) || describesFolder;
  return !isSample(path) && !isRecord(path) && !isOtherDocument;
}

/** What people write where there is no id yet: `TBD`, `T-XXX` or a dash. */
export function isPlaceholderId(text: string): boolean {
  return PLACEHOLDER_ID.test(text);
}

/** What a form has where a value should go: `[Title]`, `{{title}}` or `<title>`. */
export function isPlaceholderText(text: string): boolean {
  return PLACEHOLDER_TEXT.test(text);
}

/** One word with a digit in it, as most ids are. */
export function looksLikeId(text: string): boolean {
  return /\d/.test(text) && !/\s/.test(text);
}

/** What stands before the number of an id, in lower case: `api-` for `API-7b`, and nothing for `7`. */
export function prefixOf(id: string): string {
  const prefix = /^\D*(?=\d)|^[^\s_-]+[_-](?=\S+$)/.exec(id)?.[0] ?? id;
  return prefix.replace(/^#/, '').toLowerCase();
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
