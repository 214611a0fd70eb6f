import type { BoardPlan, FileTree, NearMiss, Search, TextFile } from '../../model/index.js';
import { findLists, isTemplateOrPrompt, planFeatures } from '../../readers/features.js';
import type { Feature, FeatureLayout, FeaturePlan } from '../../readers/features.js';
import { hasLikelyName, mayBeOwnList } from '../../readers/own-lists.js';
import { isArchiveFolder } from '../../text/archive-names.js';
import { fileNameOf } from '../../text/paths.js';
import { scanLines } from '../../text/scan.js';

export type ChecklistPlan = BoardPlan | FeaturePlan;

const FILE_NAME = /^(?:todo|tasks|tasklist|roadmap)\.md$/i;
/** Looser than the parser, which is not loaded yet: it does not know code from prose. */
const BOX = /(?:^|[ \t>])(?:[-*+]|\d[.)])[ \t]*\\?\[ {0,3}(?:x {0,3})?\\?\]/im;
const BARE_BOX = /^ *\[[ x]?\] +\S/i;
/** Many a guide has a box or two. */
const FEWEST_BOXES_ELSEWHERE = 3;

/** Conductor keeps a plan for each track, and moves a finished track from `tracks` to `archive`. */
const TRACK_FOLDER = /^((?:.*\/)?conductor)\/((?:tracks|archive)(?:\/.+)?)\/[^/]+$/;
const CONDUCTOR: FeatureLayout = {
  list: 'plan.md',
  companions: [],
  isFeature: (folder) => TRACK_FOLDER.test(folder),
};

export async function recognise(tree: FileTree, search: Search): Promise<ChecklistPlan[]> {
  const { candidates, forced } = search;
  const tracks = new Set(await findLists(tree, { ...search, forced: new Set() }, CONDUCTOR));
  const named = candidates.filter(
    (path) => !tracks.has(path) && (forced.has(path) || hasUsualName(path)),
  );
  const plans = (await tree.read(named))
    .filter((file) => forced.has(file.path) || mayBeChecklist(file))
    .map(({ path }) => ({ key: path, paths: [path] }));
  return [...plans, ...(await planFeatures(tree, [...tracks], CONDUCTOR, trackIn))];
}

export function nearMiss({ path, text }: TextFile): NearMiss | null {
  if (FILE_NAME.test(fileNameOf(path)) && scanLines(text).some((line) => BARE_BOX.test(line))) {
    const hint = 'Start each item with "- ", as in "- [ ] Task".';
    return { reason: 'has boxes that are in no list', hint, isMalformed: true };
  }
  if (!mayBeOwnList(path) || isTemplateOrPrompt(path) || !BOX.test(text)) return null;
  const boxes = scanLines(text).filter((line) => BOX.test(line)).length;
  const isList = boxes >= (hasLikelyName(path) ? 1 : FEWEST_BOXES_ELSEWHERE);
  return isList ? { reason: 'has checkboxes, but not a name such as TODO.md' } : null;
}

function hasUsualName(path: string): boolean {
  return FILE_NAME.test(fileNameOf(path)) && !isTemplateOrPrompt(path);
}

/** A roadmap in prose is no task list. A file whose text cannot be had at all may be one. */
function mayBeChecklist({ path, text, unreadable }: TextFile): boolean {
  // Pages of documentation have this name too, and show boxes in their samples.
  if (/tasklist\.md$/i.test(path)) return scanLines(text).some((line) => BOX.test(line));
  return BOX.test(text) || (unreadable !== null && text === '');
}

function trackIn(folder: string): Feature {
  const [, home = '', shelf = ''] = TRACK_FOLDER.exec(folder) ?? [];
  const name = fileNameOf(folder);
  return { name, key: `${home}/tracks/${name}`, archived: shelf.split('/').some(isArchiveFolder) };
}
