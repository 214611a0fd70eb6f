import { tasksByKey, type Edit, type Rule, type Vocabulary } from '../../../model/index.js';
import { checkedTasks } from '../../../rules/checked-tasks.js';
import { BACKLOG_CONFIG, backlogTask } from '../../../rules/examples.js';
import { unlistedValueRule } from '../../../rules/factories/unlisted-value.js';
import { quote, subject } from '../../../text/wording.js';
import { textOf, type YamlNode } from '../../../text/yaml/index.js';
import { lowerCase, textField } from '../fields.js';
import { DEFAULT_PREFIX } from '../layout.js';
import { splitId } from '../ids.js';
import { keyUnderPrefix } from '../links.js';
import type { BacklogBoard } from '../model.js';
import { mailTask } from './examples.js';

const LIST_FIELDS = [
  ...['labels', 'dependencies', 'subtasks'],
  ...['references', 'documentation', 'modified_files'],
];
const KNOWN_FIELDS = [
  ...LIST_FIELDS,
  ...['id', 'title', 'status', 'priority', 'type', 'project', 'milestone', 'parent_task_id'],
  ...['assignee', 'reporter', 'created_date', 'updated_date', 'due_date', 'ordinal'],
];

export const fieldNotAList: Rule<BacklogBoard> = {
  id: 'backlog-md/field-not-a-list',
  description: 'A field that must be a list holds something else.',
  why: 'Backlog.md reads it as empty, and drops the value on the next edit.',
  severity: 'warning',
  tags: ['fields'],
  examples: {
    given: BACKLOG_CONFIG,
    wrong: mailTask('To Do', '«labels»: backend'),
    right: mailTask('To Do', 'labels: [backend]'),
  },
  *check({ board }) {
    for (const task of checkedTasks(board)) {
      for (const name of LIST_FIELDS) {
        const { key, value } = task.frontMatter.get(name) ?? {};
        if (!key || (value?.kind !== 'map' && !textOf(value))) continue;
        const fix = asList(value);
        const message = `${subject(task)}: ${name} is not a list, so Backlog.md reads it as empty. Write ${name}: ${fix?.text ?? '[first, second], or [] for none'}.`;
        yield { task, at: key.at, value: name, message, fix };
      }
    }
  },
};

/** Only a single bare word is certainly one item, and not if it says that there is none. */
function asList(node: YamlNode | undefined): Edit | undefined {
  const word = textOf(node);
  if (!word?.plain || !/^(?!(?:none|n\/a|no|tbd)$)\w[\w./-]*$/i.test(word.text)) return undefined;
  return { at: word.at, text: `[${word.text}]` };
}

export const fieldNameCase: Rule<BacklogBoard> = {
  id: 'backlog-md/field-name-case',
  description: "A field's name is not in lower case.",
  why: 'Backlog.md ignores the field, and drops it on the next edit. For the id, this is an error.',
  severity: 'warning',
  tags: ['compatibility', 'fields'],
  examples: {
    given: BACKLOG_CONFIG,
    wrong: mailTask('To Do', '«Priority»: high'),
    right: mailTask('To Do', 'priority: high'),
  },
  *check({ board }) {
    for (const task of checkedTasks(board)) {
      for (const [name, { key }] of task.frontMatter) {
        if (key.text === name || !KNOWN_FIELDS.includes(name)) continue;
        yield {
          task,
          at: key.at,
          value: name,
          message: `${subject(task)}: Backlog.md ignores the field ${quote(key.text)}. Write "${name}".`,
          fix: { at: key.at, text: name },
          severity: name === 'id' ? 'error' : undefined,
        };
      }
    }
  },
};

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

export const stalePrefixReference: Rule<BacklogBoard> = {
  id: 'backlog-md/stale-prefix-reference',
  description: 'A dependency or parent has another prefix than the task with its number.',
  why: 'A change of `task_prefix` leaves references behind, and Backlog.md no longer follows them.',
  severity: 'notice',
  tags: ['ids', 'links'],
  examples: {
    given: {
      'backlog/config.yml': 'project_name: Shop\ntask_prefix: shop',
      ...backlogTask('tasks/shop-1 - Mail.md', 'id: SHOP-1'),
    },
    wrong: backlogTask('tasks/shop-2 - Bounces.md', 'id: SHOP-2', 'dependencies: [«task-1»]'),
    right: backlogTask('tasks/shop-2 - Bounces.md', 'id: SHOP-2', 'dependencies: [SHOP-1]'),
  },
  *check({ board }) {
    const byKey = tasksByKey(board.tasks);
    for (const task of checkedTasks(board)) {
      for (const { text, at, key } of [
        ...task.dependencies,
        ...(task.parent ? [task.parent] : []),
      ]) {
        if (byKey.has(key)) continue;
        const target = byKey.get(keyUnderPrefix(text, board.plan.prefix) ?? '');
        if (!target?.id) continue;
        const meant = target.id.text;
        // Every project starts with the default prefix. Any other may name another tracker's id.
        const isCertain = splitId(text)?.prefix === DEFAULT_PREFIX && target !== task;
        const message = `${subject(task)} refers to ${text}, which does not exist under that prefix. Write ${meant}.`;
        yield { task, at, value: key, message, fix: isCertain ? { at, text: meant } : undefined };
      }
    }
  },
};
