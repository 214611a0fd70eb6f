import { onlyFile, type FileTree, type ParsedBoard } from '../../../model/index.js';
import { explainUnresolved } from '../../../readers/links.js';
import { statusVocabulary } from '../../../readers/status.js';
import type { TableBoard, TablePlan } from '../board.js';
import { withDependencies } from './dependencies.js';
import { readTableFile } from './file.js';

const UNRESOLVED_HINT =
  'If they are in another column or file, add a "files" entry that says so: "fields" names the id column.';

export async function parse(plan: TablePlan, tree: FileTree): Promise<ParsedBoard<TableBoard>> {
  const file = await onlyFile(plan, tree);
  const entry = plan.entries.get(file.path);
  const { rows, doubtfulKeys, problems } = readTableFile(file, entry, tree.memo);
  const linked = explainUnresolved(await withDependencies(rows, plan, tree), () => UNRESOLVED_HINT);
  return {
    name: file.path,
    files: [{ file, role: 'markdown' }],
    tasks: linked.tasks,
    hasEntry: entry !== undefined,
    doubtfulKeys,
    conventions: { statuses: statusVocabulary(entry ? [entry] : []) },
    problems: [...problems, ...linked.problems],
  };
}
