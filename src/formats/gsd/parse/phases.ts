// A phase is written in up to three places: as a box, as a heading and as a row of the progress
// table. This file finds them, and works out which belong together.
import { groupBy, type Memo, type TextFile, type Value } from '../../../model/index.js';
import type { BoxItem } from '../../../readers/boxes/index.js';
import { readSections, type Section } from '../../../readers/sections.js';
import { cellIn, comparableName, findColumns, partOf } from '../../../readers/table/index.js';
import { readMarkdown } from '../../../text/markdown/index.js';
import { plainText } from '../../../text/plain-text.js';
import { versionIn, type MilestonePlace, type Milestones } from './milestones.js';

/** `3`, `03`, or `18.1` and `12a` for a phase that was put in later. */
export const PHASE_NUMBER = String.raw`\d{1,3}(?:\.\d{1,3}){0,3}[a-z]?`;
/** Some mark must follow the number: `Phase 3 results` is only about a phase. */
const PHASE = new RegExp(
  String.raw`^([^\p{L}\p{N}]{0,8})(Phase (${PHASE_NUMBER}))(?=[:：*_~]|\.(?!\d)| ?[-–—(](?!\d)|$)`,
  'iu',
);
/** The first cell of a row. A range such as `1–5` sums up a milestone. */
const ROW = new RegExp(String.raw`^\P{N}{0,10}?(${PHASE_NUMBER})(?![-–.]?\d)\b(.*)`, 'u');
/** Where a phase's name ends, and its goal or a note on its progress starts. */
const AFTER_NAME = / [-–—]{1,2} | \((?:\d+\/\d+|complete|planned|active|in progress|inserted)/i;
const COLUMNS = {
  phase: ['phase'],
  milestone: ['milestone'],
  plans: ['plans complete', 'plans'],
  status: ['status'],
};
/** Keeps the time linear where thousands of phases have one number. */
const MOST_COMPARED = 100;

/** One place where a phase is written. */
export interface Mention extends MilestonePlace {
  /** Without leading zeros. */
  readonly number: string;
  readonly name: string;
}

export interface ProgressRow extends Mention {
  readonly plans: Value | null;
  readonly status: Value | null;
}

export interface Phase extends Mention {
  readonly id: Value;
  box?: BoxItem;
  section?: Section;
  readonly rows: ProgressRow[];
}

export function withoutZeros(number: string): string {
  return number.toLowerCase().replace(/\b0+(?=\d)/g, '');
}

/** The phases of a roadmap, in the order of the file. */
export function readPhases(
  file: TextFile,
  { items, milestones }: { items: readonly BoxItem[]; milestones: Milestones },
  memo: Memo,
): Phase[] {
  const byNumber = new Map<string, Phase[]>();
  const add = (text: Value, part: Pick<Phase, 'box' | 'section'>): void => {
    const found = phaseIn(text, milestones);
    if (!found) return;
    const others = byNumber.get(found.number) ?? [];
    const lacksPart = ({ box, section }: Phase): boolean => (part.box ? !box : !section);
    const known = samePhase(found, others.slice(-MOST_COMPARED).filter(lacksPart));
    // The heading is where a phase is described, so it gives the id and the name.
    const milestone = found.milestone ?? known?.milestone ?? null;
    if (known) Object.assign(known, part, { id: found.id, name: found.name, milestone });
    else others.push({ ...found, ...part, rows: [] });
    byNumber.set(found.number, others);
  };
  for (const box of items) add(box.box.content, { box });
  for (const section of readSections(file, memo)) {
    if (section.heading.depth > 1) add(section.heading.content, { section });
  }
  for (const [number, rows] of groupBy(progressRows(file, milestones, memo), (row) => row.number)) {
    const candidates = byNumber.get(number)?.slice(-MOST_COMPARED) ?? [];
    for (const row of rows) samePhase(row, candidates)?.rows.push(row);
  }
  const firstLine = ({ box, id }: Phase): number => Math.min(box?.line ?? Infinity, id.at.line);
  return [...byNumber.values()].flat().sort((a, b) => firstLine(a) - firstLine(b));
}

/** Some roadmaps count from 1 again in each milestone, so the number alone does not decide. */
export function samePhase(mention: Mention, withNumber: readonly Phase[]): Phase | undefined {
  const candidates = withNumber.slice(-MOST_COMPARED);
  const name = comparableName(mention.name);
  const named = candidates.filter((phase) => name !== '' && comparableName(phase.name) === name);
  const inMilestone = ({ milestone }: Phase): boolean => milestone === mention.milestone;
  const mayBeInMilestone = ({ milestone, isFolded }: Phase): boolean =>
    (milestone === null || mention.milestone === null) && isFolded === mention.isFolded;
  const possible = candidates.filter(mayBeInMilestone);
  return (
    named.find(inMilestone) ??
    candidates.find(inMilestone) ??
    named.at(-1) ??
    (possible.length === 1 ? possible[0] : undefined)
  );
}

function phaseIn(text: Value, milestones: Milestones): (Mention & { id: Value }) | null {
  const [start, before = '', id = '', number = ''] = PHASE.exec(text.text) ?? [];
  if (start === undefined) return null;
  const rest = text.text.slice(start.length);
  // In `**Phase 3: Exports** goal`, the name ends with the bold.
  const inBold = before.includes('**')
    ? /^[^*]*\p{L}[^*]*/u.exec(rest.slice(0, 200))?.[0]
    : undefined;
  return {
    ...milestones.at(text.at.line),
    id: partOf(text, before.length, id),
    number: withoutZeros(number),
    name: nameIn(inBold ?? rest),
  };
}

function nameIn(text: string): string {
  const [name = ''] = text.replace(/^[\s*_:.–—-]+/, '').split(AFTER_NAME, 1);
  return name.replace(/\*\*|~~/g, '').trim();
}

function progressRows(file: TextFile, milestones: Milestones, memo: Memo): ProgressRow[] {
  return readMarkdown(file, memo).tables.flatMap(({ header, rows }) => {
    const columns = findColumns(
      header.cells.map(({ text }) => text),
      COLUMNS,
    );
    if (columns.get('phase') !== 0) return [];
    return rows.flatMap((row): ProgressRow | [] => {
      const [, number, rest = ''] = ROW.exec(plainText(row.cells[0]?.text ?? '')) ?? [];
      if (number === undefined) return [];
      const { milestone, isFolded } = milestones.at(row.line);
      return {
        number: withoutZeros(number),
        name: nameIn(rest),
        milestone: versionIn(cellIn(row, columns.get('milestone'))?.text ?? '') ?? milestone,
        isFolded,
        plans: cellIn(row, columns.get('plans')),
        status: cellIn(row, columns.get('status')),
      };
    });
  });
}
