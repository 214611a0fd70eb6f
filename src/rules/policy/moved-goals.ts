// Ways of moving a task's goal, other than editing a criterion, in the change that finishes it.
import { finishedTasks, groupBy, ownLinesReader, statusPlace, unique } from '../../model/index.js';
import type { Board, ChangeContext, Criterion, Problem } from '../../model/index.js';
import type { Requirement, Task } from '../../model/index.js';
import { collapseSpaces, count, listOf, quote, someOf, subject } from '../../text/wording.js';
import { changedCriteria } from './criteria.js';

const ITEM = /^\s+(?:[-*+]|\d+[.)]) +(\\?\[.?\\?\] *)?(.+)/;
/** `_Requirements: 1.2_` and `**Status:** open` are values, and no steps. */
const LABELLED = /^(?:_[^_:]{1,30}:|\*\*[^*]{1,30}(?::\*\*|\*\*:))/;
const REMEDY = 'Restore the text, unless the change was agreed.';
const MOST_NAMED = 3;

/** Both versions of each task that was open at the base and that the change finishes. */
function finishing({ pairs }: ChangeContext): (readonly [before: Task, after: Task])[] {
  const finished = new Set(finishedTasks(pairs));
  return pairs.flatMap(({ before, after }) =>
    before && after && finished.has(after) ? [[before, after] as const] : [],
  );
}

/**
 * Reports finished tasks whose steps were deleted. In a list of boxes, the steps are the plain
 * items below a task. A step that only moves elsewhere is not reported.
 */
export function* deletedSteps(board: Board, change: ChangeContext): Iterable<Problem> {
  if (!change.base?.plainItems?.length || board.partial) return;
  const linesBefore = ownLinesReader(change.base.tasks);
  const remaining = new Set(board.plainItems?.map(({ text }) => text));
  for (const [before, task] of finishing(change)) {
    const itemsIn = (lines: readonly string[]): (Criterion & { hasBox: boolean })[] =>
      lines.slice(1).flatMap((line) => {
        const [, box, text] = ITEM.exec(line) ?? [];
        const isStep = text !== undefined && !LABELLED.test(text);
        return isStep ? { text: text.trim(), at: task.at, checked: false, hasBox: !!box } : [];
      });
    const steps = itemsIn(linesBefore(before)).filter(({ hasBox }) => !hasBox);
    const deleted = changedCriteria(steps, itemsIn(task.text.split('\n')))
      .flatMap(({ was, now }) => (now ? [] : was.text))
      .filter((text) => !remaining.has(text));
    if (deleted.length === 0) continue;
    const amount = `${deleted.length} of its ${count(steps.length, 'step')}`;
    yield {
      task,
      at: statusPlace(task),
      value: deleted,
      message: `${subject(task)} is finished, and ${amount} ${deleted.length > 1 ? 'are' : 'is'} deleted: ${someOf(deleted.map(quote), MOST_NAMED)}. ${REMEDY}`,
    };
  }
}

/** One problem for all the requirements that lose words while a task that cites them is finished. */
export function* rewordedRequirements(change: ChangeContext): Iterable<Problem> {
  const reworded = change.requirements.flatMap(({ before, after, at }) => {
    if (!before) return [];
    const criteria = (each: Requirement | null): Criterion[] =>
      each?.text ? [{ text: each.text, at, checked: false }] : [];
    return changedCriteria(criteria(before), criteria(after)).length > 0 ? { before, after } : [];
  });
  if (reworded.length === 0) return;
  const citations = finishing(change).flatMap(([before, task]) =>
    before.citations.map((key) => ({ key, task })),
  );
  const citing = groupBy(citations, ({ key }) => key);
  const cited = reworded.flatMap(({ before, after }) => {
    const tasks = [before.key, before.parent ?? ''].flatMap((key) => citing.get(key) ?? []);
    return tasks.length > 0 ? { before, after, tasks: tasks.map(({ task }) => task) } : [];
  });
  const tasks = unique(cited.flatMap((each) => each.tasks));
  const [first] = cited;
  const [task] = tasks;
  if (!first || !task) return;

  const ids = cited.map(({ before }) => before.id);
  const verbs = unique(cited.map(({ after }) => (after ? 'rewords' : 'removes')));
  const which = `${ids.length > 1 ? 'requirements' : 'a requirement'} that ${tasks.length > 1 ? 'they cite' : 'it cites'}`;
  yield {
    task,
    at: statusPlace(task),
    value: ids,
    message: collapseSpaces(
      `${someOf(tasks.map(subject), MOST_NAMED)} ${tasks.length > 1 ? 'are' : 'is'} finished, and the same change ${listOf(verbs, 'or')} ${which}: ${someOf(ids, 2 * MOST_NAMED)}. ${REMEDY}`,
    ),
  };
}
