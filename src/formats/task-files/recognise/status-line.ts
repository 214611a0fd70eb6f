// A task file without front matter: `# T-1: Log in`, and below it `**Status:** done`.
import type { FilesEntry, TextFile, Value } from '../../../model/index.js';
import { STATUS_LABELS } from '../../../readers/file-status.js';
import { opensFrontMatter } from '../../../readers/front-matter/raw.js';
import { readStatusLine } from '../../../readers/labelled-lines.js';
import { fileNameOf } from '../../../text/paths.js';

/** `T-1: Log in`, `P1-02 – Log in` or `[BUG-7] Log in`. A title may well start with "2FA" or "S3". */
const TITLE_WITH_ID =
  /^\[?([A-Za-z][A-Za-z\d]*(?:[-_.][A-Za-z\d]+)*(?<=\d[a-z]?))(?:\]:? +| ?[:：] *| [-–—] )(?=\S)/;
/** `012-log-in.md`, `T-12.md` or `WP01.md`, but not a name that starts with a date. */
const NAME_WITH_ID = /^(?!\d{4}-?\d\d-?\d\d)(?:[A-Za-z]{1,10}[-_]?)?\d+[a-z]?[-_. ]/;

export function statusLineOf(file: TextFile, entry?: FilesEntry): Value | null {
  if (opensFrontMatter(file)) return null;
  const configured = entry?.fields?.status;
  return readStatusLine(file, configured === undefined ? STATUS_LABELS : [configured]);
}

/** Splits a heading that starts with an id. */
export function splitTitle(heading: string): { id?: string; title: string } {
  const [opening = '', id] = TITLE_WITH_ID.exec(heading) ?? [];
  return { id, title: heading.slice(opening.length) };
}

/**
 * Whether a file has an id in its title or its name. Reports and notes have a status line too, but
 * no such id.
 */
export function showsId({ path, text }: TextFile): boolean {
  const heading = /^# +(.*)/m.exec(text)?.[1] ?? '';
  return NAME_WITH_ID.test(fileNameOf(path)) || splitTitle(heading).id !== undefined;
}
