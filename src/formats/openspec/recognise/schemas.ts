// A project's own schemas, which may keep a change's tasks in other files than `tasks.md`.
import { groupBy, LimitError, unique, type FileTree, type TextFile } from '../../../model/index.js';
import { fieldOf, textIn } from '../../../readers/fields/keys.js';
import { isMarkdown } from '../../../text/paths.js';
import { matchesAny } from '../../../text/wildcard.js';
import { itemsOf, readYaml } from '../../../text/yaml/index.js';
import { changeFolderOf, homeOf, schemaNamedIn, settingsOf } from './layout.js';

/** For each of these changes' folders, the files that its schema tracks. */
export async function trackedLists(
  tree: FileTree,
  folders: readonly string[],
): Promise<Map<string, string[]>> {
  const settings = byPath(await tree.read(unique(folders.flatMap(settingsOf))));
  const schemaPathOf = (folder: string): string => {
    const name = schemaNamedIn(settingsOf(folder).flatMap((path) => settings.get(path) ?? []));
    return `${homeOf(folder) ?? ''}/schemas/${name}/schema.yaml`;
  };
  const schemas = byPath(await tree.read(unique(folders.map(schemaPathOf))));
  const inFolder = groupBy(await tree.list(folders), (path) => changeFolderOf(path) ?? null);
  return new Map(
    folders.map((folder) => {
      const schema = schemas.get(schemaPathOf(folder));
      const glob = schema && tree.memo(trackedGlob, schema);
      const isTracked = (path: string): boolean =>
        glob !== undefined && isMarkdown(path) && matchesGlob(path.slice(folder.length + 1), glob);
      return [folder, inFolder.get(folder)?.filter(isTracked) ?? []];
    }),
  );
}

function byPath(files: readonly TextFile[]): Map<string, TextFile> {
  return new Map(files.map((file) => [file.path, file]));
}

/** OpenSpec falls back on `tasks.md` without an error if it cannot read the schema, and so does this. */
function trackedGlob(schema: TextFile): string | undefined {
  try {
    const { root } = readYaml(schema);
    const artifacts = itemsOf(fieldOf(root, 'artifacts'));
    const tasks = artifacts.find((artifact) => textIn(artifact, 'id')?.text === 'tasks');
    return (textIn(fieldOf(root, 'apply'), 'tracks') ?? textIn(tasks, 'generates'))?.text;
  } catch (thrown) {
    if (thrown instanceof LimitError) return undefined;
    throw thrown;
  }
}

/** The glob comes from the pull request, so it is matched without a regular expression. */
function matchesGlob(path: string, glob: string): boolean {
  const pattern = glob.replace(/^\.\//, '');
  if (pattern.includes('**')) return matchesAny(path, [pattern, pattern.replaceAll('**/', '')]);
  return path.split('/').length === pattern.split('/').length && matchesAny(path, [pattern]);
}
