import { groupBy, unique, type FileTree, type Search } from '../../model/index.js';
import { findLists, planFeatures } from '../../readers/features.js';
import type { Feature, FeatureLayout, FeaturePlan } from '../../readers/features.js';
import { fileNameOf, folderOf } from '../../text/paths.js';

export interface ChangePlan extends FeaturePlan {
  /** For an active change, the lists of the archived ones that have its name. */
  readonly namesakes: readonly string[];
}

/** The tool's archive is `changes/archive`. One that is kept by hand may be named or placed a little otherwise. */
const CHANGE_FOLDER =
  /^((?:.*\/)?openspec)\/(?:changes\/|((?:changes\/)?_?archived?\/(?:\d{4}(?:-\d\d)?\/)?))(?!archive$)([^/]+)$/;
const DATE = /^\d{4}-\d\d-\d\d-(?=.)/;
const DATES = /^(?:\d{4}-\d\d-\d\d-(?=.))+/;
export const LAYOUT: FeatureLayout = {
  list: 'tasks.md',
  companions: ['.openspec.yaml'],
  isFeature: (folder) => CHANGE_FOLDER.test(folder),
};

export async function recognise(tree: FileTree, search: Search): Promise<ChangePlan[]> {
  const lists = await findLists(tree, search, LAYOUT);
  if (lists.length === 0) return [];
  const changeOf = (list: string): Feature => changeIn(folderOf(list));

  // A change that is in both places is reported at its active copy, whichever of the two was edited.
  const homes = unique(lists.flatMap((list) => CHANGE_FOLDER.exec(folderOf(list))?.[1] ?? []));
  const byKey = groupBy(
    await tree.list(homes.flatMap((home) => [`${home}/changes`, `${home}/archive`])),
    (path) =>
      fileNameOf(path) === LAYOUT.list && LAYOUT.isFeature(folderOf(path))
        ? changeOf(path).key
        : null,
  );
  const namesakesOf = (list: string, archived: boolean): string[] =>
    (byKey.get(changeOf(list).key) ?? []).filter((other) => changeOf(other).archived === archived);
  const active = lists.flatMap((list) => (changeOf(list).archived ? namesakesOf(list, false) : []));

  const plans = (await planFeatures(tree, unique([...lists, ...active]), LAYOUT, changeIn)).map(
    (plan) => ({ ...plan, namesakes: plan.archived ? [] : namesakesOf(plan.paths[0], true) }),
  );
  await tree.read(plans.flatMap(({ namesakes }) => namesakes));
  return plans;
}

/** Archiving puts the date before a change's name, unless that starts with one already. */
function changeIn(folder: string): Feature {
  const [, home, archive, name = ''] = CHANGE_FOLDER.exec(folder) ?? [];
  if (home === undefined) return { name: fileNameOf(folder), key: folder, archived: false };
  return {
    name: archive ? name.replace(DATE, '') : name,
    key: `${home}/changes/${name.replace(DATES, '')}`,
    archived: archive !== undefined,
  };
}
