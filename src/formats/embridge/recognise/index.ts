import type { BoardPlan, FileTree, Search, TextFile } from '../../../model/index.js';
import { isMarkdown } from '../../../text/paths.js';

/** Embridge has no file name of its own. A quick look rules out most files before any is parsed. */
export async function recognise(
  tree: FileTree,
  { candidates, forced }: Search,
): Promise<BoardPlan[]> {
  const files = await tree.read(candidates.filter((path) => isMarkdown(path) || forced.has(path)));
  const plans: BoardPlan[] = [];
  for (const file of files) {
    const { path } = file;
    if (forced.has(path) || (await isEmbridge(file))) plans.push({ key: path, paths: [path] });
  }
  return plans;
}

async function isEmbridge(file: TextFile): Promise<boolean> {
  const { text, cut = false } = file;
  const mayBeDeclared = text.includes('<!--') && /embridge|syntax\s*:/i.test(text);
  const mayHaveFields = /\b(?:id|prio) *:/i.test(text) && !hasOtherMarkdown(text);
  if (!mayBeDeclared && !mayHaveFields && !cut) return false;

  const { isDeclared, hasTypicalFields, startsWithTasks } = await import('./content.js');
  return (
    (mayBeDeclared && isDeclared(file)) ||
    (mayHaveFields && hasTypicalFields(file)) ||
    // A declaration is at the end of a file, and the end of a file past the size limit is not read.
    (cut && startsWithTasks(file))
  );
}

/** Front matter or a code fence, neither of which Embridge has. */
function hasOtherMarkdown(text: string): boolean {
  return /^(?:---|\+\+\+) *\n/.test(text) || /^[ \t]*(?:```|~~~)/m.test(text);
}
