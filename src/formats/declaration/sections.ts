// The parser, the rules and the changes of a format that has a heading for each task.
import { createTask, onlyFile } from '../../model/index.js';
import type {
  Change,
  Criterion,
  FormatParser,
  Board,
  Memo,
  RuleLevels,
  Task,
  TextFile,
  Value,
} from '../../model/index.js';
import { cleanTitle, readBoxList, type Progress } from '../../readers/boxes/index.js';
import { readLabelledLine } from '../../readers/labelled-lines.js';
import { readSections, within, type Section } from '../../readers/sections.js';
import { readStatus } from '../../readers/status.js';
import { comparableName, partOf } from '../../readers/table/index.js';
import { locateLine, textBetween } from '../../text/locate.js';
import { readMarkdown } from '../../text/markdown/index.js';
import { listBoard, type ListPlan, type SectionNames } from './shapes.js';

const NO_TASKS =
  'has no heading that starts with the id of a task, so no task was read. If its boxes are the tasks, give it a "files" entry with "format: checklist".';

export const rules = [];

export const sharedRules: RuleLevels = { 'id-duplicate': 'error', 'fence-unclosed': 'warning' };

export function sectionParser(names: SectionNames): FormatParser<Board, ListPlan> {
  return {
    async parse(plan, tree) {
      const file = await onlyFile(plan, tree);
      const tasks = readTasks(file, names, tree.memo);
      const guesses =
        tasks.length === 0 ? [{ at: locateLine(file, 1), subject: '', reading: NO_TASKS }] : [];
      return { ...listBoard(plan, file), tasks, guesses, problems: [] };
    },
  };
}

/** The steps of a task are its criteria, so they are compared only within that task. */
function readTasks(file: TextFile, names: SectionNames, memo: Memo): Task[] {
  // The id may be bold or follow a symbol. "Task 3 notes" is a heading about a task.
  const opening = new RegExp(
    String.raw`^([^\p{L}\p{N}]{0,8})(${names.id.source})[*_]{0,2}(?: ?\([^()]*\))?(?: ?[:：.)–—-](?!\d)[*_]{0,2}\s*|$)`,
    'u',
  );
  const { items } = readBoxList(file, memo);
  const visible = { ...file, lines: readMarkdown(file, memo).visibleLines };
  const found = readSections(file, memo).flatMap((section) => {
    const { content } = section.heading;
    const [start, before = '', id = ''] = opening.exec(content.text) ?? [];
    if (start === undefined) return [];
    const steps = within(section, items).map(({ box, paragraph }): Criterion => ({
      text: paragraph,
      at: box.content.at,
      checked: box.kind === 'ticked',
    }));
    const title = content.text.slice(start.length).replace(/^([^*]*)\*\*$/, '$1');
    return { section, id: partOf(content, before.length, id), title, steps };
  });
  const isTracked =
    !names.mayStayUnticked || found.some(({ steps }) => steps.some(({ checked }) => checked));

  const tasks = new Map<Section | null, Task>();
  for (const { section, id, title, steps } of found) {
    const stated = statusIn(visible, section, names.status);
    const task = createTask({
      id,
      title: cleanTitle(title),
      at: locateLine(file, section.line),
      text: textBetween(file, section.line, section.endLine),
      owner: tasks.get(section.parent) ?? null,
      group: section.parent?.parent ? section.parent.heading.content.text : null,
      criteria: steps,
      ...(stated ? readStatus(stated, names) : isTracked ? progressOf(steps, id) : {}),
    });
    tasks.set(section, task);
  }
  return [...tasks.values()];
}

function statusIn(
  visible: TextFile,
  { line: first, endLine }: Section,
  label: string | undefined,
): Value | null {
  for (let line = first + 1; label !== undefined && line <= endLine; line++) {
    const found = readLabelledLine(visible, line);
    if (found?.label === comparableName(label) && found.text !== '') return found;
  }
  return null;
}

/** A task is done when all its steps are. One that has none has no status. */
function progressOf(steps: readonly Criterion[], { at }: Value): Progress {
  const ticked = steps.filter(({ checked }) => checked).length;
  if (steps.length === 0) return {};
  if (ticked === steps.length) return { status: { text: 'done', at }, state: 'done' };
  return { status: { text: 'open', at }, state: ticked > 0 ? 'active' : 'todo' };
}

/** Gives a task's steps as a count, and only where its status does not tell already. */
export function refineChanges(changes: readonly Change[]): { changes: Change[] } {
  const refine = (change: Change): Change | [] => {
    const { kind, field, before, after, remark } = change;
    if (kind === 'status') {
      // The first tick in a file gives every task a status, though the others have not moved.
      const [from, to] = [change.from ?? 'open', change.to ?? 'open'];
      return from === to ? [] : { ...change, from, to };
    }
    if (field !== 'criteria') return change;
    return before?.done === after?.done || remark ? { ...change, field: 'steps' } : [];
  };
  return { changes: changes.flatMap(refine) };
}
