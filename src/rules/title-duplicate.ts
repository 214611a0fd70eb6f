import { groupBy, isOpen, withNewId } from '../model/index.js';
import type { ChangeContext, Rule, Task } from '../model/index.js';
import { quote, subject } from '../text/wording.js';
import { addsNote, exactWording, isDistinctive } from '../text/words.js';
import { idPlace } from './ids.js';
import { foldIfMany, type TaskProblem } from './many-tasks.js';

/** Words of a title beyond these are not searched for the start of a note. */
const MOST_WORDS = 100;
/** The citation that a tool appends when it generates a task again: ` per FR-002 (missing)`. */
const SOURCE = / per \S*[\d:].*/s;

const todo = (third: string): Record<string, string> => ({
  'TODO.md': `- [ ] T001 Print the labels\n- [ ] T002 Weigh the crates\n${third}`,
});

export const titleDuplicate: Rule = {
  id: 'title-duplicate',
  description: 'An added task repeats an open task of its list under a new id.',
  why: 'The work may be done twice, and one of the two stays open when it is done once.',
  severity: 'notice',
  tags: ['ids'],
  examples: {
    base: todo(''),
    wrong: todo('- [ ] «T003» Print the labels'),
    right: todo('- [ ] T003 Wash the bins'),
  },
  check({ board, change }) {
    if (!change || board.archived) return [];
    const added = change.pairs
      .flatMap((pair) => (pair.before ? [] : (withNewId(pair) ?? [])))
      .filter(isOpen);
    if (added.length === 0) return [];

    const kept = change.pairs.flatMap(({ before, after }) => (before && after ? after : []));
    const upstream = new Set(addedUpstream(change));
    const byWording = groupBy([...kept, ...upstream], ({ title }) => exactWording(title) || null);
    const problems = added.flatMap((task): TaskProblem | [] => {
      const original = originalOf(task, byWording);
      if (!original) return [];
      const where = upstream.has(original)
        ? 'which the base branch has meanwhile added'
        : 'which is still open';
      return {
        task,
        at: idPlace(task),
        message: `${subject(task)} repeats ${subject(original)}, ${quote(original.title)}, ${where}. Remove it, or say in its title how it differs.`,
      };
    });
    return foldIfMany(
      problems,
      (names) =>
        `${names} repeat open tasks under new ids. Remove them, or say in their titles how they differ.`,
    );
  },
};

/** The tasks that the base branch has gained, and that the head does not have under the same id. */
function addedUpstream({ upstream, pairs }: ChangeContext): Task[] {
  const known = new Set(pairs.flatMap(({ before, after }) => [before?.key, after?.key]));
  return (upstream?.tasks ?? []).filter(({ key }) => !known.has(key));
}

function originalOf(task: Task, byWording: ReadonlyMap<string, Task[]>): Task | undefined {
  for (const opening of openingsOf(task.title)) {
    const [original, another] = byWording.get(opening) ?? [];
    // A title that the list already has twice is a recurring step, such as a check that ends each
    // phase.
    if (original && !another && repeats(task, original)) return original;
  }
  return undefined;
}

/** The wording of a title, and of each of its beginnings, longest first. */
function openingsOf(title: string): string[] {
  const wording = exactWording(title);
  const words = wording.split(' ', MOST_WORDS);
  return [wording, ...words.map((_, cut) => words.slice(0, -1 - cut).join(' '))];
}

function repeats(task: Task, original: Task): boolean {
  if (!original.id || original.key === task.key || !isOpen(original)) return false;
  if (parentOf(task) !== parentOf(original)) return false;
  if (isDistinctive(original.title)) {
    return [task.title, task.title.replace(SOURCE, '')].some((each) =>
      addsNote(original.title, each),
    );
  }
  // A short title, such as "Write tests", takes its meaning from its section.
  return task.group === original.group && exactWording(task.title) === exactWording(original.title);
}

/** In a flat list, a number such as `2.1` names the parent. */
function parentOf({ owner, parent, key }: Task): string | null {
  if (owner) return owner.key ?? owner.title;
  return parent?.key ?? /^(.+)\.\d+$/.exec(key ?? '')?.[1] ?? null;
}
