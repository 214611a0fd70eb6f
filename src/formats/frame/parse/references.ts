import { LIMITS, unique, type FileTree } from '../../../model/index.js';
import { foldersAbove, joinPath, resolvePath } from '../../../text/paths.js';
import { withPlainSpaces } from '../../../text/text-file.js';
import { entriesOf, withSubtasks, type Item } from './item.js';
import { readTrack } from './track.js';

export const REFERENCE_FIELDS = ['ref', 'spec'] as const;
export type ReferenceField = (typeof REFERENCE_FIELDS)[number];

const LINE_NUMBERS = /:\d+(?:-\d+)?$/;

/**
 * The repository paths that a `ref` or `spec` can mean: as written, and then without its anchor,
 * line and column. Empty if it leaves the project. A path is cut at the nesting limit, as each of
 * its folders is looked up.
 */
export function targetsOf(written: string, root: string): string[] {
  const forms = [written, written.replace(/#.*/s, '')].flatMap((form) => {
    const shorter = form.replace(LINE_NUMBERS, '');
    return [form, shorter, shorter.replace(LINE_NUMBERS, '')];
  });
  const paths = unique(forms).map((form) => resolvePath('', form));
  return paths.every((path) => path !== null)
    ? paths.map((path) => joinPath(root, ...path.split('/', LIMITS.nestingDepth)))
    : [];
}

/** Every path that the `ref` and `spec` fields of these tasks can mean. */
export function referencedPaths(items: readonly Item[], root: string): string[] {
  return items
    .flatMap((item) => REFERENCE_FIELDS.flatMap((field) => entriesOf(item, field)))
    .flatMap(({ text }) => targetsOf(text, root));
}

/** Whether a task in these tracks refers to one of the paths, to a folder above it, or into it. */
export async function mentionsAny(
  tree: FileTree,
  root: string,
  tracks: readonly string[],
  paths: readonly string[],
): Promise<boolean> {
  if (paths.length === 0) return false;
  const files = new Set(paths.map(comparablePath));
  const filesAndFolders = new Set([...files].flatMap(withFolders));
  const items = (await tree.read(tracks))
    .flatMap((file) => tree.memo(readTrack, file).sections)
    .flatMap((section) => withSubtasks(section.items));
  return referencedPaths(items, root)
    .map(comparablePath)
    .some(
      (target) =>
        filesAndFolders.has(target) || withFolders(target).some((path) => files.has(path)),
    );
}

function comparablePath(path: string): string {
  return withPlainSpaces(path).normalize();
}

function withFolders(path: string): string[] {
  return [...foldersAbove(path), path].filter((each) => each !== '');
}
