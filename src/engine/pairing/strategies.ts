import { groupBy, type Task } from '../../model/index.js';
import { fileNameOf, folderOf } from '../../text/paths.js';
import { isDistinctive } from '../../text/words.js';
import { movesToArchive } from './archives.js';
import { ifUnique, inOrder } from './matchers.js';
import type { Match, Matcher, PairingContext, Trait } from './matchers.js';
import { unlessIdReused } from './reused-ids.js';
import { editedInPlace, loggedInPlace, similarTitles } from './reworded.js';
import {
  areOnOtherSubjects,
  hasTitle,
  leadOf,
  numberOf,
  replacingIds,
  wordingOf,
} from './titles.js';

export interface Strategy {
  readonly name: string;
  /** Where it looks: within each board, or across the boards that are not features. */
  readonly scope: 'board' | 'lists';
  /** Tried in order. The stricter ones come first, to settle ties. */
  readonly match: readonly Matcher[];
}

const key: Trait = (task) => task.key;
const noKey: Trait = (task) => (task.key === null ? '' : null);
const id: Trait = (task) => task.key ?? task.id?.text ?? null;
const anyId: Trait = (task) => id(task) ?? '';
const exactTitle: Trait = (task) => task.title;
const title: Trait = (task) => (hasTitle(task) && wordingOf(task).toLowerCase()) || null;
const titleBesideIds: Trait = (task) => title(task) && replacingIds(task, () => '#').toLowerCase();
const lead: Trait = (task) => {
  const words = leadOf(task).join(' ');
  return isDistinctive(words) ? words : null;
};
/** A task that cannot be read has no title to go by. Numbers are left out, as it may be renumbered. */
const unreadText: Trait = (task) =>
  !task.unreadable || task.text === task.title
    ? null
    : task.text.normalize().replace(/\P{L}+/gu, '');
const noTitle: Trait = (task) => (wordingOf(task) === '' ? '' : null);
const description: Trait = ({ fields }) => {
  const text = fields.get('description') ?? '';
  return isDistinctive(text) ? text : null;
};
const path: Trait = (task) => task.at.path;
const fileName: Trait = (task) => fileNameOf(task.at.path);
const place: Trait = ({ group, owner }) => `${group ?? ''}\0${(owner && title(owner)) ?? ''}`;
const exactPlace: Trait = ({ group, owner }) => `${group ?? ''}\0${owner?.title ?? ''}`;
const status: Trait = (task) => task.status?.text ?? '';
const created: Trait = (task) => task.created ?? '';
const retired: Trait = (task) => String(task.retired);

/**
 * The ways to tell that a task at the base and one at the head are the same, the surest first. Each
 * sees only the tasks that those above it left. Titles come before ids, as ids shift and are reused.
 */
export const STRATEGIES: readonly Strategy[] = [
  {
    name: 'same id and title',
    scope: 'board',
    match: [
      inOrder([anyId, exactTitle, path, exactPlace, status]),
      inOrder([id, title, path]),
      inOrder([id, title]),
      inOrder([noKey, title, place, status]),
      inOrder([noKey, title, place]),
      inOrder([noKey, noTitle, place]),
    ],
  },
  {
    name: 'moved to another list',
    scope: 'lists',
    match: [inOrder([key, title])],
  },
  {
    name: 'renumbered',
    scope: 'board',
    match: [
      inOrder([title, created, place, fileName]),
      ifUnique([title, created], mayBeRenumbered),
      ifUnique(
        [titleBesideIds, created],
        (before, after, context) =>
          before.key !== after.key && mayBeRenumbered(before, after, context),
      ),
    ],
  },
  {
    name: 'unreadable',
    scope: 'board',
    match: [
      ifUnique([unreadText]),
      ifUnique([key, path], isUnreadable),
      ifUnique([key], isUnreadable),
      ifUnique([path], isUnreadable),
    ],
  },
  {
    name: 'reworded',
    scope: 'board',
    match: [
      similarTitles,
      ifUnique([anyId, lead]),
      ifUnique([description]),
      editedInPlace,
      loggedInPlace,
    ],
  },
  {
    name: 'retitled',
    scope: 'board',
    match: [inOrder([key, noTitle]), unlessIdReused(sameNumber), formerKeys],
  },
  {
    name: 'moved within its list',
    scope: 'board',
    match: [ifUnique([title], hasSameOwner), inOrder([noKey, title])],
  },
  {
    name: 'moved to another list, with no id or another title',
    scope: 'lists',
    match: [
      ifUnique([key], isArchived),
      ifUnique([noKey, title, place], isMove),
      ifUnique([noKey, title], isMove),
    ],
  },
];

function isUnreadable(before: Task, after: Task): boolean {
  return (before.unreadable || after.unreadable) && !areOnOtherSubjects(before, after);
}

function hasSameOwner(before: Task, after: Task, { origins }: PairingContext): boolean {
  if (!before.owner || !after.owner) return before.owner === after.owner;
  const origin = origins.get(after.owner);
  return origin
    ? origin === before.owner
    : key(after.owner) !== null && key(after.owner) === key(before.owner);
}

/** Different tasks often have subtasks with the same short title. */
function mayBeRenumbered(before: Task, after: Task, context: PairingContext): boolean {
  return (
    !before.owner ||
    !after.owner ||
    hasSameOwner(before, after, context) ||
    isDistinctive(wordingOf(after))
  );
}

function isArchived(before: Task, after: Task, context: PairingContext): boolean {
  return before.owner ? hasSameOwner(before, after, context) : movesToArchive(before, after);
}

/** Unrelated lists can hold the same title, so a move needs more evidence than that. */
function isMove(before: Task, after: Task, context: PairingContext): boolean {
  if (before.done && !after.done) return false;
  if (before.owner && after.owner) return hasSameOwner(before, after, context);
  const areSiblings = folderOf(before.at.path) === folderOf(after.at.path);
  return areSiblings || movesToArchive(before, after) || isDistinctive(wordingOf(after));
}

/** Where an id is used twice, prefers the tasks that share a file, then those that are both in use. */
function sameNumber(context: PairingContext): Match[] {
  const matchers = [
    inOrder([key, fileName]),
    inOrder([key, retired]),
    inOrder([key]),
    ifUnique([numberOf]),
  ];
  const matches: Match[] = [];
  for (const matcher of matchers) {
    const taken = new Set(matches.flat());
    const isFree = (task: Task): boolean => !taken.has(task);
    const [before, after] = [context.before.filter(isFree), context.after.filter(isFree)];
    for (const match of matcher({ ...context, before, after })) matches.push(match);
  }
  return matches;
}

function* formerKeys({ before, after }: PairingContext): Iterable<Match> {
  const waiting = groupBy(before, key);
  for (const task of after) {
    const former = task.formerKeys.findLast((each) => waiting.get(each)?.length);
    const origin = waiting.get(former ?? '')?.shift();
    if (origin) yield [origin, task];
  }
}
