import { stateGiven } from '../../readers/status.js';
import { createTask } from '../../model/index.js';
import type {
  ParserProblem,
  Link,
  Memo,
  MissingField,
  TextFile,
  Value,
} from '../../model/index.js';
import { readFrontMatter } from '../../readers/front-matter/index.js';
import { locateLine } from '../../text/locate.js';
import { listOf, quote } from '../../text/wording.js';
import { childOf, textOf, toPlain } from '../../text/yaml/index.js';
import type { YamlMap, YamlNode } from '../../text/yaml/index.js';
import { formerIds, readLog } from './activity-log.js';
import { PRIORITIES, STATUSES, TYPES, type AtriumTask, type TaskRecord } from './board.js';
import { readBody } from './body.js';
import { idOfFile } from './ids.js';

interface TaskFile {
  readonly task: AtriumTask;
  readonly problems: readonly ParserProblem[];
}

const REQUIRED = {
  title: 'a few words that name the task',
  status: listOf(STATUSES, 'or'),
  priority: listOf(PRIORITIES, 'or'),
  type: listOf(TYPES, 'or'),
};

/** Ask `memo` for the reader too, so that both revisions get one function and share its results. */
export function taskReader(memo: Memo): (file: TextFile) => TaskFile {
  return (file) => readTaskFile(file, memo);
}

function readTaskFile(file: TextFile, memo: Memo): TaskFile {
  if (file.unreadable) return { task: placeholder(file), problems: [] };
  const { comments, isConflicted, problems } = readBody(file, memo);
  const frontMatter = readFrontMatter(file);
  if (frontMatter.problem) {
    const isExplained =
      (isConflicted || problems.length > 0) && frontMatter.problem.rule === 'front-matter-invalid';
    return { task: placeholder(file), problems: isExplained ? problems : [frontMatter.problem] };
  }
  const { map, closingLine } = frontMatter;
  const record: TaskRecord = {
    type: valueOf(childOf(map, 'type')),
    project: valueOf(childOf(map, 'project')),
    tags: valuesOf(childOf(map, 'tags')).map(({ text }) => text),
    branch: textOf(childOf(map, 'github_branch'))?.text ?? null,
    pullRequest: textOf(childOf(map, 'github_pr_url'))?.text ?? null,
    testStatus: valueOf(childOf(map, 'e2e_status')),
    log: readLog(map.entries.get('activity_log')),
    flawedComments: comments,
    closing: locateLine(file, closingLine),
    hasBody: file.lines.slice(closingLine).some((line) => line.trim() !== ''),
  };
  return { task: readTask(file, map, record), problems };
}

function readTask(file: TextFile, map: YamlMap, record: TaskRecord): AtriumTask {
  const field = (name: string): Value | null => valueOf(childOf(map, name));
  const named = idFromName(file);
  const id = field('id') ?? named;
  const status = field('status');
  const priority = field('priority');
  const parent = field('parent_task');
  const task = createTask({
    title: field('title')?.text ?? 'Untitled',
    at: id.at,
    parent: parent && linkTo(parent),
    dependencies: valuesOf(childOf(map, 'depends_on')).map(linkTo),
    status: status ?? { text: 'todo', at: named.at },
    state: stateGiven(status?.text === 'done', status?.text ?? 'todo'),
    draft: status?.text === 'draft',
    priority,
    assignee: field('assignee'),
    created: field('created_at')?.text ?? null,
    formerKeys: formerIds(record.log),
    toValidate: {
      statuses: status ? [status] : [],
      priorities: priority ? [priority] : [],
      missing: missingFields(file, map),
      fileId: { text: named.text, key: named.text },
    },
  });
  return { ...task, id, key: id.text, record };
}

function placeholder(file: TextFile): AtriumTask {
  const id = idFromName(file);
  const task = createTask({ title: id.text, at: id.at, unreadable: true });
  return { ...task, id, key: id.text, record: null };
}

function idFromName(file: TextFile): Value {
  return { text: idOfFile(file.path), at: locateLine(file, 1) };
}

function missingFields(file: TextFile, map: YamlMap): MissingField[] {
  return Object.entries(REQUIRED).flatMap(([name, expected]) => {
    if (valueOf(childOf(map, name))) return [];
    const key = [...map.entries.values()].find(({ key }) => key.text.toLowerCase() === name)?.key;
    const hint =
      key && key.text !== name
        ? `Atrium does not read ${quote(key.text)}: write the key in lower case.`
        : `Set it to ${expected}.`;
    return { name, at: key?.at ?? locateLine(file, 1), hint };
  });
}

/** A list or mapping where text belongs is kept as JSON, so that a message can show it. */
function valueOf(node: YamlNode | undefined): Value | null {
  if (!node || node.kind === 'scalar') return textOf(node);
  return { text: JSON.stringify(toPlain(node)), at: node.at };
}

/** A lone value counts as a list of one. */
function valuesOf(node: YamlNode | undefined): Value[] {
  return (node?.kind === 'list' ? node.items : [node]).flatMap((item) => valueOf(item) ?? []);
}

function linkTo({ text, at }: Value): Link {
  return { text, at, key: text };
}
