import type { FileTree, Link, ParserProblem, Task, Value } from '../../../model/index.js';
import {
  explainUnresolved,
  linkTasks,
  linkTo,
  nearestFirstLookup,
} from '../../../readers/links.js';
import { prefixOf } from '../../../readers/own-lists.js';
import { folderOf, isMarkdown } from '../../../text/paths.js';
import { quote } from '../../../text/wording.js';
import { idInName, nameOfTask, stemOf } from './file-name.js';
import type { ReadTask } from './task.js';

/** Links each task to its dependencies and its parent, which it names by their id or their file. */
export function withLinks(
  read: readonly ReadTask[],
  tree: FileTree,
): { tasks: readonly Task[]; problems: ParserProblem[] } {
  const byId = nearestFirstLookup(read, ({ task }) => folderOf(task.at.path));
  const byName = new Map(read.map(({ task }) => [nameOfTask(task.at.path), task]));
  const ids = read.flatMap(({ task }) => task.id?.text ?? []);
  const prefixes = new Set(ids.map(prefixOf));
  const isNumbered = ids.every((id) => /\d/.test(id));

  const resolve = (mention: Value, source: ReadTask): Link | null => {
    const { text } = mention;
    const name = stemOf(text.replace(/^\[\[([^|\]]*).*/, '$1'));
    const target = byId(text, source) ?? byName.get(name) ?? byId(name, source);
    const link = linkTo(mention, target);
    if (target || prefixes.has(prefixOf(text))) return link;
    // Text with spaces, or with no digit where all ids are numbered, is a sentence or a library's
    // name and not a link.
    if (/\s/.test(text) || (isNumbered && !/\d/.test(text))) return null;
    // An epic or another team's task has an id of another kind, and a file in another folder.
    return {
      ...link,
      explained: prefixOf(name) !== '' && tree.memo(namesIn, tree.paths).has(name),
    };
  };
  const withParents = read.map((each) => {
    const parent = each.parent && resolve(each.parent, each);
    return { ...each, task: { ...each.task, parent } };
  });
  const tasks = linkTasks(withParents, resolve);
  return explainUnresolved(tasks, (links) => idKeyHint(links, tasks));
}

function namesIn(paths: readonly string[]): Set<string> {
  return new Set(paths.filter(isMarkdown).flatMap((path) => [nameOfTask(path), idInName(path)]));
}

/** Names the key whose values the dependencies refer to, if there is one. */
function idKeyHint(links: readonly Link[], tasks: readonly Task[]): string {
  const wanted = new Set(links.map(({ text }) => text));
  const [key] =
    tasks.flatMap(({ fields }) => [...fields]).find(([, text]) => wanted.has(text)) ?? [];
  return key === undefined
    ? 'If the ids are under another key, name it in a "files" entry: fields: { id: KEY }.'
    : `They match the key ${quote(key)}, so give these files a "files" entry with fields: { id: ${key} }.`;
}
