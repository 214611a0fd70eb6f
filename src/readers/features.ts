import { extend, groupBy, unique, UsageError } from '../model/index.js';
import type {
  Board,
  BoardFile,
  BoardPlan,
  FileTree,
  Search,
  StarterOptions,
  TextFile,
} from '../model/index.js';
import { isArchiveFolder } from '../text/archive-names.js';
import { fileNameOf, folderOf, joinPath } from '../text/paths.js';

/** Where the tools keep their forms, and where agents keep their prompts. */
const TEMPLATE_OR_PROMPT =
  /(?:^|\/)(?:(?:\.specify|\.kiro\/settings|openspec\/schemas\/[^/]+)\/templates\/|templates\/roadmap\.md$|\.[\w-]+\/(?:commands?|prompts)\/)/;
/** What BMAD, GSD and Superpowers install, or keep for themselves. */
const TOOL_FOLDER =
  /(?:^|\/)(?:[._]bmad(?:-(?!output|ephemeral)[\w-]+)?|\.superpowers|\.planning\/milestones|\.[\w-]+\/(?:get-shit-done|skills\/bmad-[^/]+))\//;

/** How a tool lays out the folder of one feature or change. */
export interface FeatureLayout {
  /** The name of the file with the tasks. */
  readonly list: string;
  /** The names of the files beside it that are read with it. */
  readonly companions: readonly string[];
  /** Whether a folder is, or may be, a feature's. */
  readonly isFeature: (folder: string) => boolean;
}

export interface Feature {
  readonly name: string;
  /** The same before and after it is archived. */
  readonly key: string;
  readonly archived: boolean;
}

/** Its one path is the list's. */
export interface FeaturePlan extends BoardPlan, Feature {
  readonly paths: readonly [string];
  readonly companions: readonly string[];
}

/** The tools' templates and the prompts for agents show a list to say how to write one. */
export function isTemplateOrPrompt(path: string): boolean {
  return TEMPLATE_OR_PROMPT.test(path) || TOOL_FOLDER.test(path);
}

/** The lists that are among the candidates, or beside a companion that is. It reads no file. */
export async function findLists(
  tree: FileTree,
  { candidates, forced }: Search,
  layout: FeatureLayout,
): Promise<string[]> {
  const lists = candidates.flatMap((path) => {
    const name = fileNameOf(path);
    const list = joinPath(folderOf(path), layout.list);
    const isPart = name === layout.list || layout.companions.includes(name);
    // A glob in the configuration may take in the documents beside a list.
    if (forced.has(list)) return isPart ? list : [];
    if (isPart && layout.isFeature(folderOf(path))) return list;
    return forced.has(path) ? path : [];
  });
  return tree.find(unique(lists));
}

/**
 * The feature in a folder, which is archived if it has been moved into one such as `archive`.
 * @param home The name of the folder that holds all the features.
 */
export function featureIn(folder: string, home: string): Feature {
  const parts = folder.split('/');
  const first = parts.lastIndexOf(home) + 1;
  const kept = parts.filter(
    (part, index) => index < first || index === parts.length - 1 || !isArchiveFolder(part),
  );
  return { name: fileNameOf(folder), key: kept.join('/'), archived: kept.length < parts.length };
}

/** Plans a board for each list. */
export async function planFeatures(
  tree: FileTree,
  lists: readonly string[],
  layout: FeatureLayout,
  identify: (folder: string) => Feature,
): Promise<FeaturePlan[]> {
  const plans = lists.map((path): FeaturePlan => {
    const folder = folderOf(path);
    const companions = layout.companions.map((name) => joinPath(folder, name));
    const hasOwnFolder = folder !== '' && fileNameOf(path) === layout.list;
    const feature = hasOwnFolder ? identify(folder) : { name: path, key: path, archived: false };
    return extend(feature, {
      paths: [path],
      companions: companions.filter((each) => each !== path),
    });
  });
  // Boards are parsed one by one, and one batch costs fewer requests than one for each.
  await tree.read(plans.flatMap(({ paths, companions }) => [...paths, ...companions]));
  return withUniqueKeys(plans);
}

/** A name may be used again after archiving. The feature that is in use then keeps the key. */
export function withUniqueKeys<Plan extends Pick<FeaturePlan, 'key' | 'paths'> & Partial<Feature>>(
  plans: readonly Plan[],
): Plan[] {
  return [...groupBy(plans, ({ key }) => key).values()].flatMap((sameKey) => {
    const current = sameKey.find(({ archived }) => !archived) ?? sameKey.at(-1);
    return sameKey.map((plan) => (plan === current ? plan : { ...plan, key: plan.paths[0] }));
  });
}

/** The companions that exist and can be read. */
export async function readCompanions(plan: FeaturePlan, tree: FileTree): Promise<TextFile[]> {
  return (await tree.read(plan.companions)).filter(({ unreadable }) => !unreadable);
}

/** What the board of every feature has in common. */
export async function featureBoard(
  { name, archived, paths, companions }: FeaturePlan,
  tree: FileTree,
): Promise<Pick<Board, 'name' | 'isFeature' | 'archived' | 'files' | 'conventions'>> {
  const files = (await tree.read([...paths, ...companions])).map((file): BoardFile => ({
    file,
    role: file.path === paths[0] ? 'markdown' : 'companion',
  }));
  return { name, isFeature: true, archived, files, conventions: {} };
}

/**
 * The folder of a starter. `path` may name it, or the `tasks.md` in it.
 * @param isRecognised Whether a list in a folder would be read in the starter's format.
 */
export function starterFolder(
  { path, prefix }: StarterOptions,
  usual: string,
  isRecognised: (folder: string) => boolean,
): string {
  if (prefix !== undefined) {
    throw new UsageError('--prefix does not apply to this format. Leave it out.');
  }
  const folder = path?.replace(/\/(?:tasks\.md)?$/, '') ?? usual;
  if (isRecognised(folder)) return folder;
  throw new UsageError(
    `This format is not recognised in ${folder}. Give a folder such as ${usual}.`,
  );
}
