import { groupBy, unique } from '../../../model/index.js';
import type { FileTree, Memo, Search, TextFile } from '../../../model/index.js';
import { isTemplateOrPrompt } from '../../../readers/features.js';
import { folderOf, isMarkdown, joinPath } from '../../../text/paths.js';
import type { BmadPlan } from '../board.js';
import { ENTRY_LINE, EPIC_KEY, isStoryFolder, isTrackerPath } from './layout.js';
import { keyOfStory, storyFolderOf, trackerFoldersOf } from './layout.js';
import { readStoryHead } from './story.js';

const STORY_NAME = /(?:^|\/)[a-z]*\d+-\d+[^/]*$/;

export async function recognise(tree: FileTree, search: Search): Promise<BmadPlan[]> {
  const { candidates, forced } = search;
  const { memo } = tree;
  const isTracker = (path: string): boolean =>
    forced.has(path) ? !isMarkdown(path) : isTrackerPath(path) && !isTemplateOrPrompt(path);
  const mayBeStory = (path: string): boolean =>
    isMarkdown(path) &&
    (forced.has(path) ||
      ((STORY_NAME.test(path) || storyFolderOf(path) !== undefined) && !isTemplateOrPrompt(path)));
  const folderOfStory = (path: string): string => storyFolderOf(path) ?? folderOf(path);

  const changed = candidates.filter((path) => mayBeStory(path) || isTracker(path));
  if (changed.length === 0) return [];
  const homes = new Set(changed.flatMap(trackerFoldersOf));
  const trackers = (
    await tree.read(tree.paths.filter((path) => isTracker(path) && homes.has(folderOf(path))))
  ).filter((file) => forced.has(file.path) || showsTracker(file));

  // Many a folder is called `stories`, so one is read only if a changed file is or was a story.
  const others = new Set(
    (await tree.read(changed.filter(isMarkdown)))
      .filter((file) => !forced.has(file.path) && !showsStory(file, memo))
      .map(({ path }) => path),
  );
  const folders = new Set([
    ...changed.filter((path) => !others.has(path)).map(folderOfStory),
    ...trackers.flatMap(({ path }) => [folderOf(path), joinPath(folderOf(path), 'stories')]),
  ]);
  await tree.list([...folders].filter(isStoryFolder));
  const files = await tree.read(
    tree.paths.filter((path) => mayBeStory(path) && folders.has(folderOfStory(path))),
  );

  const trackersByFolder = groupBy(trackers, ({ path }) => folderOf(path));
  const boardOf = (file: TextFile): string | null => {
    const { path } = file;
    const near = unique(trackerFoldersOf(path)).flatMap(
      (folder) => trackersByFolder.get(folder) ?? [],
    );
    // Two trackers may each have a story 1.1, so a story is joined by its whole name.
    const own = near.find((tracker) => memo(storyKeysIn, tracker).has(keyOfStory(path)));
    if (own) return own.path;
    return forced.has(path) || showsStory(file, memo)
      ? (near[0]?.path ?? folderOfStory(path))
      : null;
  };
  const stories = groupBy(files, boardOf);
  const trackerPaths = trackers.map(({ path }) => path);
  return unique([...trackerPaths, ...stories.keys()]).map((key) => {
    const tracker = trackerPaths.includes(key) ? key : null;
    const paths = (stories.get(key) ?? []).map(({ path }) => path);
    return { key, tracker, paths: tracker === null ? paths : [tracker, ...paths] };
  });
}

/** Among the stories, a tracker that has lost its `development_status` is still one, and is broken. */
function showsTracker({ path, text }: TextFile): boolean {
  return /^development_status:/m.test(text) || isStoryFolder(folderOf(path));
}

function showsStory(file: TextFile, memo: Memo): boolean {
  if (storyFolderOf(file.path) === undefined) return false;
  const { heading, status } = memo(readStoryHead, file);
  return heading !== null && status !== null;
}

/** Goes by the text, so that the stories stay with a tracker whose YAML is broken. */
function storyKeysIn({ lines }: TextFile): Set<string> {
  const keys = lines.flatMap((line) => ENTRY_LINE.exec(line)?.[1] ?? []);
  return new Set(keys.filter((key) => !EPIC_KEY.test(key)));
}
