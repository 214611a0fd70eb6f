import type { TextFile } from '../../../model/index.js';
import { SECTION_NAMES, type SectionName } from '../recognise/layout.js';
import type { Headline, Item } from './item.js';
import { Cursor, linesOf, type Line } from './lines.js';
import { ListReader } from './list.js';
import { malformedTasksIn } from './malformed.js';

export interface Section {
  /** Null for the one list of a done archive. */
  readonly heading: { readonly name: SectionName; readonly line: Line } | null;
  readonly items: readonly Item[];
}

/** Tasks that frame takes for text, and why. */
export interface HiddenRun {
  readonly items: readonly Item[];
  /** The line that ended the list before them, or what else is wrong. */
  readonly cause: Line | 'no section' | 'unknown section' | 'indent';
}

/** The file of a track. A done archive is read as a track with one section, which has no heading. */
export interface Track {
  readonly file: TextFile;
  readonly sections: readonly Section[];
  readonly unknownHeadings: readonly Line[];
  readonly hidden: readonly HiddenRun[];
  /** Lines that are meant as tasks, but whose marker or box frame does not read. */
  readonly malformed: readonly Headline[];
  /** Runs of indented lines among the tasks that are part of none. */
  readonly stranded: readonly (readonly Line[])[];
}

export function readTrack(file: TextFile): Track {
  const reader = new TrackReader(file);
  const endsText = (line: Line): boolean => sectionOpenedBy(line) !== undefined;
  reader.readText(endsText, 'no section');
  for (let line = reader.cursor.peek(); line; line = reader.cursor.peek()) {
    const name = sectionOpenedBy(line);
    reader.cursor.advance();
    if (name) reader.readSection({ name, line }, endsText);
  }
  return reader.result();
}

export function readDoneArchive(file: TextFile): Track {
  const reader = new TrackReader(file);
  reader.readText((line) => line.isTask, 'no section');
  reader.readSection(null, () => false);
  return reader.result();
}

export function isSectionHeading(line: Line): boolean {
  return line.text.startsWith('## ');
}

function sectionOpenedBy(line: Line): SectionName | undefined {
  const text = line.text.trimStart();
  if (!text.startsWith('## ')) return undefined;
  const title = text.slice('## '.length).trim().toLowerCase();
  return SECTION_NAMES.find((name) => name.toLowerCase() === title);
}

class TrackReader {
  readonly cursor: Cursor;
  private readonly lists: ListReader;
  private readonly sections: Section[] = [];
  private readonly unknownHeadings: Line[] = [];
  private readonly hidden: HiddenRun[] = [];
  /** Runs of text within sections. */
  private readonly passedOver: Line[][] = [];

  constructor(private readonly file: TextFile) {
    this.cursor = new Cursor(linesOf(file));
    this.lists = new ListReader(file, this.cursor);
  }

  readSection(heading: Section['heading'], ends: (line: Line) => boolean): void {
    const items = this.lists.readList();
    this.sections.push({ heading, items });
    const trailing = this.cursor.takeWhile(
      (line) => line.indent > 0 && !line.isTask && !ends(line),
    );
    const next = this.cursor.peek();
    if (items.length > 0 && trailing.length > 0 && !next?.isTask)
      this.lists.stranded.push(trailing);
    else this.passedOver.push(trailing);
    this.readText(ends, (next?.isTask ? trailing[0] : next) ?? 'indent');
  }

  /** Skips what frame takes for text, but records the tasks and headings in it. */
  readText(ends: (line: Line) => boolean, firstCause: HiddenRun['cause']): void {
    // A separate reader, so that stranded lines among hidden tasks are not reported as well.
    const hiddenLists = new ListReader(this.file, this.cursor);
    const items: Item[] = [];
    const underUnknown: Item[] = [];
    const text: Line[] = [];
    let target = items;
    for (let line = this.cursor.peek(); line && !ends(line); line = this.cursor.peek()) {
      if (line.isTask) {
        target.push(hiddenLists.readItem(line));
        continue;
      }
      if (isSectionHeading(line)) {
        this.unknownHeadings.push(line);
        target = underUnknown;
      }
      if (target === items) text.push(line);
      this.cursor.advance();
    }
    if (firstCause !== 'no section') this.passedOver.push(text);
    this.hidden.push(
      { items, cause: firstCause },
      { items: underUnknown, cause: 'unknown section' },
    );
  }

  result(): Track {
    const { file, sections, unknownHeadings, passedOver, lists } = this;
    const malformed = [...lists.stranded, ...passedOver].flatMap((run) =>
      malformedTasksIn(file, run),
    );
    const hidden = this.hidden.filter(({ items }) => items.length > 0);
    return { file, sections, unknownHeadings, hidden, malformed, stranded: lists.stranded };
  }
}
