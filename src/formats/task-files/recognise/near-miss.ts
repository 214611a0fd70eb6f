import type { NearMiss, TextFile } from '../../../model/index.js';
import { rawFrontMatter, rawValue } from '../../../readers/front-matter/raw.js';
import { mayBeOwnList } from '../../../readers/own-lists.js';
import { taskFolderAbove } from '../../../readers/task-folders.js';
import { frontMatterLines, startsWithBody } from './front-matter.js';
import { boardByPath } from './layout.js';
import { showsId, statusLineOf } from './status-line.js';
import { isTaskStatus } from './task-file.js';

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
  const hasLine = showsId(file) && isTaskStatus(statusLineOf(file)?.text ?? '');
  if (!hasLine && !isTaskStatus(status)) return null;
  const has = hasLine ? 'a status line' : 'a status in its front matter';
  return { reason: `has ${has}, but is not in a folder such as tasks/`, isOneOfMany: true };
}
