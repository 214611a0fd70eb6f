import type { Criterion, Memo, TextFile } from '../../../model/index.js';
import { readBoxList, type BoxItem } from '../../../readers/boxes/index.js';
import { readSections, within, type Section } from '../../../readers/sections.js';
import { findConflicts } from '../../../text/conflicts.js';
import { valueAt } from '../../../text/locate.js';
import { hiddenLineTest, readMarkdown } from '../../../text/markdown/index.js';

const TASKS_HEADING = /^\P{L}*tasks\P{L}*(?:(?:and )?subtasks\b|$)/iu;
const CRITERIA_HEADING = /^\P{L}*acceptance criteria\b/iu;
/** What starts a criterion: `1.`, `**AC1:**` or `### AC1`, any of which may follow a dash or a box. */
const NUMBERED =
  /^(?:#{3,6} +|[-*+] +(?:\[.\] +)?)?(?:\d{1,3}[.)] +|\**AC[ #-]{0,2}\d{1,3}\b[*:.) ]*)/;
const BULLET = /^[-*+] +(?:\[.\] +)?/;

export interface StoryBody {
  /** The boxes under "Tasks / Subtasks". Those of quality gates and the like are no tasks. */
  readonly boxes: readonly BoxItem[];
  /** Null where a problem hides them, and perhaps boxes too. */
  readonly criteria: readonly Criterion[] | null;
}

/**
 * Builds the function that parses a task file. Call this through `memo`, so that both revisions get
 * the same function and share its cached results.
 */
export function bodyReader(memo: Memo): (file: TextFile) => StoryBody {
  return (file) => {
    const document = readMarkdown(file, memo);
    const sections = readSections(file, memo);
    const titled = (title: RegExp): Section | undefined =>
      sections.find(({ heading }) => title.test(heading.content.text));
    const [tasks, criteria] = [titled(TASKS_HEADING), titled(CRITERIA_HEADING)];
    const isWhole = !file.unreadable && findConflicts(file, hiddenLineTest(document)).length === 0;
    const visible = { ...file, lines: document.visibleLines };
    return {
      boxes: tasks ? within(tasks, readBoxList(file, memo).items) : [],
      criteria: isWhole ? (criteria ? criteriaIn(visible, criteria) : []) : null,
    };
  };
}

/** Each criterion runs up to the next, as it often takes a line each for Given, When and Then. */
function criteriaIn(visible: TextFile, { line: headingLine, endLine }: Section): Criterion[] {
  const lines = visible.lines.slice(headingLine, endLine);
  const opening = lines.some((text) => NUMBERED.test(text)) ? NUMBERED : BULLET;
  const criteria: { at: Criterion['at']; parts: string[] }[] = [];
  for (const [index, text] of lines.entries()) {
    const start = opening.exec(text)?.[0];
    const content = valueAt(visible, headingLine + 1 + index, start?.length);
    if (start !== undefined) criteria.push({ at: content.at, parts: [content.text] });
    else if (content.text !== '') criteria.at(-1)?.parts.push(content.text);
  }
  return criteria.map(({ at, parts }) => ({
    text: parts.join(' '),
    at,
    checked: false,
    hasNoBox: true,
  }));
}
