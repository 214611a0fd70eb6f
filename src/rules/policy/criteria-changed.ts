import { finishedTasks } from '../../model/index.js';
import type { Criterion, Files, Problem, Rule, Task } from '../../model/index.js';
import { collapseSpaces, shorten, subject } from '../../text/wording.js';
import { BACKLOG_CONFIG } from '../examples.js';

const LONGEST_SHOWN = 200;
/** Each changed criterion is compared with each new one. */
const MOST_COMPARED = 200;
/** A note starts with a sign or a word in capitals. Plain words would change the sentence. */
const STARTS_NOTE = /^\s*(?:[^\s\p{L}\p{N},]|\p{Lu}{2,}\b)/u;

const mail = (status: string, criterion: string): Files => ({
  'backlog/tasks/task-1 - Mail.md': `---\nid: TASK-1\ntitle: Mail\nstatus: ${status}\n---\n## Acceptance Criteria\n${criterion}`,
});

export const criteriaChanged: Rule = {
  id: 'policy/criteria-changed',
  description:
    "The change that finishes a task removes or rewords an open criterion, or a finished task's is rewritten.",
  why: 'The task looks done because the bar was moved, and not because it was met.',
  severity: 'warning',
  tags: ['workflow', 'agents'],
  examples: {
    given: BACKLOG_CONFIG,
    base: mail('In Progress', '- [ ] Bounces are retried'),
    wrong: mail('Done', '- [x] «Bounces are logged»'),
    right: mail('Done', '- [x] Bounces are retried (twice)'),
  },
  *check({ change }) {
    if (!change) return;
    const finished = new Set(finishedTasks(change.pairs));
    for (const { before, after } of change.pairs) {
      if (!before?.criteria || !after?.criteria || before.unreadable || after.unreadable) continue;
      if (!finished.has(after) && !(before.done && after.done)) continue;
      for (const { was, now } of changedCriteria(before.criteria, after.criteria)) {
        const matters = before.done ? now !== undefined : !was.checked;
        if (matters) yield problemOf(after, { was, now }, before.done);
      }
    }
  },
};

interface CriterionChange {
  readonly was: Criterion;
  /** Undefined if nothing has taken its place. */
  readonly now: Criterion | undefined;
}

function problemOf(task: Task, { was, now }: CriterionChange, wasDone: boolean): Problem {
  const shown = ({ text }: Criterion): string =>
    `"${shorten(collapseSpaces(text), LONGEST_SHOWN)}"`;
  const what = !now
    ? `is finished, and its open criterion ${shown(was)} is removed`
    : wasDone
      ? `was already finished, and its criterion ${shown(was)} now reads ${shown(now)}`
      : `is finished, and its open criterion ${shown(was)} now reads ${shown(now)}`;
  return {
    task,
    at: now?.at ?? task.status?.at ?? task.at,
    value: was.text,
    message: `${subject(task)} ${what}. Restore it, unless the change was agreed.`,
  };
}

function changedCriteria(
  before: readonly Criterion[],
  after: readonly Criterion[],
): CriterionChange[] {
  const [olds, news] = [before, after].map(
    (list) => new Set(list.map(({ text }) => wordsOf(text))),
  );
  const gone = before.filter(({ text }) => !news?.has(wordsOf(text))).slice(0, MOST_COMPARED);
  const added = new Set(
    after.filter(({ text }) => !olds?.has(wordsOf(text))).slice(0, MOST_COMPARED),
  );

  const changed = gone.filter((was) => {
    const annotated = [...added].find((now) => addsNote(was.text, now.text));
    return !annotated || !added.delete(annotated);
  });
  const likenesses = changed.flatMap((was) =>
    [...added].map((now) => ({ was, now, shared: sharedWords(was, now) })),
  );
  const successors = new Map<Criterion, Criterion>();
  for (const { was, now } of likenesses.sort((a, b) => b.shared - a.shared)) {
    if (!successors.has(was) && added.delete(now)) successors.set(was, now);
  }
  return changed.map((was) => ({ was, now: successors.get(was) }));
}

/** Without markup, case and punctuation, but with the signs that compare numbers. */
function wordsOf(text: string): string {
  const withoutLinks = text.toLowerCase().replace(/\]\([^()]*\)/g, ']');
  return (withoutLinks.match(/[\p{L}\p{N}]+|[<>≤≥=%]/gu) ?? []).join(' ');
}

function addsNote(was: string, now: string): boolean {
  const words = wordsOf(was);
  const withoutAsides = now.replace(/\([^()]*\)|\[[^[\]]*\](?!\()|<!--.*?-->/g, '');
  return [now, withoutAsides].some((text) => {
    const found = [...text.matchAll(/[\p{L}\p{N}]+|[<>≤≥=%]/gu)].slice(0, words.split(' ').length);
    const last = found.at(-1);
    const end = last ? last.index + last[0].length : 0;
    const rest = text.slice(end).replace(/^[*_`~]+/, '');
    return wordsOf(text.slice(0, end)) === words && (rest.trim() === '' || STARTS_NOTE.test(rest));
  });
}

function sharedWords(a: Criterion, b: Criterion): number {
  const words = new Set(wordsOf(a.text).split(' '));
  return wordsOf(b.text)
    .split(' ')
    .filter((word) => words.has(word)).length;
}
