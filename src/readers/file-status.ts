import type { TextFile, Value } from '../model/index.js';
import { valueAt } from '../text/locate.js';
import { phrasesFor } from '../text/vocabulary/index.js';
import { rawFrontMatter } from './front-matter/raw.js';
import { readStatusLine } from './labelled-lines.js';

/** What "Status" is called in each language. */
export const STATUS_LABELS = phrasesFor(({ columns }) => columns.status);
const STATUS_KEY = /^((?:status|lane): *["']?)([^"'#]*)/i;

/** The status that a file of any format gives itself, in its front matter or on a status line. */
export function statusOfFile(file: TextFile): Value | null {
  for (const [index, line] of rawFrontMatter(file).split('\n').entries()) {
    const [whole, key = ''] = STATUS_KEY.exec(line) ?? [];
    if (whole !== undefined) return valueAt(file, index + 1, key.length, whole.length);
  }
  return readStatusLine(file, STATUS_LABELS);
}
