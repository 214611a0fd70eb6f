import { groupBy, type Files, type Rule } from '../../../model/index.js';
import { listOf, someOf, subject } from '../../../text/wording.js';
import type { ListedTask, TaskList } from '../board.js';
import { categoryOf, categoryWithPrefix } from '../settings/categories.js';
import { splitId } from '../settings/ids.js';
import { TEST_SECTIONS, TYPESPEC_SECTIONS } from '../settings/labels.js';
import type { Category } from '../settings/presets.js';
import { block, filledIn, GENERIC, genericAnd, listWith, tableWith } from './examples.js';
import { boldList, checkLabels } from './missing-labels.js';
import { validTasks } from './tasks.js';

const BILLING = genericAnd(
  'custom_categories: [{ name: billing, range: [200, 299], sections: [Business Rules] }]',
);
const PREFIXES = genericAnd(
  'custom_categories: [{ name: web, range: [100, 199], prefix: WEB }, { name: data, range: [300, 399], prefix: DB }]',
);
const SESSION_STORE = [
  ...filledIn([...TEST_SECTIONS, ...TYPESPEC_SECTIONS]),
  '{{error-handling}} {{standard-kpis}}',
  '## #{{error-handling}}',
  '## #{{standard-kpis}}',
];

const withIds = (...ids: string[]): Files =>
  tableWith(ids.map((id) => `| ${id} | Some work | Planned |`));
const describe = ({ name, range }: Category): string => `${range[0]}-${range[1]} (${name})`;
const idPlace = (task: ListedTask): ListedTask['at'] => (task.block ?? task).id.at;

/** The first task with each prefix, in the order of the file. */
function firstUses(board: TaskList): { prefix: string; task: ListedTask }[] {
  const byPrefix = groupBy(validTasks(board), ({ id }) => splitId(id.text).prefix);
  return [...byPrefix].flatMap(([prefix, [task]]) => (task ? { prefix, task } : []));
}

export const categoryRange: Rule<TaskList> = {
  id: 'tasklist/category-range',
  description: "A task's number is in no category.",
  why: 'The number selects the sections and limits that apply to the task.',
  severity: 'error',
  tags: ['elixir'],
  examples: {
    given: BILLING,
    wrong: withIds('«PAY0701»'),
    right: withIds('PAY0201'),
  },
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

export const prefixCategoryMismatch: Rule<TaskList> = {
  id: 'tasklist/prefix-category-mismatch',
  description: "A task's prefix stands for one category and its number for another.",
  why: 'The number decides, so the task is held to the requirements of a category that was not meant.',
  severity: 'warning',
  tags: ['elixir', 'ids'],
  examples: {
    given: PREFIXES,
    wrong: withIds('«DB0101»'),
    right: withIds('DB0301'),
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

export const prefixUnknown: Rule<TaskList> = {
  id: 'tasklist/prefix-unknown',
  description: 'A prefix of three or more letters stands for no category.',
  why: 'In a list whose prefixes name categories, any other is likely a typo.',
  severity: 'off',
  tags: ['elixir', 'ids'],
  examples: {
    given: PREFIXES,
    wrong: withIds('«WBE0101»'),
    right: withIds('WEB0101'),
  },
  *check({ board }) {
    const known = board.settings.categories.flatMap(({ prefixes }) => prefixes ?? []);
    for (const { prefix, task } of firstUses(board)) {
      if (prefix.length < 3 || known.length === 0 || known.includes(prefix)) continue;
      const message = `${subject(task)}: the prefix ${prefix} stands for no category. Add it to semantic_prefixes, or use one of ${someOf(known, 25)}.`;
      yield { task, at: task.id.at, value: prefix, message };
    }
  },
};

export const prefixMixed: Rule<TaskList> = {
  id: 'tasklist/prefix-mixed',
  description: 'The file uses more than one prefix.',
  why: 'In a list that keeps to one prefix, another is a typo or a task in the wrong file.',
  severity: 'off',
  tags: ['elixir', 'ids'],
  examples: {
    given: GENERIC,
    wrong: withIds('SSH0001', '«SCP0002»'),
    right: withIds('SSH0001', 'SSH0002'),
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

export const categorySectionsMissing: Rule<TaskList> = {
  id: 'tasklist/category-sections-missing',
  description: "A section that the task's category requires is absent.",
  why: 'Each kind of work has design questions to settle before it starts.',
  severity: 'error',
  tags: ['elixir'],
  examples: {
    given: BILLING,
    wrong: listWith(...block('«PAY0201: Refunds»')),
    right: listWith(...block('PAY0201: Refunds'), '**Business Rules**: Within 30 days.'),
  },
  check: checkLabels('tasklist/category-sections-missing', explain),
};

export const otpSectionsMissing: Rule<TaskList> = {
  id: 'tasklist/otp-sections-missing',
  description: 'An OTP task lacks Process Design, State Management or Supervision Strategy.',
  why: 'TaskValidator documents these sections for the numbers 1 to 99, but does not enforce them.',
  severity: 'warning',
  tags: ['elixir'],
  examples: {
    wrong: listWith(...block('«OTP0001: Session store»'), ...SESSION_STORE),
    right: listWith(
      ...block('OTP0001: Session store'),
      '**Process Design**: One server a user.',
      '**State Management**: A map of tokens.',
      '**Supervision Strategy**: One for one.',
      ...SESSION_STORE,
    ),
  },
  check: checkLabels('tasklist/otp-sections-missing', explain),
};
