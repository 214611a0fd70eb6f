import { extend } from '../../../model/index.js';
import type { Location, Value } from '../../../model/index.js';
import type { Heading } from '../../../text/markdown/document.js';
import type { IdScheme } from '../settings/ids.js';
import { keyOf, LABELS } from '../settings/labels.js';
import type { Settings } from '../settings/resolve.js';
import { labelAt, indexLabels, type LabelIndex } from './label-index.js';
import { readDefinition, References, type Definition } from './references.js';
import { unescaped, type Lines, type Source } from './source.js';
import {
  readCheckboxes,
  readSubtaskHeading,
  splitHeading,
  type Subtask,
  type SubtaskSection,
} from './subtasks.js';
import { readTables, rowsOf, type Row, type TaskTable } from './tables.js';

/** `### ID: Title` and the lines under it. */
export interface Block {
  readonly id: Value;
  readonly title: string;
  readonly at: Location;
  readonly depth: number;
  readonly lines: Lines;
  readonly whole: LabelIndex;
  /** The block without the lines that its subtasks own. */
  readonly own: LabelIndex;
  /** In the order of the file. Includes the checkboxes and numbered headings that have no id. */
  readonly subtasks: readonly Subtask[];
}

/** The parts of a task list, before rows and blocks are joined into tasks. */
export interface Outline {
  readonly tables: readonly TaskTable[];
  readonly rows: readonly Row[];
  readonly blocks: readonly Block[];
  /** Subtasks with a heading of their own outside any block, as archives have. */
  readonly detached: readonly SubtaskSection[];
  readonly references: References;
}

/** Wider than the id pattern, so that a mistyped id is reported and not taken for prose. */
export const ID_LIKE = /^[A-Z-]{2,9}\d{3,4}$/;

export function readOutline(source: Source, settings: Settings): Outline {
  const { ids } = settings;
  const tables = readTables(source);
  const rows = tables.flatMap((table) => rowsOf(table, settings));
  const listed = new Set(rows.map(({ id }) => id.text));
  const taskOf = (heading: Heading): { id: Value; title: string } | null => {
    const task = heading.depth >= 3 ? splitHeading(heading) : null;
    if (!task || ids.parentOf(task.id.text) !== null) return null;
    const { text } = task.id;
    return ID_LIKE.test(text) || listed.has(text) || ids.isTask(text) ? task : null;
  };

  const blocks: Block[] = [];
  const detached: SubtaskSection[][] = [];
  const definitions: Definition[][] = [];
  const opensPart = (heading: Heading): boolean => heading.depth <= 2 || taskOf(heading) !== null;
  for (const part of divide([...source.headings.values()], source.file.lines.length, opensPart)) {
    const task = taskOf(part.heading);
    const defined = task ? [] : definitionsIn(source, part);
    if (task) blocks.push(extend(task, readBlock(source, part, ids)));
    else if (defined.length > 0) definitions.push(defined);
    else {
      const { sections } = sectionsIn(source, part, ids);
      detached.push(sections.filter(({ form }) => form === 'titled'));
    }
  }
  const references = new References(definitions.flat());
  return { tables, rows, blocks, detached: detached.flat(), references };
}

interface Part {
  readonly heading: Heading;
  readonly inner: Heading[];
  last: number;
}

/** Splits the file at each heading that opens a part. What comes before the first is left out. */
function divide(
  headings: readonly Heading[],
  last: number,
  opens: (heading: Heading) => boolean,
): Part[] {
  const parts: Part[] = [];
  for (const heading of headings) {
    const current = parts.at(-1);
    if (opens(heading)) {
      if (current) current.last = heading.line - 1;
      parts.push({ heading, inner: [], last });
    } else current?.inner.push(heading);
  }
  return parts;
}

function definitionsIn(source: Source, part: Part): Definition[] {
  const define = ({ heading: { content, line }, last }: Part): Definition => {
    const name = { ...content, text: nameInBraces(content) ?? unescaped(content).text };
    return readDefinition(source, name, [line + 1, last]);
  };
  const { content } = part.heading;
  if (nameInBraces(content) !== undefined) return [define(part)];
  if (content.text.toLowerCase() !== 'reference definitions') return [];
  return divide(part.inner, part.last, ({ depth }) => depth === 3).map(define);
}

function nameInBraces(heading: Value): string | undefined {
  return /^#?\{\{([^}]+)\}\}$/.exec(unescaped(heading).text)?.[1];
}

function readBlock(source: Source, part: Part, ids: IdScheme): Omit<Block, 'id' | 'title'> {
  const { line, depth, content } = part.heading;
  const lines: Lines = [line, part.last];
  const whole = indexLabels(source, lines);
  const { sections, end } = sectionsIn(source, part, ids);
  const [first] = sections;
  const own = first ? indexLabels(source, [line, first.at.line - 1], [end + 1, part.last]) : whole;
  const subtasks = [...sections, ...readCheckboxes(source, lines, ids)];
  subtasks.sort((a, b) => a.at.line - b.at.line);
  return { at: content.at, depth, lines, whole, own, subtasks };
}

/** The subtasks that have headings, and the last line that they own. */
function sectionsIn(
  source: Source,
  part: Part,
  ids: IdScheme,
): { sections: SubtaskSection[]; end: number } {
  const headings = part.inner.flatMap((heading) => readSubtaskHeading(heading, ids) ?? []);
  const final = headings.at(-1);
  const end = final ? endOfLastSubtask(source, [final.at.line, part.last]) : part.last;
  const sections = headings.map((heading, index) => {
    const next = headings[index + 1]?.at.line ?? end + 1;
    const lines: Lines = [heading.at.line, next - 1];
    return extend(heading, { lines, labelIndex: indexLabels(source, lines) });
  });
  return { sections, end };
}

/** The parent's fields may follow the last subtask. A second Status label marks where they start. */
function endOfLastSubtask({ visible }: Source, [first, last]: Lines): number {
  let statuses = 0;
  for (let line = first; line <= last; line++) {
    const label = labelAt(visible, line);
    if (label && keyOf(label.text) === keyOf(LABELS.status) && ++statuses === 2) return line - 1;
  }
  return last;
}
