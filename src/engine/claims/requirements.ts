import { groupBy, ownFiles } from '../../model/index.js';
import type { FileTree, Requirement, RequirementChange, Task } from '../../model/index.js';
import { exactWording, TitleComparer } from '../../text/words.js';
import type { OpenBoard } from '../boards/discovery.js';
import type { BoardPair } from '../boards/touched.js';
import type { Revision } from '../revisions/revision.js';

/** Bounds the work, as each removed requirement is compared with each new one. */
const MOST_COMPARED = 200;

/** The requirements that a change adds, rewords or removes, and the new ones that no task cites. */
export async function compareRequirements(
  boards: readonly BoardPair[],
  base: Revision,
  changed: readonly string[],
): Promise<Map<BoardPair, RequirementChange[]>> {
  const baseTree = base.tree(() => true);
  const found = new Map<BoardPair, RequirementChange[]>();
  const comparable = boards.filter(({ base, head }) => head?.parsed && base?.parsed !== false);
  for (const [format, own] of groupBy(comparable, ({ format }) => format)) {
    const features = own.flatMap(({ base, head }) =>
      head ? { base: base?.plan, head: head.plan } : [],
    );
    const headTree = own[0]?.head?.tree ?? baseTree;
    const reader = await format.load.specifications?.();
    const read = await reader?.readSpecifications(features, { baseTree, headTree, changed });
    for (const [index, board] of own.entries()) {
      const sides = read?.[index];
      found.set(
        board,
        sides ? differences(sides.before, sides.after) : await ofBoard(board, baseTree),
      );
    }
  }
  return found;
}

async function ofBoard(
  { format, base, head, config }: BoardPair,
  baseTree: FileTree,
): Promise<RequirementChange[]> {
  if (!head) return [];
  const after = head.board.requirements;
  // If the specification is deleted or unreadable, its requirements are not each reported as
  // removed.
  if (!after?.length) return [];
  const before = base
    ? base.board.requirements
    : await requirementsBeforeList(head, baseTree, config.settings[format.name]);
  const found = differences(before ?? [], after);
  const refiner = await format.load.changes?.();
  const changes = (base && refiner?.refineRequirements?.(found, base.board, head.board)) ?? found;
  const added = changes.flatMap((each) => (each.kind === 'added' && each.after ? each.after : []));
  const unplanned = head.board.partial
    ? []
    : uncited(after, head.board.tasks, base ? added : after);
  return [
    ...changes,
    ...unplanned.map(
      (each) => ({ kind: 'uncited', before: null, after: each, at: each.at }) as const,
    ),
  ];
}

/**
 * The base's requirements for a list that the change adds. A specification is often merged before
 * its list, so the new list is parsed again with the base's version of the specification.
 */
async function requirementsBeforeList(
  { format, plan, board, tree }: OpenBoard,
  baseTree: FileTree,
  settings: unknown,
): Promise<readonly Requirement[] | undefined> {
  if (!board.requirements?.some(({ at }) => baseTree.exists(at.path))) return [];
  const specification = new Set(board.requirements.map(({ at }) => at.path));
  const lists = new Set(ownFiles(board).map(({ path }) => path));
  const isOld = (path: string): boolean => specification.has(path) && !lists.has(path);
  const read: FileTree['read'] = async (paths) =>
    (await Promise.all(paths.map((path) => (isOld(path) ? baseTree : tree).read([path])))).flat();
  const parser = await format.load.parser();
  return (await parser.parse(plan, { ...tree, read }, settings)).requirements;
}

function differences(
  before: readonly Requirement[],
  after: readonly Requirement[],
): RequirementChange[] {
  const origins = pairRequirements(before, after);
  const kept = new Set(origins.values());
  const current = after.flatMap((now): RequirementChange | [] => {
    const was = origins.get(now) ?? null;
    if (was && wordingOf(was) === wordingOf(now)) return [];
    return { kind: was ? 'changed' : 'added', before: was, after: now, at: now.at };
  });
  const removed = before
    .filter((was) => !kept.has(was))
    .map((was) => ({ kind: 'removed', before: was, after: null, at: was.at }) as const);
  return [...current, ...removed];
}

/**
 * Finds the base's version of each requirement. Wording is compared before keys, since an insertion
 * shifts the numbers.
 */
function pairRequirements(
  before: readonly Requirement[],
  after: readonly Requirement[],
): Map<Requirement, Requirement> {
  const origins = new Map<Requirement, Requirement>();
  const free = new Set(before);
  const unpaired = (): Requirement[] => after.filter((now) => !origins.has(now));
  const pair = (was: Requirement | undefined, now: Requirement): void => {
    if (was && !origins.has(now) && free.delete(was)) origins.set(now, was);
  };
  const pairBy = (trait: (each: Requirement) => string | null): void => {
    const candidates = groupBy(free, trait);
    for (const now of unpaired()) pair(candidates.get(trait(now) ?? '')?.shift(), now);
  };

  pairBy((each) => (each.isNamed ? each.key : `${each.key}\0${wordingOf(each)}`));
  pairBy((each) => wordingOf(each) || null);
  const [olds = [], news = []] = [[...free], unpaired()].map((all) => all.slice(0, MOST_COMPARED));
  const comparer = new TitleComparer(olds.length > 0 ? after.map(({ text }) => text) : []);
  const alike = olds.flatMap((was) =>
    news.map((now) => ({ was, now, ...comparer.compare(was.text, now.text) })),
  );
  for (const { was, now, grade } of alike.sort((a, b) => b.score - a.score)) {
    if (grade === 'reworded') pair(was, now);
  }
  pairBy(({ key }) => key);
  return origins;
}

function wordingOf({ id, isNamed, text, scenarios = [] }: Requirement): string {
  const parts = [isNamed ? id : '', text, ...scenarios.flatMap(({ name, text }) => [name, text])];
  return exactWording(parts.join(' '));
}

/**
 * The candidates that no task cites, either directly or through a parent or child requirement. Many
 * lists cite stories but only a few `FR-` items, so a kind of requirement is reported only if at
 * least half of that kind is cited.
 */
function uncited(
  all: readonly Requirement[],
  tasks: readonly Task[],
  candidates: readonly Requirement[],
): Requirement[] {
  const cited = new Set(tasks.flatMap(({ citations }) => citations));
  const parents = new Set(all.flatMap(({ key, parent }) => (cited.has(key) ? (parent ?? []) : [])));
  const isCited = ({ key, parent }: Requirement): boolean =>
    cited.has(key) || parents.has(key) || cited.has(parent ?? '');
  const kindOf = ({ key }: Requirement): string => key.replace(/\d.*/, '');
  const tracked = [...groupBy(all, kindOf)].flatMap(([kind, own]) =>
    own.filter(isCited).length * 2 >= own.length ? kind : [],
  );
  const left = candidates.filter((each) => tracked.includes(kindOf(each)) && !isCited(each));
  const keys = new Set(left.map(({ key }) => key));
  return left.filter(({ parent }) => !keys.has(parent ?? ''));
}
