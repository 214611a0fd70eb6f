// Checks the tasks that a change names or works on: whether it leaves them open, and whether
// someone else has taken them on the base branch.
import { isOpen, newAssignees, statusKey, workOn } from '../../model/index.js';
import type {
  ChangeContext,
  Finding,
  Mention,
  NamedTask,
  Task,
  TaskPair,
} from '../../model/index.js';
import { taskLeftOpen } from '../../rules/policy/task-left-open.js';
import { taskTaken } from '../../rules/policy/task-taken.js';
import type { OpenBoard } from '../boards/discovery.js';
import type { BoardPair } from '../boards/touched.js';
import { inspect } from '../findings/inspect.js';
import { judge } from '../findings/verdict.js';
import { isRuleSelected } from '../options.js';
import { pairOf, type MentionContext } from './context.js';

/**
 * Runs only `policy/task-left-open` and `policy/task-taken`, since the change is not to blame for
 * anything else on a board that it does not touch.
 * @param doesWork The change is more than bookkeeping, so it could have finished a task.
 */
export async function reviewStanding(
  open: OpenBoard,
  { mentions, doesWork }: { readonly mentions: readonly Mention[]; readonly doesWork: boolean },
  context: MentionContext,
): Promise<{ named: NamedTask[]; findings: Finding[] }> {
  const { head, config, options, files } = context;
  const touched = pairOf(open, context);
  if (!touched && mentions.length === 0) return { named: [], findings: [] };
  const pairs =
    (touched && context.tasks.pairs.get(touched)) ??
    mentions.map(({ task }) => ({ before: task, after: task }));
  const evidence =
    (touched && context.claims.get(touched)?.evidence.filter(({ task }) => !task.done)) ?? [];
  const concerned = new Set<Task | null>([...mentions, ...evidence].map(({ task }) => task));
  const upstreamTasks = await context.upstream.tasksOf(
    touched ?? unchanged(open, context),
    pairs.filter((pair) => concerned.has(pair.after) || workOn(pair)),
  );
  const named = mentions.map(({ task }) => ({
    task,
    board: open.board,
    upstream: shownUpstream(task, upstreamTasks.get(task)),
  }));

  const rules = [
    ...(doesWork && concerned.size > 0 ? [taskLeftOpen] : []),
    ...(upstreamTasks.size > 0 ? [taskTaken] : []),
  ].filter((rule) => isRuleSelected(rule, options));
  if (rules.length === 0) return { named, findings: [] };
  const isReassigned = [...upstreamTasks.values()].some((pair) => newAssignees(pair).length > 0);
  const authors = (isReassigned ? await context.people?.authors() : null) ?? [];
  const change: ChangeContext = {
    base: null,
    pairs,
    changes: [],
    deletesBoard: false,
    files,
    evidence,
    requirements: [],
    mentions,
    upstream: null,
    upstreamTasks,
    others: [],
    authors: authors.flatMap(({ name, aliases = [] }) => [name, ...aliases]),
    authorship: null,
  };
  const only = { rules: rules.map(({ id }) => id) };
  const inspection = await inspect(open, { revision: head, config, options: only, change });
  const failOn = options.failOn ?? config.failOn;
  const findings = inspection.problems
    .filter(({ rule }) => rules.includes(rule))
    .map((problem) => judge(problem, { failOn, file: inspection.files.get(problem.at.path) }));
  return { named, findings };
}

/** A board that the change does not touch is the same in the merge base. */
function unchanged(open: OpenBoard, { config }: MentionContext): BoardPair {
  const { format, formatRules } = open;
  return {
    format,
    formatRules,
    config,
    base: open,
    head: open,
    isFresh: false,
    formerPaths: new Map(),
  };
}

/**
 * The base branch's version of a task, if the report should show that one: either only the base
 * branch changed its progress, or the task is no longer open there. Null if it was removed there.
 */
function shownUpstream(task: Task, theirs: TaskPair | undefined): NamedTask['upstream'] {
  if (!theirs?.before || theirs.after?.unreadable) return undefined;
  const { before, after } = theirs;
  if (!after) return null;
  if (progressOf(after) === progressOf(before)) return undefined;
  return progressOf(task) === progressOf(before) || !isOpen(after) ? after : undefined;
}

function progressOf(task: Task): string {
  const criteria = task.criteria?.map(({ text, checked }) => [text, checked]);
  return JSON.stringify([statusKey(task), task.archive, criteria]);
}
