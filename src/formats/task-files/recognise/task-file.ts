import type { Memo, Search, TextFile } from '../../../model/index.js';
import { isTypoOf } from '../../../readers/fields/misspellings.js';
import { isPlaceholderId, isPlaceholderText } from '../../../readers/own-lists.js';
import { fileNameOf } from '../../../text/paths.js';
import { stateOf } from '../../../text/states.js';
import { KEYS } from '../board.js';
import { frontMatterLines, startsWithBody } from './front-matter.js';
import { showsId, statusLineOf } from './status-line.js';

type Lines = ReadonlyMap<string, string>;

/** A spec-kitty file has no status, which is in an event log, so its id key counts as one here. */
const STATUS_KEYS = [...KEYS.status, 'work_package_id'];
const PLANNING_KEYS = [...KEYS.id, ...KEYS.depends, ...KEYS.priority, ...KEYS.assignee];
/** Front matter keys that site generators read, which suggest a web page and not a task. */
const PAGE_KEYS = [
  ...['layout', 'permalink', 'draft', 'published', 'pubdate', 'publishdate', 'publishedat'],
  ...['sidebar', 'sidebar_position', 'sidebar_label', 'nav_order', 'weight', 'section'],
];
/** Statuses of manual pages and decision records, which show that a file is not a task. */
const DOCUMENT_STATUS = /^(?:publish(?:ed)?|stable|beta|experimental|deprecated|accepted)\b/i;
/** Blog posts, proposals and ADRs use these statuses too, so they do not show that a file is a task. */
const AMBIGUOUS_STATUS = /^\W*(?:draft|proposed|new|active|rejected|superseded)\b/i;
/**
 * The status in a blank template, which is a choice or a placeholder: `todo | done`, `[Open /
 * Closed]` or `{status}`.
 */
const UNFILLED_STATUS = /\w \| \w+ ?(?:\||$)|^\[.*\/|^[{<]/;
const SITE_FOLDER = /(?:^|\/)(?:docs?|content|_?posts|blog|pages|site|website)\//i;
const OVERVIEW = /^(?:readme|_?index|agents|claude)\.md$/i;
const FORM_NAME = /^_|template|example/i;

/** Whether this file shows that its folder is a board. A blog post or a manual's page does not. */
export function showsBoard(file: TextFile, memo: Memo): boolean {
  const lines = memo(frontMatterLines, file);
  if (lines.size === 0) return isTaskStatus(statusLineOf(file)?.text ?? '');
  const status = lines.get('status') ?? '';
  if (!hasStatus(lines) || DOCUMENT_STATUS.test(status) || startsWithBody(file.text)) return false;
  const isPage =
    hasAny(lines, PAGE_KEYS) || (SITE_FOLDER.test(file.path) && /^(?:draft|new)$/i.test(status));
  return !isPage || hasAny(lines, PLANNING_KEYS);
}

/**
 * Whether a file in a task folder is a task. READMEs, instructions, templates and work logs are
 * kept there too, some with front matter.
 */
export function isTaskFile(file: TextFile, { forced, entries }: Search, memo: Memo): boolean {
  if (file.unreadable && file.text === '') return true;
  const lines = memo(frontMatterLines, file);
  const name = fileNameOf(file.path);
  if (FORM_NAME.test(name) && isUnfilled(lines)) return false;
  if (lines.size === 0) {
    const status = statusLineOf(file, entries.get(file.path));
    if (!status || OVERVIEW.test(name) || UNFILLED_STATUS.test(status.text)) return false;
    return forced.has(file.path) || showsId(file);
  }
  const configured = entries.get(file.path)?.fields?.status?.toLowerCase();
  if (hasStatus(lines) || lines.has(configured ?? '')) return true;
  if (OVERVIEW.test(name)) return false;
  return forced.has(file.path) ? lines.size > 0 : hasAny(lines, KEYS.id);
}

/** Whether a status shows that a file is a task. */
export function isTaskStatus(status: string): boolean {
  return stateOf(status) !== null && !AMBIGUOUS_STATUS.test(status);
}

function isUnfilled(lines: Lines): boolean {
  const valuesOf = (keys: readonly string[]): string[] =>
    keys.flatMap((key) => lines.get(key) ?? []);
  return (
    valuesOf(KEYS.id).some(isPlaceholderId) ||
    valuesOf([...KEYS.id, ...KEYS.title]).some(isPlaceholderText) ||
    valuesOf(KEYS.status).some((status) => /^[^#]*\|/.test(status))
  );
}

function hasStatus(lines: Lines): boolean {
  return hasAny(lines, STATUS_KEYS) || [...lines.keys()].some((key) => isTypoOf(key, 'status'));
}

function hasAny(lines: Lines, keys: readonly string[]): boolean {
  return keys.some((key) => lines.has(key));
}
