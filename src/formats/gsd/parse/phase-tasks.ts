import { createTask, groupBy } from '../../../model/index.js';
import type { Link, Memo, TextFile, Value } from '../../../model/index.js';
import { boxTask, cleanTitle, type BoxItem, type Progress } from '../../../readers/boxes/index.js';
import { readLabelledLine } from '../../../readers/labelled-lines.js';
import { readStatus, splitSymbol } from '../../../readers/status.js';
import { partOf } from '../../../readers/table/index.js';
import { locateLine, textBetween } from '../../../text/locate.js';
import { readMarkdown } from '../../../text/markdown/index.js';
import type { GsdTask } from '../board.js';
import { PHASE_NUMBER, samePhase, withoutZeros, type Phase } from './phases.js';
import { citedIn } from './requirements.js';

/** `Phase 2`, `Phase 2, Phase 3` or `Phases 2 and 3`, at the start of the field. */
const DEPENDENCIES = new RegExp(
  String.raw`^Phases? (?:(?:Phase )?${PHASE_NUMBER}\b(?:[,+& ]|and)*)+`,
  'i',
);
const FRACTION = /^\d+ ?\/ ?\d+\b/;
/** GSD parks ideas as phases from this number on. */
const FIRST_BACKLOG_NUMBER = 999;

/** The task of each phase. */
export function phaseTasks(
  file: TextFile,
  phases: readonly Phase[],
  boxesOf: (phase: Phase) => readonly BoxItem[],
  memo: Memo,
): Map<Phase, GsdTask> {
  const visible = { ...file, lines: readMarkdown(file, memo).visibleLines };
  const byNumber = groupBy(phases, ({ number }) => number);
  // The first phase with a number keeps the plain key, so that adding another changes no key.
  const keyOf = ({ number, milestone, name }: Phase): string => {
    const [first] = byNumber.get(number) ?? [];
    if (first?.milestone !== milestone) return `${milestone ?? 'current'} Phase ${number}`;
    return first.name === name ? `Phase ${number}` : `Phase ${number}: ${name}`;
  };
  // A phase of an earlier milestone is no longer in the file, and nothing waits for it.
  const linksOf = (phase: Phase, field: Value | undefined): Link[] =>
    numbersIn(field).flatMap((number) => {
      const target = samePhase(
        { ...phase, name: '' },
        byNumber.get(withoutZeros(number.text)) ?? [],
      );
      return target && target !== phase
        ? { text: target.id.text, at: number.at, key: keyOf(target) }
        : [];
    });

  const taskOf = (phase: Phase): GsdTask => {
    const { id, box, section, rows, milestone, isFolded } = phase;
    const fields = fieldsOf(visible, phase);
    const { line, endLine } = section ?? { line: id.at.line, endLine: id.at.line };
    const rowStatuses = rows.flatMap(({ status }) => status ?? []);
    const stated = [...rowStatuses, fields.get('status'), symbolOf(phase)].flatMap(
      (each) => each ?? [],
    );
    const task = createTask({
      id,
      key: keyOf(phase),
      title: cleanTitle(phase.name),
      at: locateLine(file, line),
      text: textBetween(file, line, endLine),
      ...progressOf(file, phase, stated, boxesOf(phase)),
      dependencies: linksOf(phase, fields.get('dependson')),
      citations: citedIn(fields.get('requirements')?.text ?? ''),
      archive: isFolded ? (milestone ?? 'shipped') : null,
      draft: parseInt(phase.number) >= FIRST_BACKLOG_NUMBER,
      group: milestone,
    });
    const planCounts = [...rows.map(({ plans }) => plans), fields.get('plans')].flatMap(fractionIn);
    return Object.assign(task, {
      kind: 'phase',
      item: box ?? null,
      milestone,
      rowStatuses,
      planCounts,
      hasSummary: false,
    } as const);
  };
  return new Map(phases.map((phase) => [phase, taskOf(phase)]));
}

/** What a status in a table or a field means. A phase whose planning is complete has not started. */
export function readStatedStatus(value: Value): Required<Progress> {
  const { status, state } = readStatus(value);
  return { status, state: /^\P{L}*planning\b/iu.test(value.text) ? 'todo' : state };
}

/** A phase goes by its box. Without one it goes by a status that is stated, or else by its plans. */
function progressOf(
  file: TextFile,
  { box, id, isFolded }: Phase,
  stated: readonly Value[],
  plans: readonly BoxItem[],
): Progress {
  const known = stated.map(readStatedStatus).find(({ state }) => state !== null);
  if (box) {
    const { status, state } = boxTask(file, box, {});
    return { status, state: state === 'todo' && known?.state === 'active' ? 'active' : state };
  }
  const allTicked = plans.length > 0 && plans.every((plan) => plan.box.kind === 'ticked');
  const state = known?.state ?? (allTicked || isFolded ? 'done' : 'todo');
  // These are the words for a box, so that a phase which gains one has not moved.
  const text =
    state === 'done' ? 'done' : state === 'todo' ? 'open' : (known?.status?.label ?? state);
  return { status: { text, at: known?.status?.at ?? id.at }, state };
}

/** The first value under each label, such as `**Depends on**:`, in a phase's section. */
function fieldsOf(visible: TextFile, { section }: Phase): Map<string, Value> {
  const fields = new Map<string, Value>();
  for (let line = section?.endLine ?? 0; section && line > section.line; line--) {
    const field = readLabelledLine(visible, line);
    if (field) fields.set(field.label, field);
  }
  return fields;
}

/** The ✅ or 🚧 that a phase's heading may start with. */
function symbolOf({ section }: Phase): Value | null {
  const { symbol } = splitSymbol(section?.heading.content.text ?? '');
  return section && symbol ? partOf(section.heading.content, 0, symbol) : null;
}

function numbersIn(field: Value | undefined): Value[] {
  if (!field) return [];
  const list = DEPENDENCIES.exec(field.text.slice(0, 200))?.[0] ?? '';
  return Array.from(list.matchAll(new RegExp(PHASE_NUMBER, 'gi')), ({ 0: text, index }) =>
    partOf(field, index, text),
  );
}

function fractionIn(value: Value | null | undefined): Value | [] {
  const fraction = value && FRACTION.exec(value.text)?.[0];
  return value && fraction ? partOf(value, 0, fraction) : [];
}
