import { groupBy, unique } from '../../model/index.js';
import type { FileTree, Search, TextFile } from '../../model/index.js';
import { isTemplateOrPrompt } from '../../readers/features.js';
import { fileNameOf, folderOf, isInside, joinPath } from '../../text/paths.js';
import type { GsdPlan } from './board.js';

export const ROADMAP = 'ROADMAP.md';
export const REQUIREMENTS = 'REQUIREMENTS.md';

/** The files whose change can alter what is reported. The group is the project's folder. */
const WATCHED =
  /^((?:.*\/)?\.planning)\/(?:ROADMAP|REQUIREMENTS|phases\/[^/]+\/[^/]+-SUMMARY|milestones\/[^/]+-ROADMAP)\.md$/;
const ARCHIVE = /\/milestones\/([^/]+)-(?:ROADMAP\.md$|phases\/)/;
const NAMES_A_PHASE = /\bphases? \d/i;
const HAS_A_BOX = /\[[ x]\] /i;

export async function recognise(
  tree: FileTree,
  { candidates, forced }: Search,
): Promise<GsdPlan[]> {
  const folders = unique(
    candidates.flatMap((path) => {
      if (forced.has(path)) return folderOf(path);
      const folder = WATCHED.exec(path)?.[1];
      return folder === undefined || isTemplateOrPrompt(`${folder}/`) ? [] : folder;
    }),
  );
  if (folders.length === 0) return [];

  const usual = folders.flatMap((folder) =>
    [ROADMAP, REQUIREMENTS].map((name) => joinPath(folder, name)),
  );
  const named = [...forced].filter((path) => folders.includes(folderOf(path)));
  const files = await tree.read(await tree.find(unique([...usual, ...named])));
  const isProject = (folder: string, own: readonly TextFile[]): boolean => {
    if (own.some(({ path }) => forced.has(path))) return true;
    const roadmap = own.find(({ path }) => fileNameOf(path) === ROADMAP);
    if (roadmap) return roadmap.unreadable !== null || NAMES_A_PHASE.test(roadmap.text);
    // The requirements are written first. A roadmap that is ignored, or that the configuration
    // gives to another format, leaves them alone too.
    return !tree.exists(joinPath(folder, ROADMAP)) && own.some(({ text }) => HAS_A_BOX.test(text));
  };
  const projects = [...groupBy(files, ({ path }) => folderOf(path))].filter(([folder, own]) =>
    isProject(folder, own),
  );

  const below = await tree.list(
    projects.flatMap(([folder]) => [joinPath(folder, 'phases'), joinPath(folder, 'milestones')]),
  );
  return projects.map(([key, own]) => {
    const inFolder = (name: string): string[] =>
      below.filter((path) => isInside(path, joinPath(key, name)));
    return {
      key,
      paths: own.map(({ path }) => path),
      summaries: inFolder('phases').filter((path) => path.endsWith('-SUMMARY.md')),
      archivedMilestones: inFolder('milestones').flatMap(
        (path) => ARCHIVE.exec(path)?.[1]?.toLowerCase() ?? [],
      ),
    };
  });
}
