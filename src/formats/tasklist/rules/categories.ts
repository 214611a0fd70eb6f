import { groupBy } from '../../../model/index.js';
import { taskList } from '../../../rules/examples.js';
import { listOf, someOf, subject } from '../../../text/wording.js';
import type { ListedTask, TaskList } from '../board.js';
import { splitId } from '../ids.js';
import { categoryOf, categoryWithPrefix } from '../settings/categories.js';
import type { Category } from '../settings/presets.js';
import { blockExample, boldList, gapRule, validTasks, type ListRule } from './support.js';

const describe = ({ name, range }: Category): string => `${range[0]}-${range[1]} (${name})`;
const idPlace = (task: ListedTask): ListedTask['at'] => (task.block ?? task).id.at;

/** The first task with each prefix, in the order of the file. */
function firstUses(board: TaskList): { prefix: string; task: ListedTask }[] {
  const byPrefix = groupBy(validTasks(board), ({ id }) => splitId(id.text).prefix);
  return [...byPrefix].flatMap(([prefix, [task]]) => (task ? { prefix, task } : []));
}

const categoryRange: ListRule = {
  id: 'tasklist/category-range',
  description: "A task's number is in no category.",
  why: 'The number selects the sections and limits that apply to the task.',
  severity: 'error',
  tags: ['elixir'],
  examples: { wrong: taskList('### «SSH0700»: Log in'), right: taskList('### SSH0400: Log in') },
  *check({ board }) {
    const { categories } = board.settings;
    if (categories.length === 0) return;
    const ranges = listOf(categories.map(describe), 'or');
    for (const task of validTasks(board)) {
      const { number } = splitId(task.id.text);
      if (number === null || task.occurrence > 0 || categoryOf(task.id.text, categories)) continue;
      const message = `${subject(task)}: the number ${number} is in no category. Use ${ranges}.`;
      yield { task, at: idPlace(task), message };
    }
  },
};

const prefixCategoryMismatch: ListRule = {
  id: 'tasklist/prefix-category-mismatch',
  description: "A task's prefix stands for one category and its number for another.",
  why: 'The number decides, so the task is held to the demands of a category that was not meant.',
  severity: 'warning',
  tags: ['elixir', 'ids'],
  examples: {
    wrong: taskList('### «DB0101»: Add an index'),
    right: taskList('### DB0301: Add an index'),
  },
  *check({ board }) {
    const { categories } = board.settings;
    for (const task of validTasks(board)) {
      const { prefix } = splitId(task.id.text);
      const meant = categoryWithPrefix(prefix, categories);
      const actual = categoryOf(task.id.text, categories);
      if (!meant || !actual || meant === actual) continue;
      const message = `${subject(task)}: the prefix ${prefix} goes with ${describe(meant)}, but the number is in ${describe(actual)}. Change one of them.`;
      yield { task, at: idPlace(task), message };
    }
  },
};

const prefixUnknown: ListRule = {
  id: 'tasklist/prefix-unknown',
  description: 'A prefix of three or more letters stands for no category.',
  why: 'In a list whose prefixes name categories, any other is likely a typo.',
  severity: 'off',
  tags: ['elixir', 'ids'],
  examples: { wrong: taskList('### «PXH0101»: Log in'), right: taskList('### PHX0101: Log in') },
  *check({ board }) {
    const known = board.settings.categories.flatMap(({ prefixes }) => prefixes ?? []);
    for (const { prefix, task } of firstUses(board)) {
      if (prefix.length < 3 || known.length === 0 || known.includes(prefix)) continue;
      const message = `${subject(task)}: the prefix ${prefix} stands for no category. Add it to semantic_prefixes, or use one of ${someOf(known, 25)}.`;
      yield { task, at: task.id.at, value: prefix, message };
    }
  },
};

const prefixMixed: ListRule = {
  id: 'tasklist/prefix-mixed',
  description: 'The file uses more than one prefix.',
  why: 'In a list that keeps to one prefix, another is a typo or a task in the wrong file.',
  severity: 'off',
  tags: ['elixir', 'ids'],
  examples: {
    wrong: blockExample('### «SCP0002»: Copy files'),
    right: blockExample('### SSH0002: Copy files'),
  },
  *check({ board }) {
    const [first, ...others] = firstUses(board);
    if (!first) return;
    for (const { prefix, task } of others) {
      const message = `${subject(task)} brings in the prefix ${prefix}. Use ${first.prefix}, as the first task does.`;
      yield { task, at: task.id.at, value: prefix, message };
    }
  },
};

function explain(names: string[], task: ListedTask, { settings }: TaskList): string {
  const category = categoryOf(task.id.text, settings.categories);
  const reason = category ? `, as its number is in ${describe(category)}` : '';
  return `needs ${boldList(names)}${reason}. Add ${names.length > 1 ? 'them' : 'it'}.`;
}

const categorySectionsMissing = gapRule({
  id: 'tasklist/category-sections-missing',
  description: "A section that the task's category requires is absent.",
  why: 'Each kind of work has design questions to settle before it starts.',
  severity: 'error',
  tags: ['elixir'],
  examples: {
    wrong: taskList('### «CTX0201: Refunds»', '**Business Rules**: Within 30 days.'),
    right: taskList(
      '### CTX0201: Refunds',
      '**Business Rules**: Within 30 days.',
      '**Context Boundaries**: Only Billing calls the bank.',
    ),
  },
  explain,
});

const otpSectionsMissing = gapRule({
  id: 'tasklist/otp-sections-missing',
  description: 'An OTP task lacks Process Design, State Management or Supervision Strategy.',
  why: 'TaskValidator documents these sections for the numbers 1 to 99, but does not enforce them.',
  severity: 'warning',
  tags: ['elixir'],
  examples: {
    wrong: taskList('### «OTP0001: Session store»', '**Process Design**: One server a user.'),
    right: taskList(
      '### OTP0001: Session store',
      '**Process Design**: One server a user.',
      '**State Management**: A map of tokens.',
      '**Supervision Strategy**: One for one.',
    ),
  },
  explain,
});

export const CATEGORY_RULES = [
  categoryRange,
  prefixCategoryMismatch,
  prefixUnknown,
  prefixMixed,
  categorySectionsMissing,
  otpSectionsMissing,
];
