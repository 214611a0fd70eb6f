import { createTask, wholeFile } from '../../../model/index.js';
import type {
  Link,
  Memo,
  MissingField,
  ParserProblem,
  Task,
  TextFile,
  Value,
} from '../../../model/index.js';
import { fieldReader, missingField, valueOf, valuesOf } from '../../../readers/fields/index.js';
import {
  placeholderTask,
  readCriteria,
  readTaskFile,
  salvageStatus,
} from '../../../readers/front-matter/index.js';
import type { TaskFile } from '../../../readers/front-matter/index.js';
import { meantStatus, stateGiven } from '../../../readers/status.js';
import { locateLine } from '../../../text/locate.js';
import { limitProblem } from '../../../text/text-file.js';
import { listOf } from '../../../text/wording.js';
import { childOf, textOf, type YamlMap } from '../../../text/yaml/index.js';
import { AUTOMATIC_KEYS, PRIORITIES, STATUSES, TYPES } from '../board.js';
import type { AtriumTask, TaskRecord } from '../board.js';
import { idOfFile } from '../recognise/ids.js';
import { formerIds, readLog } from './activity-log.js';
import { readIncompleteComments } from './comments.js';

interface ParsedTask {
  readonly task: AtriumTask;
  readonly problems: readonly ParserProblem[];
}

/** By Atrium's convention, the checkboxes in the description are the criteria. */
const DESCRIPTION_HEADING = /^description$/i;
const REQUIRED = {
  title: 'a few words that name the task',
  status: listOf(STATUSES, 'or'),
  priority: listOf(PRIORITIES, 'or'),
  type: listOf(TYPES, 'or'),
};

const otherFields = fieldReader(
  [
    'id',
    'title',
    'status',
    'priority',
    'assignee',
    'tags',
    'parent_task',
    'depends_on',
    ...AUTOMATIC_KEYS,
  ],
  { due_date: 'due' },
);

/**
 * Builds the function that parses a task file. Call this through `memo`, so that both revisions get
 * the same function and share its cached results.
 */
export function taskReader(memo: Memo): (file: TextFile) => ParsedTask {
  return (file) => {
    try {
      const source = readTaskFile(file);
      const { frontMatter, problems } = source;
      return {
        task: frontMatter ? readTask(source, frontMatter, memo) : placeholder(file),
        problems,
      };
    } catch (thrown) {
      return { task: placeholder(file), problems: [limitProblem(thrown)] };
    }
  };
}

function readTask(source: TaskFile, map: YamlMap, memo: Memo): AtriumTask {
  const { file, isConflicted } = source;
  const record = readRecord(source, map, memo);
  const field = (name: string): Value | null => valueOf(childOf(map, name));
  const named = idFromName(file);
  const id = field('id') ?? named;
  const status = field('status');
  const standing = withStatus(status ?? { text: 'todo', at: named.at });
  const priority = field('priority');
  const parent = field('parent_task');
  const task = createTask({
    title: field('title')?.text ?? 'Untitled',
    at: id.at,
    parent: parent && linkTo(parent),
    dependencies: valuesOf(childOf(map, 'depends_on')).map(linkTo),
    status: standing.status,
    state: standing.state,
    draft: standing.status?.key === 'draft',
    priority,
    assignee: field('assignee'),
    criteria: isConflicted ? null : readCriteria(file, memo, DESCRIPTION_HEADING),
    tags: valuesOf(childOf(map, 'tags')).map(({ text }) => text),
    fields: otherFields(map),
    ...wholeFile(file),
    created: field('created_at')?.text ?? null,
    formerKeys: formerIds(record.log),
    toValidate: {
      statuses: status ? [status] : [],
      priorities: priority ? [priority] : [],
      missing: missingFields(file, map),
      fileId: { text: named.text, key: named.text },
    },
  });
  return Object.assign(task, { id, key: id.text, source, record });
}

function withStatus({ text, at }: Value): Pick<Task, 'status' | 'state'> {
  const key = meantStatus(text, STATUSES);
  return { status: { text, at, key }, state: stateGiven(key === 'done', key) };
}

function readRecord(
  { file, bodyLine, isConflicted }: TaskFile,
  map: YamlMap,
  memo: Memo,
): TaskRecord {
  return {
    type: valueOf(childOf(map, 'type')),
    project: valueOf(childOf(map, 'project')),
    branch: textOf(childOf(map, 'github_branch'))?.text ?? null,
    pullRequest: textOf(childOf(map, 'github_pr_url'))?.text ?? null,
    testStatus: valueOf(childOf(map, 'e2e_status')),
    log: readLog(map.entries.get('activity_log')),
    incompleteComments: isConflicted ? [] : readIncompleteComments(file, memo),
    closing: locateLine(file, bodyLine - 1),
    hasBody: file.lines.slice(bodyLine - 1).some((line) => line.trim() !== ''),
  };
}

function placeholder(file: TextFile): AtriumTask {
  const id = idFromName(file);
  const source = { file, frontMatter: null };
  const status = salvageStatus(file);
  const task = placeholderTask(id, { ...wholeFile(file), ...(status && withStatus(status)) });
  return { ...task, id, key: id.text, source, record: null };
}

function idFromName(file: TextFile): Value {
  return { text: idOfFile(file.path), at: locateLine(file, 1) };
}

function missingFields(file: TextFile, frontMatter: YamlMap): MissingField[] {
  return Object.entries(REQUIRED)
    .filter(([name]) => !valueOf(childOf(frontMatter, name)))
    .map(([name, expected]) =>
      missingField(name, `Set it to ${expected}.`, { file, frontMatter, tool: 'Atrium' }),
    );
}

function linkTo({ text, at }: Value): Link {
  return { text, at, key: text };
}
