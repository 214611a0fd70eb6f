import type { FileTree, Numbered, Search } from '../../model/index.js';
import { featureIn, findLists, isTemplateOrPrompt, planFeatures } from '../../readers/features.js';
import type { FeatureLayout, FeaturePlan } from '../../readers/features.js';
import { folderOf, joinPath } from '../../text/paths.js';

const LAYOUT: FeatureLayout = {
  list: 'tasks.md',
  companions: ['spec.md'],
  // The tool can be pointed at any folder, so the files in it decide. spec-kitty's features have
  // the same files, but their tasks are the work packages, which `task-files` reads.
  isFeature: (folder) => !isTemplateOrPrompt(`${folder}/`) && !/(?:^|\/)kitty-specs\//.test(folder),
};
/** The start of `002-labels`, but not of a date or a time: `2026-03-01-labels`, `20260301-143022-labels`. */
const FEATURE_NUMBER = /^(?!20\d\d-|\d+-\d\d-\d)\d{1,4}(?=-)/;
const NUMBERED_TASK = /\] \*{0,2}T-?\d{3}/;

/** A numbered folder below `specs`. */
export function isUsualPlace(folder: string): boolean {
  return /(?:^|\/)specs\/(?:.*\/)?\d{3}[^/]*$/.test(folder);
}

/** A feature has its specification before it has a list. OpenSpec's `specs` folders hold no features. */
export function numberedAt(path: string): Numbered | null {
  if (!path.endsWith('/spec.md')) return null;
  const parts = path.split('/');
  if (!parts.includes('specs') || parts.includes('openspec')) return null;
  const { name, key } = featureIn(folderOf(path), 'specs');
  const number = FEATURE_NUMBER.exec(name)?.[0];
  return number ? { kind: 'feature', sequence: folderOf(key), number, name, path } : null;
}

export async function recognise(tree: FileTree, search: Search): Promise<FeaturePlan[]> {
  const beside = (list: string, name: string): string => joinPath(folderOf(list), name);
  const lists = await findLists(tree, search, LAYOUT);
  const documents = new Set(
    await tree.find(lists.flatMap((list) => [beside(list, 'spec.md'), beside(list, 'plan.md')])),
  );
  const has = (list: string, name: string): boolean => documents.has(beside(list, name));
  const isCertain = (list: string): boolean =>
    search.forced.has(list) || (isUsualPlace(folderOf(list)) && has(list, 'spec.md'));

  const elsewhere = await tree.read(
    lists.filter((list) => !isCertain(list) && has(list, 'spec.md') && has(list, 'plan.md')),
  );
  const found = [
    ...lists.filter(isCertain),
    ...elsewhere.filter(({ text }) => NUMBERED_TASK.test(text)).map(({ path }) => path),
  ];
  return planFeatures(tree, found, LAYOUT, (folder) => featureIn(folder, 'specs'));
}
