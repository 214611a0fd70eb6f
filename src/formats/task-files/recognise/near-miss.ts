import type { NearMiss, TextFile } from '../../../model/index.js';
import { rawFrontMatter, rawValue } from '../../../readers/front-matter/raw.js';
import { mayBeOwnList } from '../../../readers/own-lists.js';
import { stateOf } from '../../../text/states.js';
import { frontMatterLines, startsWithBody } from './front-matter.js';
import { boardByPath, taskFolderAbove } from './layout.js';

/** Posts, proposals and decision records have these too. */
const AMBIGUOUS_STATUS = /^(?:draft|proposed|new|active|rejected|superseded)$/i;

export function nearMiss(file: TextFile): NearMiss | null {
  if (boardByPath(file.path) !== null && startsWithBody(file.text)) {
    const hint = 'Move it to line 1.';
    const reason = 'has its front matter below other text';
    const hasStatus = frontMatterLines(file).has('status');
    return hasStatus ? { reason, hint, isOneOfMany: true, isMalformed: true } : null;
  }
  const frontMatter = rawFrontMatter(file);
  if (boardByPath(file.path) !== null && rawValue(frontMatter, 'state') !== undefined) {
    const reason = 'has "state" in its front matter, but no "status"';
    return { reason, fields: { status: 'state' }, isOneOfMany: true };
  }
  // A file in a task folder was left out on purpose, as a backup or an overview.
  if (!mayBeOwnList(file.path) || taskFolderAbove(file.path) !== null) return null;
  const status = /^(?:status|lane): *["']?([^"'\n]*)/m.exec(frontMatter)?.[1]?.trim() ?? '';
  if (stateOf(status) === null || AMBIGUOUS_STATUS.test(status)) return null;
  const reason = 'has a status in its front matter, but is not in a folder such as tasks/';
  return { reason, isOneOfMany: true };
}
