import type { ParserProblem, TextFile } from '../../../model/index.js';
import { entryOf, textIn } from '../../../readers/fields/index.js';
import { locateLine } from '../../../text/locate.js';
import { fileNameOf } from '../../../text/paths.js';
import { itemsOf } from '../../../text/yaml/index.js';
import type { BrainfilePlan } from '../board.js';
import { DEPRECATED_NAME, boardFolderOf, isHome } from '../recognise/names.js';
import { embedsTasks } from './board-file.js';
import { columnNodes } from './columns.js';
import type { Document } from './document.js';

/** What is wrong with how a board's files are named and arranged. */
export function* layoutProblems(
  plan: BrainfilePlan,
  board: Document | undefined,
  firstTaskFile: TextFile | undefined,
): Iterable<ParserProblem> {
  if (!board) {
    const folder = boardFolderOf(firstTaskFile?.path ?? '') ?? '';
    const message = `Brainfile will not find the tasks in ${folder}/, as it has no board file. Add ${folder}/brainfile.md.`;
    if (firstTaskFile && isHome(folder))
      yield { rule: 'brainfile/missing-board', at: locateLine(firstTaskFile, 1), message };
    return;
  }

  const at = locateLine(board.file, 1);
  if (plan.shadowedBy !== null) {
    const message = `Brainfile opens ${plan.shadowedBy} instead of this board. Merge the two, or call this one brainfile.NAME.md.`;
    yield { rule: 'brainfile/shadowed-board', at, value: plan.shadowedBy, message };
  }
  if (fileNameOf(board.file.path) === DEPRECATED_NAME) {
    const message = `The name ${DEPRECATED_NAME} is deprecated. Rename the file to brainfile.md.`;
    yield { rule: 'brainfile/deprecated-file-name', at, message };
  }
  const embedded = columnNodes(board.map)
    .map((column) => entryOf(column, 'tasks'))
    .find((tasks) => itemsOf(tasks?.value).length > 0);
  if (embedded && plan.taskFiles.length > 0) {
    const message =
      'The board has task files too, and Brainfile shows only those. Give each of these tasks a file in board/.';
    yield { rule: 'brainfile/mixed-layout', at: embedded.key.at, message };
  }
  const rules = entryOf(board.map, 'rules');
  if (rules && usesTaskFiles(plan, board)) {
    const message = 'Brainfile no longer reads "rules". Move them to agent.instructions.';
    yield { rule: 'brainfile/legacy-rules', at: rules.key.at, message };
  }
}

/**
 * Whether the board keeps a file for each task. It may have no `board/` yet, since git stores no
 * empty folder.
 */
function usesTaskFiles(plan: BrainfilePlan, board: Document): boolean {
  if (plan.taskFiles.length > 0 || textIn(board.map, 'schema')?.text.includes('/v2/')) return true;
  return columnNodes(board.map).length > 0 && !embedsTasks(board);
}
