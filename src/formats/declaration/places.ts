import { unique, type FileTree, type Search, type TextFile } from '../../model/index.js';
import { isTemplateOrPrompt, type Feature } from '../../readers/features.js';
import { isArchiveFolder } from '../../text/archive-names.js';
import { fileNameOf, folderOf, joinPath } from '../../text/paths.js';

const DATE = /^\d{4}-\d\d-\d\d-(?=.)/;

/** One kind of path at which a format keeps its files. A template is never taken. */
export interface Place {
  readonly path: RegExp;
  /** What a file must show, where its path is not enough. It must not parse the Markdown. */
  readonly content?: RegExp | ((file: TextFile) => boolean);
  /** Where each file plans one feature among many: that feature. */
  readonly feature?: (path: string) => Feature;
  /** What an item here may start with that is no part of its title, such as a time. */
  readonly beforeTitle?: RegExp;
}

export interface PlacedFile {
  readonly path: string;
  /** Undefined for a file elsewhere that the configuration gives to the format. */
  readonly place: Place | undefined;
}

export function placeOf(path: string, places: readonly Place[]): Place | undefined {
  const place = places.find((each) => each.path.test(path));
  return place && !isTemplateOrPrompt(path) ? place : undefined;
}

/**
 * The format's files among the candidates.
 * @param withSiblings Take the other files in their folders too.
 */
export async function findFiles(
  tree: FileTree,
  { candidates, forced }: Search,
  places: readonly Place[],
  withSiblings = false,
): Promise<PlacedFile[]> {
  const mayBeOwn = (path: string): boolean =>
    forced.has(path) || placeOf(path, places) !== undefined;
  const named = candidates.filter(mayBeOwn);
  if (named.length === 0) return [];
  const paths = withSiblings
    ? (await tree.list(unique(named.map(folderOf)))).filter(mayBeOwn)
    : named;
  return (await tree.read(paths)).flatMap((file) => {
    const place = placeOf(file.path, places);
    return forced.has(file.path) || shows(file, place?.content) ? { path: file.path, place } : [];
  });
}

/** A file whose text cannot be had at all may be the format's, so it is not passed over. */
function shows(file: TextFile, content: Place['content']): boolean {
  if (!content || (file.unreadable && file.text === '')) return true;
  return content instanceof RegExp ? content.test(file.text) : content(file);
}

/** A feature that is named by its file, without any date, and that may move to a folder such as `completed`. */
export function featureOfFile(path: string): Feature {
  const [file, folder] = [fileNameOf(path), folderOf(path)];
  const archived = isArchiveFolder(fileNameOf(folder));
  const home = archived || fileNameOf(folder) === 'active' ? folderOf(folder) : folder;
  return {
    name: file.replace(/\.md$/i, '').replace(DATE, ''),
    key: joinPath(home, file),
    archived,
  };
}
