import { finishedTasks, LIMITS, statusPlace } from '../../model/index.js';
import type { Problem, RequireEntry, Rule, Task } from '../../model/index.js';
import { compilePattern } from '../../text/pattern.js';
import { listOf, quote, subject } from '../../text/wording.js';
import { checkedTasks } from '../checked-tasks.js';
import { configuration } from '../examples.js';
import { hasStatus, hasTag, plainName } from '../task-filters.js';

/** The values that have a place of their own in a task, by the names that a team may give them. */
const COMMON_FIELDS = new Map<string, (task: Task) => unknown>([
  ['id', (task) => task.id],
  ['title', (task) => task.title],
  ['status', (task) => task.status],
  ['priority', (task) => task.priority],
  ['rating', (task) => task.rating],
  ['assignee', (task) => task.assignee],
  ['parent', (task) => task.parent ?? task.owner],
  ['dependencies', (task) => task.dependencies.length],
  ['criteria', (task) => task.criteria?.length ?? true],
  ['tags', (task) => task.tags.length],
  ['labels', (task) => task.tags.length],
]);

export const requirement: Rule = {
  id: 'policy/requirement',
  description: 'A task does not meet an entry of `policy.require`.',
  why: 'The team has agreed that such a task needs this, for instance a proof that it was done.',
  severity: 'error',
  tags: ['workflow'],
  examples: {
    given: configuration('policy:', '  require:', String.raw`    - { state: done, text: '#\d+' }`),
    wrong: { 'TODO.md': '- «[x]» Write the guide' },
    right: { 'TODO.md': '- [x] Write the guide (#12)' },
  },
  *check({ board, change, policy }) {
    if (policy.requirements.length === 0) return;
    // Archived tasks are left alone, but not one that is finished on its way into the archive.
    const archived = finishedTasks(change?.pairs ?? []).filter(
      ({ retired, unreadable }) => retired && !unreadable,
    );
    const tasks = [...checkedTasks(board), ...archived];
    for (const entry of policy.requirements) {
      const selected = tasks.filter((task) => selects(entry, task));
      yield* unmet(entry, selected);
    }
  },
};

function selects({ states, statuses, tags }: RequireEntry, task: Task): boolean {
  const anyOf = <T>(wanted: readonly T[], has: (each: T) => boolean): boolean =>
    wanted.length === 0 || wanted.some(has);
  return (
    anyOf(states, (state) => task.state === state) &&
    anyOf(statuses, (status) => hasStatus(task, status)) &&
    anyOf(tags, (tag) => hasTag(task, tag))
  );
}

function* unmet(
  { fields, pattern, message }: RequireEntry,
  tasks: readonly Task[],
): Iterable<Problem> {
  const matches = pattern === null ? null : boundedMatcher(pattern);
  for (const task of tasks) {
    const missing = fields.filter((name) => !hasField(task, name));
    const isMatch = matches ? matches(task.text) : true;
    const lacks = [
      ...(missing.length > 0 ? [`has no ${listOf(missing, 'or')}`] : []),
      ...(isMatch === false ? [`has no text that matches ${quote(pattern ?? '')}`] : []),
      ...(isMatch === null
        ? [`could not be matched with ${quote(pattern ?? '')}, which is too slow`]
        : []),
    ];
    if (lacks.length === 0) continue;
    const hint =
      isMatch === null
        ? 'Simplify that pattern in policy.require.'
        : (message ?? 'policy.require in the configuration asks for it.');
    yield {
      task,
      at: statusPlace(task),
      value: isMatch ? missing : [...missing, `/${pattern ?? ''}/`],
      message: `${subject(task)} ${listOf(lacks, 'and')}. ${hint}`,
    };
  }
}

/** A subtask often has no place for values, so it inherits those of its owner. */
function hasField(task: Task, name: string): boolean {
  const wanted = plainName(name);
  const isOwn =
    Boolean(COMMON_FIELDS.get(wanted)?.(task)) ||
    [...task.fields].some(([key, value]) => plainName(key) === wanted && value !== '');
  return isOwn || (task.owner !== null && hasField(task.owner, name));
}

class TooSlow extends Error {}

/** Gives null where a pattern takes more steps than the length of the text warrants. */
function boundedMatcher(pattern: string): (text: string) => boolean | null {
  let left = Infinity;
  const matches = compilePattern(pattern, {
    spend(steps) {
      if ((left -= steps) < 0) throw new TooSlow();
    },
  });
  return (text) => {
    left = (text.length + pattern.length) * LIMITS.patternStepsPerCharacter;
    try {
      return matches(text);
    } catch (thrown) {
      if (thrown instanceof TooSlow) return null;
      throw thrown;
    }
  };
}
