import {
  linksOf,
  tasksByKey,
  type Files,
  type Rule,
  type Vocabulary,
} from '../../../model/index.js';
import {
  list,
  misspellingsIn,
  type Misspelling,
  type Shape,
} from '../../../readers/fields/index.js';
import { checkedTasks } from '../../../rules/checked-tasks.js';
import { BACKLOG_CONFIG, backlogTask } from '../../../rules/examples.js';
import { misspelledKeyRule } from '../../../rules/factories/misspelled-key.js';
import { truncatedValueRule } from '../../../rules/factories/truncated-value.js';
import { unlistedValueRule } from '../../../rules/factories/unlisted-value.js';
import { wrongTypeRule } from '../../../rules/factories/wrong-type.js';
import { subject } from '../../../text/wording.js';
import { KNOWN_KEYS, LIST_KEYS, type BacklogBoard } from '../board.js';
import { lowerCase, textField } from '../parse/fields.js';
import { keyUnderPrefix } from '../parse/links.js';
import { splitId } from '../recognise/ids.js';
import { DEFAULT_PREFIX } from '../recognise/layout.js';
import { mailTask } from './examples.js';

const LIST: Shape = {
  ...list(),
  expected: 'a list, as in [first, second], or [] for none',
  // The fix wraps only a single unquoted word, which is surely one item. Words such as "none" mean
  // an empty list, and get no fix.
  fix: ({ text, plain }) =>
    plain && /^(?!(?:none|n\/a|no|tbd)$)\w[\w./-]*$/i.test(text) ? `[${text}]` : undefined,
};

export const fieldNotAList = wrongTypeRule<BacklogBoard>({
  id: 'backlog-md/field-not-a-list',
  description: 'A field that must be a list holds something else.',
  why: 'Backlog.md reads it as empty, and drops the value on the next edit.',
  severity: 'warning',
  examples: {
    given: BACKLOG_CONFIG,
    wrong: mailTask('To Do', '«labels»: backend'),
    right: mailTask('To Do', 'labels: [backend]'),
  },
  fields: Object.fromEntries(LIST_KEYS.map((key) => [key, LIST])),
  frontMatter: (task) => task.frontMatter,
});

export const fieldNameCase = misspelledKeyRule<BacklogBoard>({
  id: 'backlog-md/field-name-case',
  description: "A field's name is not in lower case.",
  why: 'Backlog.md ignores the field, and drops it on the next edit. For the id, this is an error.',
  severity: 'warning',
  examples: {
    given: BACKLOG_CONFIG,
    wrong: mailTask('To Do', '«Priority»: high'),
    right: mailTask('To Do', 'priority: high'),
  },
  tool: 'Backlog.md',
  *misspellings({ frontMatter }) {
    for (const found of misspellingsIn(frontMatter, KNOWN_KEYS).filter(differsOnlyInCase)) {
      const losesId = found.meant === 'id' && found.isCertain;
      yield { ...found, value: found.meant, severity: losesId ? 'error' : undefined };
    }
  },
});

export const misspelledKey = misspelledKeyRule<BacklogBoard>({
  id: 'backlog-md/misspelled-key',
  description: "A known field's name is misspelt.",
  why: 'Backlog.md ignores the field, and drops it on the next edit.',
  severity: 'warning',
  examples: {
    given: BACKLOG_CONFIG,
    wrong: mailTask('To Do', '«priorty»: high'),
    right: mailTask('To Do', 'priority: high'),
  },
  tool: 'Backlog.md',
  misspellings: ({ frontMatter }) =>
    misspellingsIn(frontMatter, KNOWN_KEYS).filter((found) => !differsOnlyInCase(found)),
});

function differsOnlyInCase({ key, meant }: Misspelling): boolean {
  return key.text.toLowerCase() === meant;
}

const titled = (title: string): Files =>
  backlogTask('tasks/task-1 - Mail.md', 'id: TASK-1', `title: ${title}`, 'status: To Do');

export const truncatedValue = truncatedValueRule<BacklogBoard>({
  id: 'backlog-md/truncated-value',
  why: 'Backlog.md shows only the start of the value, and deletes the rest on the next edit.',
  severity: 'warning',
  examples: {
    given: BACKLOG_CONFIG,
    wrong: titled('Fix bug «#12»'),
    right: titled("'Fix bug #12'"),
  },
  source: (task) => task,
});

export const typeInvalid = unlistedValueRule<BacklogBoard>({
  id: 'backlog-md/type-invalid',
  why: 'No filter by type finds the task.',
  severity: 'warning',
  examples: {
    given: BACKLOG_CONFIG,
    wrong: mailTask('To Do', 'type: «defect»'),
    right: mailTask('To Do', 'type: bug'),
  },
  field: 'type',
  vocabulary: (board) => vocabularyOf(board, board.config.types),
  values: (task) => textField(task.frontMatter, 'type'),
});

export const projectInvalid = unlistedValueRule<BacklogBoard>({
  id: 'backlog-md/project-invalid',
  why: 'No filter by project finds the task.',
  severity: 'warning',
  examples: {
    given: { 'backlog/config.yml': 'project_name: Shop\nprojects: [web, api]' },
    wrong: mailTask('To Do', 'project: «server»'),
    right: mailTask('To Do', 'project: api'),
  },
  field: 'project',
  vocabulary: (board) => vocabularyOf(board, board.config.projects),
  values: (task) => textField(task.frontMatter, 'project'),
});

function vocabularyOf(board: BacklogBoard, allowed: readonly string[]): Vocabulary | undefined {
  return board.knowsValues && allowed.length > 0 ? { allowed, normalise: lowerCase } : undefined;
}

const shopTask = (number: number, ...fields: string[]): Files =>
  backlogTask(
    `tasks/shop-${number}.md`,
    `id: SHOP-${number}`,
    'title: Mail',
    'status: To Do',
    ...fields,
  );

export const stalePrefixReference: Rule<BacklogBoard> = {
  id: 'backlog-md/stale-prefix-reference',
  description: 'A dependency or parent has another prefix than the task with its number.',
  why: 'A change of `task_prefix` leaves references behind, and Backlog.md no longer follows them.',
  severity: 'notice',
  tags: ['links'],
  examples: {
    given: {
      'backlog/config.yml': 'project_name: Shop\ntask_prefix: shop',
      ...shopTask(1),
    },
    wrong: shopTask(2, 'dependencies: [«task-1»]'),
    right: shopTask(2, 'dependencies: [SHOP-1]'),
  },
  *check({ board }) {
    const byKey = tasksByKey(board.tasks);
    for (const task of checkedTasks(board)) {
      for (const { text, at, key } of linksOf(task)) {
        if (byKey.has(key)) continue;
        const target = byKey.get(keyUnderPrefix(text, board.plan.prefix) ?? '');
        if (!target?.id) continue;
        const meant = target.id.text;
        // The fix is certain only for the default prefix, with which every project starts. Any
        // other prefix may be that of another tracker's id.
        const isCertain = splitId(text)?.prefix === DEFAULT_PREFIX && target !== task;
        const message = `${subject(task)} refers to ${text}, which does not exist under that prefix. Write ${meant}.`;
        yield { task, at, value: key, message, fix: isCertain ? { at, text: meant } : undefined };
      }
    }
  },
};
