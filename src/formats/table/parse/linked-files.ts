// A table is often the index of a folder of task files, and then states each status a second time.
import { groupBy } from '../../../model/index.js';
import type { ParserProblem, TextFile, Value } from '../../../model/index.js';
import { statusOfFile } from '../../../readers/file-status.js';
import { taskFolderAbove } from '../../../readers/task-folders.js';
import { readStatus } from '../../../readers/status.js';
import { statusConflict } from '../../../rules/factories/status-conflict.js';
import { fileNameOf, folderOf, isInside, resolvePath } from '../../../text/paths.js';
import type { Surroundings } from '../board.js';
import type { Row } from './rows.js';

/** A link to a whole Markdown file. One with a `#` leads to a part, whose status may differ. */
const FILE_LINK = /\]\((?:<([^<>#]+\.md)>|([^\s()<>#]+\.md))(?: "[^"]*")?\)/gi;

/** The task files that rows link, and a problem for each row whose status is not its file's. */
export async function compareLinkedFiles(
  rows: readonly Row[],
  surroundings: Surroundings,
): Promise<{ files: TextFile[]; problems: ParserProblem[] }> {
  const { tree } = surroundings;
  // A file that several rows link is a plan for all of them.
  const links = [...groupBy(rows, ownFileOf)].flatMap(([written, [row, ...others]]) => {
    if (!row || others.length > 0) return [];
    return { row, written, path: tree.exists(written) ? written : movedTo(written, surroundings) };
  });
  if (links.length === 0) return { files: [], problems: [] };
  const files = await tree.read(links.flatMap(({ path }) => path ?? []));
  const byPath = new Map(files.map((file) => [file.path, file]));

  const problems = links.flatMap(({ row: { task }, written, path }): ParserProblem | [] => {
    const file = byPath.get(path ?? '');
    const there = readStatus(file ? statusOfFile(file) : null);
    // An index may use other words than the files do, so only known meanings are compared.
    if (!there.state) return [];
    const hint =
      path === written ? undefined : 'The file has moved. Update the status and the link.';
    const problem = statusConflict({ task, here: task, there, hint, value: 'linked file' });
    return problem ? { ...problem, rule: 'table/status-conflict' } : [];
  });
  return { files, problems };
}

/** The file of a row's own task: it is named for the id, or is in a task folder and linked from the id or title. */
function ownFileOf({ task, table, cells }: Row): string | null {
  if (!task.state || !task.text.includes('](')) return null;
  const naming = [table.columns.get('id'), table.columns.get('title')];
  const own = cells.flatMap((cell, index) =>
    pathsLinkedIn(cell).filter(
      (path) =>
        isNamedFor(task.id?.text ?? '', path) ||
        (naming.includes(index) && taskFolderAbove(path) !== null),
    ),
  );
  return own[0] ?? null;
}

function pathsLinkedIn({ text, at }: Value): string[] {
  return [...text.matchAll(FILE_LINK)].flatMap(([, bracketed, bare = '']) => {
    const target = bracketed ?? bare.replaceAll('%20', ' ');
    if (target.includes('://')) return [];
    const fromRoot = target.startsWith('/');
    return resolvePath(fromRoot ? '' : folderOf(at.path), target.slice(Number(fromRoot))) ?? [];
  });
}

/** `T-1.md` or `t-1-log-in.md`. Outside a task folder, a longer name may be a document about the task. */
function isNamedFor(id: string, path: string): boolean {
  const name = fileNameOf(path).toLowerCase();
  if (!/^\p{L}/u.test(id) || !name.startsWith(id.toLowerCase())) return false;
  const rest = name.slice(id.length);
  return rest === '.md' || (/^[-_ ]+\D/.test(rest) && taskFolderAbove(path) !== null);
}

/** Where a file has gone within its task folder, as when it is archived. */
function movedTo(path: string, surroundings: Surroundings): string | undefined {
  const folder = taskFolderAbove(path);
  const sameName = surroundings.tree.memo(pathsByName, surroundings).get(fileNameOf(path)) ?? [];
  const [moved, other] = sameName.filter((each) => folder !== null && isInside(each, folder));
  return other === undefined ? moved : undefined;
}

function pathsByName({ tree, claimed }: Surroundings): Map<string, string[]> {
  return groupBy(new Set([...claimed, ...tree.paths]), fileNameOf);
}
