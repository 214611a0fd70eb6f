import { groupBy, type Memo, type TextFile } from '../../../model/index.js';
import { boxTask, readBoxList, type BoxItem } from '../../../readers/boxes/index.js';
import { readLabelledLine } from '../../../readers/labelled-lines.js';
import { within } from '../../../readers/sections.js';
import { partOf } from '../../../readers/table/index.js';
import { fileNameOf } from '../../../text/paths.js';
import type { GsdTask } from '../board.js';
import {
  namesMilestone,
  readMilestones,
  type MilestonePlace,
  type Milestones,
} from './milestones.js';
import { phaseTasks } from './phase-tasks.js';
import { PHASE_NUMBER, readPhases, samePhase, withoutZeros, type Phase } from './phases.js';

/** What follows a plan's number, unless that has a leading zero. `2-3 days of tests` is no plan. */
const AFTER_NUMBER = String.raw`-(?:[\w-]+-)?PLAN(?:\.md)?|(?=[*_\x60:\]]| [-–—]|$)|(?<=-0\d+)(?= )`;
/** `03-01` or `03-01-PLAN.md`, which may be bold, code or a link. */
const PLAN = new RegExp(
  String.raw`^([*_\x60[]{0,3}(?:Plan )?)((${PHASE_NUMBER})-\d{1,3}[a-z]?)(?:${AFTER_NUMBER})` +
    String.raw`(?:[*_\x60:]|\](?:\([^()]*\))?){0,4}\s*(?:[-–—]{1,2} )?`,
);
/** Stands where the plans of a phase will be listed. */
const PLACEHOLDER = /^TBD\b/;

/** The phases of a roadmap, each followed by its plans, and then any other boxes. */
export function readRoadmap(file: TextFile, summaries: readonly string[], memo: Memo): GsdTask[] {
  const { items } = readBoxList(file, memo);
  const milestones = readMilestones(file, memo);
  const phases = readPhases(file, { items, milestones }, memo);
  const byPhase = boxesByPhase(phases, items, milestones);
  const boxesOf = (phase: Phase | undefined): BoxItem[] => byPhase.get(phase) ?? [];
  const byNumber = groupBy(phases, ({ number }) => number);
  const summarised = new Set(summaries.map((path) => withoutZeros(fileNameOf(path))));

  const taskOf = (item: BoxItem, owner: GsdTask | null): GsdTask => {
    const task = itemTask(file, item, owner, milestones.at(item.line));
    const id = withoutZeros(task.id?.text ?? '');
    // Where phases share a number, a summary's name does not say which of them it is for.
    const isUnambiguous = (byNumber.get(id.replace(/-.*/, ''))?.length ?? 0) < 2;
    return Object.assign(task, { hasSummary: isUnambiguous && summarised.has(`${id}-summary.md`) });
  };
  return [
    ...[...phaseTasks(file, phases, boxesOf, memo)].flatMap(([phase, task]) => [
      task,
      ...boxesOf(phase).map((item) => taskOf(item, task)),
    ]),
    ...boxesOf(undefined).map((item) => taskOf(item, null)),
  ];
}

/** A plan belongs to the phase that its number names, wherever it is written. Any other box belongs to the phase around it. */
function boxesByPhase(
  phases: readonly Phase[],
  items: readonly BoxItem[],
  milestones: Milestones,
): Map<Phase | undefined, BoxItem[]> {
  const byNumber = groupBy(phases, ({ number }) => number);
  const byOwnBox = new Map(phases.flatMap((phase) => (phase.box ? [[phase.box, phase]] : [])));
  const bySection = new Map(
    phases.flatMap((phase) =>
      (phase.section ? within(phase.section, items) : []).map((item) => [item, phase]),
    ),
  );
  const isTask = (item: BoxItem): boolean => {
    const isMilestone = namesMilestone(item.text) && /\bphases? \d/i.test(item.paragraph);
    return !byOwnBox.has(item) && !isMilestone && !PLACEHOLDER.test(item.paragraph);
  };
  return groupBy(items.filter(isTask), (item) => {
    const around = (item.owner && byOwnBox.get(item.owner)) ?? bySection.get(item);
    const number = withoutZeros(PLAN.exec(item.paragraph)?.[3] ?? '');
    if (number === around?.number) return around;
    const mention = { ...milestones.at(item.line), number, name: '' };
    return samePhase(mention, byNumber.get(number) ?? []) ?? around;
  });
}

/** A plan, or a box that is neither a plan nor a phase. */
function itemTask(
  file: TextFile,
  item: BoxItem,
  owner: GsdTask | null,
  { milestone, isFolded }: MilestonePlace,
): Omit<GsdTask, 'hasSummary'> {
  const [start = '', before = '', id] = PLAN.exec(item.paragraph) ?? [];
  // A plan's number is unique within its milestone, and so is the key of its phase.
  const scope = owner?.key ?? milestone ?? '';
  const task = boxTask(file, item, {
    id: id === undefined ? null : partOf(item.box.content, before.length, id),
    key: id === undefined ? null : `${scope}/${withoutZeros(id)}`,
    title: withoutFields(file, item).slice(start.length),
    owner,
    draft: owner?.draft ?? false,
    archive: isFolded ? (milestone ?? 'shipped') : null,
  });
  const kind = id === undefined ? 'item' : 'plan';
  return Object.assign(task, {
    kind,
    milestone: owner?.milestone ?? milestone,
    rowStatuses: [],
    planCounts: [],
  } as const);
}

/** A field of the phase, such as `**UI hint**:`, may follow the last plan with no blank line. */
function withoutFields(file: TextFile, { paragraph, details }: BoxItem): string {
  const field = details.find(({ at }) => at.column === 1 && readLabelledLine(file, at.line));
  const end = field ? paragraph.indexOf(` ${field.text}`) : -1;
  return end === -1 ? paragraph : paragraph.slice(0, end);
}
