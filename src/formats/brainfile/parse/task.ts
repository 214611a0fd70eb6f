import { createTask, linesFrom, wholeFile, type Task } from '../../../model/index.js';
import type {
  Criterion,
  Location,
  ParserProblem,
  Status,
  TextFile,
  Value,
} from '../../../model/index.js';
import { fieldOf, isSet, textIn } from '../../../readers/fields/index.js';
import { locateLine } from '../../../text/locate.js';
import { quote, shorten, subject } from '../../../text/wording.js';
import {
  childOf,
  itemsOf,
  sourceOf,
  textOf,
  type YamlMap,
  type YamlNode,
} from '../../../text/yaml/index.js';
import { NO_CONTENT, type BrainfileTask } from '../board.js';
import { checkShape } from './field-problems.js';
import { ADR, SUBTASK, TASK } from './shapes.js';
import {
  dependenciesOf,
  fieldsOf,
  isEpic,
  linksIn,
  mentionsIn,
  repeatedChildren,
} from './task-values.js';

/** What follows from where a task is written: its column, list or folder. */
export interface Placement {
  readonly file: TextFile;
  readonly status: Status | null;
  readonly state: BrainfileTask['state'];
  readonly presumedDone?: boolean;
  readonly archive: string | null;
  /** For a task with a file of its own. */
  readonly own?: {
    /** The file's name, without `.md`. */
    readonly stem: string;
    readonly column: Value | null;
    readonly description: string;
    readonly criteria: readonly Criterion[];
  };
}

/** Gathers the tasks of one board. Give it the active ones first: the first task with an id keeps it. */
export class TaskCollector {
  private readonly tasks: BrainfileTask[] = [];
  readonly problems: ParserProblem[] = [];
  private readonly byKey = new Map<string, BrainfileTask>();

  taskWithKey(key: string): BrainfileTask | undefined {
    return this.byKey.get(key);
  }

  add(task: BrainfileTask): void {
    this.tasks.push(task);
    if (task.key !== null && !this.byKey.has(task.key)) this.byKey.set(task.key, task);
  }

  report(problems: readonly ParserProblem[], task?: BrainfileTask): void {
    for (const problem of problems) this.problems.push({ ...problem, task });
  }

  /** The tasks, once a child that names no parent has been given the epic that lists it. */
  finish(): BrainfileTask[] {
    for (const { key, mentions } of this.tasks) {
      for (const { field, key: childKey, at } of mentions) {
        const child = field === 'supersededBy' ? undefined : this.byKey.get(childKey);
        if (key !== null && child && !child.parent)
          Object.assign(child, { parent: { text: key, key, at } });
      }
    }
    return this.tasks;
  }

  read(node: YamlNode, placement: Placement): BrainfileTask | undefined {
    const { file, status, state, presumedDone = false, archive, own } = placement;
    const id = textIn(node, 'id');
    const title = textIn(node, 'title')?.text.trim() ?? '';
    const start = own ? locateLine(file, 1) : node.at;
    const shape = textIn(node, 'type')?.text === 'adr' ? ADR : TASK;
    const { problems, dates } = checkShape(node, shape, {
      file,
      subject: labelOf(node) ?? 'A task',
      at: start,
    });
    if (node.kind !== 'map') {
      this.report(problems);
      return undefined;
    }

    const key = id?.text ?? own?.stem ?? null;
    const isRepeat = key !== null && this.byKey.has(key);
    const priority = childOf(node, 'priority');
    const [parent = null] = linksIn(node, 'parentId');
    const task: BrainfileTask = Object.assign(
      createTask({
        id,
        key,
        title,
        status,
        state,
        presumedDone,
        archive,
        parent,
        at: id?.at ?? start,
        dependencies: dependenciesOf(node),
        priority: textIn(node, 'priority'),
        assignee: textIn(node, 'assignee'),
        created: textIn(node, 'createdAt')?.text ?? null,
        criteria: own?.criteria ?? [],
        tags: linksIn(node, 'tags').map(({ text }) => text),
        fields: fieldsOf(node, textIn(node, 'description')?.text ?? own?.description ?? ''),
        ...(own ? wholeFile(file) : extentOf(node, file)),
        // Archived tasks are checked like any other, until another task takes their id.
        retired: isRepeat && archive !== null,
        toValidate: {
          dates,
          statuses: own?.column ? [own.column] : [],
          priorities: priority?.kind === 'scalar' ? [priority] : [],
          fileId: own && { text: own.stem, key: own.stem },
        },
      }),
      {
        origin: own ? 'file' : 'embedded',
        node,
        mentions: mentionsIn(node),
      } as const,
    );
    this.add(task);
    this.report(own ? problems.map(gradeInTaskFile) : problems, task);
    this.report(repeatedChildren(task), task);
    for (const item of itemsOf(fieldOf(node, 'subtasks'))) {
      if (!isEpic(node) || !textOf(item)) this.readSubtask(item, task, file, isRepeat ? null : key);
    }
    return task;
  }

  /**
   * @param ownerKey Null if the owner's id is a duplicate, so that the ids of its subtasks are not
   * reported as duplicates too.
   */
  private readSubtask(
    node: YamlNode,
    owner: BrainfileTask,
    file: TextFile,
    ownerKey: string | null,
  ): void {
    const name = `${subject(owner)}, subtask ${labelOf(node) ?? 'with no id'}`;
    const { problems } = checkShape(node, SUBTASK, { file, subject: name, at: node.at });
    const graded = owner.origin === 'file' ? problems.map(asWarning) : problems;
    if (node.kind !== 'map') {
      this.report(graded, owner);
      return;
    }
    const id = textIn(node, 'id');
    const done = isSet(node, 'completed');
    const at: Location = id?.at ?? node.at;
    const subtask: BrainfileTask = Object.assign(
      createTask({
        id,
        at,
        owner,
        state: done ? 'done' : 'todo',
        key: id && ownerKey !== null ? `${ownerKey}/${id.text}` : null,
        title: textIn(node, 'title')?.text.trim() ?? '',
        status: { text: done ? 'done' : 'open', at: fieldOf(node, 'completed')?.at ?? at },
        ...extentOf(node, file),
        archive: owner.archive,
      }),
      {
        ...NO_CONTENT,
        origin: owner.origin,
      },
    );
    this.add(subtask);
    this.report(graded, subtask);
  }
}

function labelOf(node: YamlNode): string | null {
  const id = textIn(node, 'id');
  const title = textIn(node, 'title');
  return id ? shorten(id.text, 80) : title && quote(title.text);
}

function asWarning(problem: ParserProblem): ParserProblem {
  return problem.rule === 'brainfile/misspelled-key'
    ? problem
    : { ...problem, severity: 'warning' };
}

/**
 * Sets the severity of a problem in a task file. Brainfile does not lint those files, and only
 * drops one that has no usable id or title.
 */
function gradeInTaskFile(problem: ParserProblem): ParserProblem {
  return /^(?:id|title)(?::|$)/.test(String(problem.value)) ? problem : asWarning(problem);
}

function extentOf(node: YamlMap, file: TextFile): Pick<Task, 'text' | 'range'> {
  const text = sourceOf(node, file);
  return { text, range: linesFrom(node.at.line, text) };
}
