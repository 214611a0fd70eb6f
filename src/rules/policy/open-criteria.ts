import { finishedTasks } from '../../model/index.js';
import type { Criterion, Files, Problem, Rule, Task } from '../../model/index.js';
import { count, listOf, subject, textOfLines } from '../../text/wording.js';

const mail = (column: string, criterion: string): Files => ({
  '.brainfile/board/task-1.md': textOfLines([
    ...['---', 'id: task-1', 'title: Mail', `column: ${column}`, '---'],
    ...['## Acceptance Criteria', criterion],
  ]),
});

export const openCriteria: Rule = {
  id: 'policy/open-criteria',
  description: 'A task is finished while one of its acceptance criteria is open.',
  why: 'Either work is left, or the list no longer says what was agreed.',
  severity: 'warning',
  tags: ['workflow'],
  examples: {
    given: {
      '.brainfile/brainfile.md': textOfLines([
        ...['---', 'title: Shop'],
        ...['columns: [{ id: todo, title: To Do }, { id: done, title: Done }]', '---'],
      ]),
    },
    base: mail('todo', '- [ ] Bounces are logged'),
    wrong: mail('done', '- [ ] «Bounces are logged»'),
    right: mail('done', '- [x] Bounces are logged'),
  },
  check: ({ change }) =>
    finishedTasks(change?.pairs ?? []).flatMap((task) => openCriteriaProblem(task) ?? []),
};

/** A list that must be ticked before a task is finished. */
interface Checklist {
  readonly items: readonly Criterion[] | null;
  readonly noun: string;
  readonly plural?: string;
}

/**
 * One problem for all that a finished task leaves open, at the first such item.
 * @param others Further lists that a format has.
 */
export function openCriteriaProblem(task: Task, ...others: Checklist[]): Problem | undefined {
  const criteria = {
    items: task.criteria,
    noun: 'acceptance criterion',
    plural: 'acceptance criteria',
  };
  const lists = [criteria, ...others]
    .map((list) => ({ ...list, open: openItems(list.items) }))
    .filter(({ open }) => open.length > 0);
  const [first, second] = lists.flatMap(({ open }) => open).sort((a, b) => a.at.line - b.at.line);
  if (!first || task.retired) return undefined;
  const amounts = lists.map(({ open, noun, plural }) => count(open.length, noun, plural));
  const message = `${subject(task)} is finished with ${listOf(amounts, 'and')} still open. Leave the task unfinished until ${second ? 'they are' : 'it is'} met and ticked.`;
  return { task, at: first.at, message };
}

export function openItems(items: readonly Criterion[] | null): Criterion[] {
  return items?.filter(({ checked, hasNoBox }) => !checked && !hasNoBox) ?? [];
}
