import type { ParserProblem } from '../../../model/index.js';
import { withoutEscapes } from '../../../text/escapes.js';
import { lineOf } from '../../../text/locate.js';
import { withSubtasks, type Field, type Item } from './item.js';
import type { Line } from './lines.js';
import type { Track } from './track.js';

/** One warning for a file in which a Markdown formatter has rewritten what frame needs as it was. */
export function formatterProblems({ file, sections }: Track): ParserProblem[] {
  const hasOtherBullet = ({ at, indent }: Line): boolean => lineOf(file, at.line)[indent] !== '-';
  const rewrittenLine = ({ line, box, fields }: Item): Line | undefined =>
    hasOtherBullet(line) || box.at.endColumn - box.at.column > box.text.length
      ? line
      : fields.find(hasEscapedEntry)?.line;

  const items = withSubtasks(sections.flatMap((section) => section.items));
  const [first] = items.flatMap((item) => rewrittenLine(item) ?? []);
  if (!first) return [];
  const message =
    'A Markdown formatter seems to have rewritten this file. frame misreads "*" bullets and backslash escapes, first on this line. Restore the file, and have the formatter skip frame/.';
  return [{ rule: 'frame/tool-misreads', at: first.at, value: 'formatted', message }];
}

function hasEscapedEntry({ name, value }: Field): boolean {
  return name !== 'note' && withoutEscapes(value.text) !== value.text;
}
