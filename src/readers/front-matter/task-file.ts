import { createTask } from '../../model/index.js';
import type { BoardFile, ParserProblem, Task, TextFile, Value } from '../../model/index.js';
import { findConflicts } from '../../text/conflicts.js';
import { valueAt } from '../../text/locate.js';
import { fenceTest } from '../../text/markdown/index.js';
import type { YamlMap } from '../../text/yaml/index.js';
import { rawFrontMatter } from './raw.js';
import { readFrontMatter, type FrontMatterOptions } from './read.js';

/** A top-level `key: value` line whose value needs no YAML parser. It may have quotes and a comment. */
const PLAIN_FIELD = /^(([\w-]+): +['"]?)([^\s'"#:[{|>](?:[^'"#:]*[^\s'"#:])?)['"]?\s*(?:#.*)?$/;

/** A file that describes one task, in front matter and a Markdown body. */
export interface TaskFile {
  readonly file: TextFile;
  /** Null if it cannot be read. The task is then a `placeholderTask`. */
  readonly frontMatter: YamlMap | null;
  /** The first line of the body. */
  readonly bodyLine: number;
  /** It has conflict markers, so the body holds two versions and should not be read. */
  readonly isConflicted: boolean;
  readonly problems: readonly ParserProblem[];
}

/**
 * Reads a task file. An unreadable file and a merge conflict get no problem here, as the engine
 * reports them.
 */
export function readTaskFile(file: TextFile, options?: FrontMatterOptions): TaskFile {
  const unread = { file, frontMatter: null, bodyLine: 1 };
  if (file.unreadable) return { ...unread, isConflicted: false, problems: [] };
  const isConflicted = findConflicts(file, fenceTest(file)).length > 0;
  const read = readFrontMatter(file, options);
  if (read.problem)
    return { ...unread, isConflicted, problems: isConflicted ? [] : [read.problem] };
  const bodyLine = read.closingLine + 1;
  return { file, frontMatter: read.map, bodyLine, isConflicted, problems: [] };
}

/** Stands in for a task that cannot be read, so that it is not reported as removed. */
export function placeholderTask(id: Value, values: Partial<Task> = {}): Task {
  return createTask({ id, title: id.text, at: id.at, criteria: null, unreadable: true, ...values });
}

/**
 * The status in front matter that is not valid YAML, so that a slip on another line does not hide
 * that the task was finished. Null unless exactly one line gives it, as a conflict may hold two.
 */
export function salvageStatus(file: TextFile, keys: readonly string[] = ['status']): Value | null {
  const found = rawFrontMatter(file)
    .split('\n')
    .flatMap((line, index) => {
      const [, opening = '', key = '', text] = PLAIN_FIELD.exec(line) ?? [];
      return text && keys.includes(key)
        ? valueAt(file, index + 1, opening.length, opening.length + text.length)
        : [];
    });
  return found.length === 1 ? (found[0] ?? null) : null;
}

/** A conflict in a task's own file hides no task, since a placeholder takes its place. */
export function taskFileRole(file: TextFile, task?: Task): BoardFile {
  return { file, role: 'other', isLiteral: fenceTest(file), task };
}
