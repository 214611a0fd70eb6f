import type { Memo, TextFile } from '../../../model/index.js';
import { readSections } from '../../../readers/sections.js';
import { readMarkdown } from '../../../text/markdown/index.js';

const VERSION = /\bv\d+(?:\.\d+)*(?:-(?:alpha|beta|rc)(?:\.?\d+)?)?/i;
/** A heading, list item or `<summary>` whose first word is a version. */
const NAMES_MILESTONE =
  /^\s*(?:#|[-*+] (?:\[x\])?|(?:<details>)?<summary>)\P{L}{0,12}(?:milestone )?v\d/iu;
const SHIPPED = /✅|\[x\]|\bshipped\b|\(completed?\b/i;
const PHASE_HEADING = /^\P{L}*phase \d/iu;

/** The milestone that a line of a file is written under. */
export interface MilestonePlace {
  /** Its version, such as `v1.1`. Null where no heading above gives one. */
  readonly milestone: string | null;
  /** The line is in the `<details>` block into which GSD folds a shipped milestone. */
  readonly isFolded: boolean;
}

export interface Milestones {
  at(line: number): MilestonePlace;
  /** The versions that the file marks as shipped. */
  readonly shipped: ReadonlySet<string>;
}

export function versionIn(text: string): string | null {
  return VERSION.exec(text)?.[0].toLowerCase() ?? null;
}

/** Whether a line is the entry of a milestone, as `- ✅ **v1.0 MVP** - Phases 1-4` is. */
export function namesMilestone(line: string): boolean {
  return NAMES_MILESTONE.test(line.replace('[ ]', ''));
}

export function readMilestones(file: TextFile, memo: Memo): Milestones {
  const { visibleLines } = readMarkdown(file, memo);
  const shipped = new Set(
    visibleLines
      .filter((text) => namesMilestone(text) && SHIPPED.test(text))
      .flatMap((text) => versionIn(text) ?? []),
  );

  const nowhere: MilestonePlace = { milestone: null, isFolded: false };
  const places = visibleLines.map(() => nowhere);
  for (const { heading, line, endLine } of readSections(file, memo)) {
    const milestone = PHASE_HEADING.test(heading.content.text)
      ? null
      : versionIn(heading.content.text);
    if (milestone) places.fill({ milestone, isFolded: false }, line - 1, endLine);
  }

  let fold: MilestonePlace | null = null;
  for (const [index, text] of visibleLines.entries()) {
    if (text.includes('<summary>')) {
      const milestone = versionIn(text) ?? places[index]?.milestone ?? null;
      fold = { milestone, isFolded: SHIPPED.test(text) || shipped.has(milestone ?? '') };
    }
    if (fold) places[index] = fold;
    if (text.includes('</details>')) fold = null;
  }
  return { at: (line) => places[line - 1] ?? nowhere, shipped };
}
