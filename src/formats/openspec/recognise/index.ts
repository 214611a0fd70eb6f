import { extend, groupBy, unique, type FileTree, type Search } from '../../../model/index.js';
import {
  findLists,
  planFeatures,
  type Feature,
  type FeaturePlan,
} from '../../../readers/features.js';
import { fileNameOf, folderOf, joinPath } from '../../../text/paths.js';
import { changeFolderOf, changeOf, homeOf, isDelta, LAYOUT, settingsOf } from './layout.js';

export interface ChangePlan extends FeaturePlan {
  /** For an active change, the same list in each archived change that has its name. */
  readonly archivedLists: readonly string[];
}

export async function recognise(tree: FileTree, search: Search): Promise<ChangePlan[]> {
  // A change's deltas are reviewed with its list.
  const candidates = search.candidates.map((path) =>
    isDelta(path) ? joinPath(changeFolderOf(path) ?? '', LAYOUT.list) : path,
  );
  const found = [
    ...(await findLists(tree, { ...search, candidates }, LAYOUT)),
    ...(await customLists(tree, search)),
  ];
  if (found.length === 0) return [];

  const changeAt = (list: string): Feature => tree.memo(changeOf, list);
  // A change that is both active and archived is reported at its active copy, whichever was edited.
  const homes = unique(found.flatMap((list) => homeOf(changeFolderOf(list)) ?? []));
  const names = new Set(found.map(fileNameOf));
  const byKey = groupBy(
    await tree.list(homes.flatMap((home) => [`${home}/changes`, `${home}/archive`])),
    (path) => (names.has(fileNameOf(path)) ? changeAt(path).key : null),
  );
  const otherCopies = (list: string): string[] => {
    const { key, archived } = changeAt(list);
    return (byKey.get(key) ?? []).filter((other) => changeAt(other).archived !== archived);
  };
  const isArchived = (list: string): boolean => changeAt(list).archived;
  const lists = unique([...found, ...found.filter(isArchived).flatMap(otherCopies)]);
  const partsOf = (list: string): Pick<ChangePlan, 'companions' | 'archivedLists'> => ({
    companions: settingsOf(changeFolderOf(list) ?? folderOf(list)),
    archivedLists: isArchived(list) ? [] : otherCopies(list),
  });
  // Boards are parsed one by one, and one batch costs fewer requests than one for each.
  await tree.read(unique(lists.flatMap((list) => [list, ...Object.values(partsOf(list)).flat()])));

  const plans = await Promise.all(
    [...groupBy(lists, fileNameOf)].map(([list, sameName]) =>
      planFeatures(tree, sameName, { ...LAYOUT, list }, (folder) =>
        changeAt(joinPath(folder, list)),
      ),
    ),
  );
  return plans.flat().map((plan) => extend(plan, partsOf(plan.paths[0])));
}

/** The lists that a project's own schema tracks, if they or their change's settings are candidates. */
async function customLists(tree: FileTree, { candidates }: Search): Promise<string[]> {
  const folders = unique(candidates.flatMap((path) => changeFolderOf(path) ?? [])).filter(
    (folder) => tree.exists(`${homeOf(folder) ?? ''}/schemas`),
  );
  if (folders.length === 0) return [];
  const { trackedLists } = await import('./schemas.js');
  const wanted = new Set(candidates);
  return [...(await trackedLists(tree, folders))].flatMap(([folder, lists]) =>
    settingsOf(folder).some((path) => wanted.has(path))
      ? lists
      : lists.filter((list) => wanted.has(list)),
  );
}
