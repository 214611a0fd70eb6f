import { LIMITS, partitionPoint, taskCountError } from '../../../model/index.js';
import type { Memo, Problem, TextFile } from '../../../model/index.js';
import { itemWithoutMarker, type Box, type BoxItem } from '../../../readers/boxes/index.js';
import { locate } from '../../../text/locate.js';
import { readMarkdown } from '../../../text/markdown/index.js';
import { collapseSpaces, quote } from '../../../text/wording.js';

/** A marker and a box before a number, with line breaks anywhere in them. */
const OPENING =
  /(?<=(^ {0,40}|[^\s"'([>\\-]))-\s{1,9}\[\s{0,9}([-~xX]?)\s{0,9}\](\\?\*)?\s{0,9}(?=\d)/gm;
/** The rest of a line, and the next one unless that is blank or starts a block. */
const TITLE = /([^\n]{0,500})(?:\n(?!\s*[-*+#])([^\n]{0,500}))?/y;

/**
 * Kiro writes a long list in pieces, and often joins them wrongly: a task is then stuck to the end
 * of the line above, or has a line break in its box. GitHub shows such a task as text.
 */
export function brokenItems(file: TextFile, memo: Memo): BoxItem[] {
  const { proseLines, visibleLines } = readMarkdown(file, memo);
  const [prose, visible] = [proseLines.join('\n'), visibleLines.join('\n')];
  const starts = [0, ...Array.from(prose.matchAll(/\n/g), ({ index }) => index + 1)];

  const items: BoxItem[] = [];
  for (const match of prose.matchAll(OPENING)) {
    const [written, before = '', mark = '', star] = match;
    if (before.trim() === '' && !written.includes('\n')) continue;
    TITLE.lastIndex = match.index + written.length;
    const [, first = '', second = ''] = TITLE.exec(visible) ?? [];

    const line = partitionPoint(starts, (start) => start <= match.index);
    const column = match.index - (starts[line - 1] ?? 0);
    const [text = ''] = written.split('\n').map((part) => part.trimEnd());
    const opening = { text, at: locate(file, line, column, column + text.length) };
    const box: Box = {
      ...opening,
      mark: mark || ' ',
      kind: mark === '' ? 'empty' : /x/i.test(mark) ? 'ticked' : 'state',
      starred: star !== undefined,
      opening,
      proper: `- [${mark || ' '}]${star ? '*' : ''} `,
      content: { text: collapseSpaces(first + second), at: opening.at },
    };
    if (items.push(itemWithoutMarker(file, box, [])) > LIMITS.tasksPerFile) {
      throw taskCountError(file.path, line);
    }
  }
  return items;
}

export function brokenItemProblem({ box, paragraph }: BoxItem): Problem {
  const message = `A task does not have a line of its own, so it has no checkbox. Put ${quote(box.proper + paragraph)} on one line.`;
  return { at: box.at, value: paragraph, message };
}
