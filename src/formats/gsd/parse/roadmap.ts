import { groupBy, type Memo, type TextFile } from '../../../model/index.js';
import { boxTask, readBoxList, type BoxItem } from '../../../readers/boxes/index.js';
import { readLabelledLine } from '../../../readers/labelled-lines.js';
import { within } from '../../../readers/sections.js';
import { partOf } from '../../../readers/table/index.js';
import { fileNameOf } from '../../../text/paths.js';
import type { GsdTask } from '../board.js';
import { namesMilestone, readMilestones, type MilestonePlace } from './milestones.js';
import { phaseTasks } from './phase-tasks.js';
import { PHASE_NUMBER, readPhases, samePhase, withoutZeros, type Phase } from './phases.js';

/** `03-01` or `03-01-PLAN.md`, which may be bold, code or a link. */
const PLAN = new RegExp(
  String.raw`^([*_\x60[]{0,3}(?:Plan )?)((${PHASE_NUMBER})-\d{1,3}[a-z]?)(?:-(?:[\w-]+-)?PLAN(?:\.md)?|(?![-.]?\w))` +
    String.raw`(?:[*_\x60:]|\](?:\([^()]*\))?){0,4}\s*(?:[-–—]{1,2} )?`,
);
/** Stands where the plans of a phase will be listed. */
const PLACEHOLDER = /^TBD\b/;

/** The phases of a roadmap, each followed by its plans, and then any other boxes. */
export function readRoadmap(file: TextFile, summaries: readonly string[], memo: Memo): GsdTask[] {
  const { items } = readBoxList(file, memo);
  const milestones = readMilestones(file, memo);
  const phases = readPhases(file, { items, milestones }, memo);
  const byNumber = groupBy(phases, ({ number }) => number);
  const summarised = new Set(summaries.map((path) => withoutZeros(fileNameOf(path))));

  const enclosing = new Map<BoxItem | null, Phase>();
  for (const phase of phases) {
    for (const item of phase.section ? within(phase.section, items) : [])
      enclosing.set(item, phase);
  }
  const phaseBoxes = new Map(phases.flatMap((phase) => (phase.box ? [[phase.box, phase]] : [])));
  const boxes = items
    .filter(
      (item) =>
        !phaseBoxes.has(item) && !PLACEHOLDER.test(item.paragraph) && !namesMilestone(item.text),
    )
    .map((item) => {
      const around = (item.owner && phaseBoxes.get(item.owner)) ?? enclosing.get(item);
      const number = PLAN.exec(item.paragraph)?.[3];
      if (number === undefined || withoutZeros(number) === around?.number)
        return { item, phase: around };
      // A plan belongs to the phase that its number names, wherever it is written, if there is one.
      const mention = { ...milestones.at(item.line), number, name: '' };
      return {
        item,
        phase: samePhase(mention, byNumber.get(withoutZeros(number)) ?? []) ?? around,
      };
    });
  const byPhase = groupBy(boxes, ({ phase }) => phase);
  const boxesOf = (phase: Phase | undefined): BoxItem[] =>
    (byPhase.get(phase) ?? []).map(({ item }) => item);

  const taskOf = (item: BoxItem, owner: GsdTask | null, isOnlyWithNumber: boolean): GsdTask => {
    const task = itemTask(file, item, owner, milestones.at(item.line));
    const summary = `${withoutZeros(task.id?.text ?? '')}-summary.md`;
    // Where phases share a number, a summary's name does not say which of them it is for.
    return Object.assign(task, { hasSummary: isOnlyWithNumber && summarised.has(summary) });
  };
  return [
    ...[...phaseTasks(file, phases, boxesOf, memo)].flatMap(([phase, task]) => [
      task,
      ...boxesOf(phase).map((item) => taskOf(item, task, byNumber.get(phase.number)?.length === 1)),
    ]),
    ...boxesOf(undefined).map((item) => taskOf(item, null, true)),
  ];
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
