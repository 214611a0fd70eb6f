import type { FileTree, Search } from '../../model/index.js';
import { featureIn, findLists, planFeatures } from '../../readers/features.js';
import type { FeatureLayout, FeaturePlan } from '../../readers/features.js';

export const LAYOUT: FeatureLayout = {
  list: 'tasks.md',
  companions: ['requirements.md', 'bugfix.md'],
  isFeature: (folder) => /(?:^|\/)\.kiro\/specs(?:\/|$)/.test(folder),
};

export async function recognise(tree: FileTree, search: Search): Promise<FeaturePlan[]> {
  const lists = await findLists(tree, search, LAYOUT);
  return planFeatures(tree, lists, LAYOUT, (folder) => featureIn(folder, 'specs'));
}
