import { onlyFile, type FileTree, type ParsedBoard } from '../../../model/index.js';
import { explainUnresolved } from '../../../readers/links.js';
import { statusVocabulary } from '../../../readers/status.js';
import type { TableBoard, TablePlan } from '../board.js';
import { withDependencies } from './dependencies.js';
import { readTableFile } from './file.js';
import { compareLinkedFiles } from './linked-files.js';
import { excusedRepeats } from './excused-repeats.js';

const UNRESOLVED_HINT =
  'If they are in another column or file, add a "files" entry that says so: "fields" names the id column.';

export async function parse(plan: TablePlan, tree: FileTree): Promise<ParsedBoard<TableBoard>> {
  const file = await onlyFile(plan, tree);
  const entry = plan.surroundings.entries.get(file.path);
  const { rows, guesses, problems } = readTableFile(file, entry, tree.memo);
  const resolved = explainUnresolved(await withDependencies(rows, plan), () => UNRESOLVED_HINT);
  const linked = await compareLinkedFiles(rows, plan.surroundings);
  return {
    name: file.path,
    files: [
      { file, role: 'markdown' },
      ...linked.files.map((other) => ({ file: other, role: 'companion' as const })),
    ],
    tasks: resolved.tasks,
    guesses,
    excusedRepeats: excusedRepeats(rows),
    conventions: { statuses: statusVocabulary(entry ? [entry] : []) },
    problems: [...problems, ...resolved.problems, ...linked.problems],
  };
}
