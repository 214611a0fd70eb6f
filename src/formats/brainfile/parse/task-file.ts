import { wholeFile } from '../../../model/index.js';
import type { Memo, ParserProblem, Task, TextFile } from '../../../model/index.js';
import { entryOf, misspellingsIn, textIn } from '../../../readers/fields/index.js';
import {
  placeholderTask,
  readCriteria,
  salvageStatus,
} from '../../../readers/front-matter/index.js';
import { attemptsFrontMatter } from '../../../readers/front-matter/raw.js';
import { locateLine, startOf } from '../../../text/locate.js';
import { fileNameOf } from '../../../text/paths.js';
import { subject } from '../../../text/wording.js';
import type { YamlMap } from '../../../text/yaml/index.js';
import { LOGS, NO_CONTENT, TASK_ID } from '../board.js';
import type { BrainfileTask, Column, Origin } from '../board.js';
import { isLogged } from '../recognise/names.js';
import { completed, inColumn } from './columns.js';
import type { Document } from './document.js';
import type { TaskCollector } from './task.js';

const DEFAULT_COLUMN = 'todo';

const stemOf = (file: TextFile): string => fileNameOf(file.path).replace(/\.md$/, '');

/** Whether nothing in a file's name or text suggests a task, as with a README. */
export function isNonTaskFile(file: TextFile): boolean {
  return !file.unreadable && !attemptsFrontMatter(file) && !TASK_ID.test(stemOf(file));
}

export function collectTaskFile(
  { file, map, bodyStart, problems }: Document,
  columns: ReadonlyMap<string, Column>,
  collector: TaskCollector,
  memo: Memo,
): void {
  const logged = isLogged(file.path);
  const archive = logged ? LOGS : null;
  if (!map) {
    const id = /^id: *["']?([\w.-]+)/m.exec(file.text)?.[1] ?? stemOf(file);
    const at = startOf(file.path);
    const column = salvageStatus(file, ['column']);
    const standing = logged ? completed(at) : column && inColumn(column.text, column.at, columns);
    const task = placeholder(id, at, 'file', { archive, ...wholeFile(file), ...standing });
    collector.add(task);
    collector.report(problems, task);
    return;
  }

  const column = logged ? null : textIn(map, 'column');
  const { at } = textIn(map, logged ? 'completedAt' : 'column') ?? textIn(map, 'id') ?? map;
  const task = collector.read(map, {
    file,
    archive,
    ...(logged ? completed(at) : inColumn(column?.text ?? DEFAULT_COLUMN, at, columns)),
    own: {
      stem: stemOf(file),
      column,
      description: descriptionIn(file.lines.slice(bodyStart)),
      criteria: readCriteria(file, memo),
    },
  });
  if (task) collector.report([...problems, ...placeProblems(task, map, file)], task);
}

export function placeholder(
  id: string,
  at: BrainfileTask['at'],
  origin: Origin,
  values: Partial<Task>,
): BrainfileTask {
  return { ...placeholderTask({ text: id, at }, values), ...NO_CONTENT, origin };
}

function* placeProblems(
  task: BrainfileTask,
  map: YamlMap,
  file: TextFile,
): Iterable<ParserProblem> {
  const rule = 'brainfile/completion-mismatch';
  const completedAt = entryOf(map, 'completedAt');
  const at = locateLine(file, 1);
  if (task.archive !== null) {
    const message = `${subject(task)} is in logs/ but has no completedAt. Add the time, or move the file back to board/.`;
    if (!completedAt) yield { rule, at, message };
    return;
  }
  if (completedAt) {
    const message = `${subject(task)} has a completedAt but is still in board/. Move the file to logs/, or remove the key.`;
    yield { rule, at: completedAt.key.at, message };
  }
  if (!entryOf(map, 'column') && misspellingsIn(map, ['column']).length === 0) {
    const message = `${subject(task)} has no column, so Brainfile takes it for ${DEFAULT_COLUMN}. Add the id of a column.`;
    yield { rule: 'field-missing', at, value: 'column', severity: 'warning', message };
  }
}

function descriptionIn(body: readonly string[]): string {
  const heading = body.findIndex((line) => /^## +description *$/i.test(line));
  if (heading === -1) return '';
  const section = body.slice(heading + 1);
  const end = section.findIndex((line) => line.startsWith('## '));
  return section.slice(0, end === -1 ? undefined : end).join('\n');
}
