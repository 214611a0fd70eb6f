import { onlyFile } from '../../../model/index.js';
import type {
  BoardPlan,
  FileTree,
  ParsedBoard,
  ParserProblem,
  TextFile,
} from '../../../model/index.js';
import { findConflicts } from '../../../text/conflicts.js';
import { quote } from '../../../text/wording.js';
import type { EmbridgeBoard } from '../board.js';
import { readDocument } from './document.js';
import { rootCauses } from './root-causes.js';
import { namedFields } from './standard-fields.js';
import { readTasks } from './tasks.js';
import { isAttachment, type Item } from './tree.js';
import { isUnsupported } from './version.js';

export async function parse(plan: BoardPlan, tree: FileTree): Promise<ParsedBoard<EmbridgeBoard>> {
  return tree.memo(readBoard, await onlyFile(plan, tree));
}

function readBoard(file: TextFile): ParsedBoard<EmbridgeBoard> {
  const document = readDocument(file);
  const unsupported = isUnsupported(document.version);
  const isLiteral = (line: number): boolean => unsupported || document.quotedLines.has(line);
  const conflicted = new Set<number>();
  for (const { line, endLine } of findConflicts(file, isLiteral)) {
    for (let inside = line; inside <= endLine; inside++) conflicted.add(inside);
  }

  const openDescriptions = document.problems.filter(({ swallowed }) => swallowed);
  const unreadable = new Set([
    ...openDescriptions.map(({ listOrItem }) => listOrItem),
    ...document.problems.flatMap(({ at, listOrItem }) =>
      conflicted.has(at.line) ? listOrItem : [],
    ),
    ...document.items.filter(({ at }) => conflicted.has(at.line)),
  ]);
  const taskOf = readTasks(file, document, unreadable);
  return {
    file,
    name: file.path,
    files: [{ file, role: 'data', isLiteral }],
    document,
    syntaxProblems: rootCauses(document),
    taskOf,
    conflicted,
    tasks: [...taskOf.values()],
    conventions: {},
    problems: [...attachmentIdProblems(document.items.filter((item) => !unreadable.has(item)))],
    hidesTasks: unsupported || openDescriptions.length > 0,
  };
}

/** Attachments are not tasks, so the shared rule does not see them, but they draw on the same ids. */
function* attachmentIdProblems(items: readonly Item[]): Generator<ParserProblem> {
  if (!items.some(isAttachment)) return;
  const firstLines = new Map<string, number>();
  const heldByTask = new Set<string>();
  for (const item of items) {
    const id = namedFields(item).get('id')?.value;
    if (!id) continue;
    const first = firstLines.get(id.text);
    if (first === undefined) {
      firstLines.set(id.text, id.at.line);
    } else if (isAttachment(item) || !heldByTask.has(id.text)) {
      const message = `${quote(item.title)}: the id ${quote(id.text)} is also used at line ${first}. Tasks and attachments each need their own.`;
      yield { rule: 'id-duplicate', at: id.at, value: id.text, message };
    }
    if (!isAttachment(item)) heldByTask.add(id.text);
  }
}
