import { groupBy, type Task, type TaskPair } from '../../model/index.js';
import { fileNameOf } from '../../text/paths.js';
import { plainTitle } from '../../text/wording.js';
import type { BoardPair } from './boards.js';

/** Something that two tasks have in common if they are one. Null where it says nothing. */
type Trait = (task: Task) => string | null;

export interface PairedTasks {
  /** For each board: its tasks at the head in order, then those that were removed. */
  readonly pairs: ReadonlyMap<BoardPair, readonly TaskPair[]>;
  /** What each task at the head was at the base. */
  readonly origins: ReadonlyMap<Task, Task>;
}

const keyAnd =
  (trait: Trait): Trait =>
  (task) =>
    task.key === null ? null : `${task.key}\0${trait(task) ?? ''}`;
/** A placeholder's title may be a guess, so it counts only where there is no id to go by. */
const hasTitle = (task: Task): boolean =>
  plainTitle(task) !== '' && (!task.unreadable || task.key === null);
const titleAnd =
  (trait: Trait): Trait =>
  (task) =>
    hasTitle(task) ? `${plainTitle(task)}\0${trait(task) ?? ''}` : null;
const idless =
  (trait: Trait): Trait =>
  (task) =>
    task.key === null ? trait(task) : null;
const nothing: Trait = () => '';

/** Pairs tasks by identity, never by line. The surest signs go first. */
export function pairTasks(boards: readonly BoardPair[]): PairedTasks {
  const pairing = new Pairing();
  const sides = boards.map(({ base, head }) =>
    pairing.between(base?.board.tasks, head?.board.tasks),
  );

  for (const board of sides) {
    // Most ids are used once, and pairing those first spares comparing their titles.
    board.matchUnique(
      (task) => task.key,
      () => true,
    );
    // Where an id is used twice, each holder keeps to its like.
    board.match(keyAnd((task) => `${plainTitle(task)}\0${task.at.path}`));
    board.match(keyAnd(plainTitle));
    board.match(keyAnd((task) => fileNameOf(task.at.path)));
    board.match(keyAnd((task) => String(task.retired)));
    board.match(keyAnd(nothing));
    board.matchUnique(
      (task) => task.at.path,
      (a, b) => a.unreadable || b.unreadable,
    );
    board.matchFormerKeys();
    // An id that a format does not take for an identity still tells two like titles apart.
    board.match((task) => task.id && `${task.id.text}\0${plainTitle(task)}`);
    const place: Trait = (task) =>
      `${task.group ?? ''}\0${task.owner ? plainTitle(task.owner) : ''}`;
    board.match(idless(titleAnd((task) => `${place(task) ?? ''}\0${task.status?.text ?? ''}`)));
    board.match(idless(titleAnd(place)));
    board.match(idless(titleAnd(nothing)));
    // An empty item has nothing to go by but its place.
    board.match(idless((task) => (plainTitle(task) === '' ? place(task) : null)));
  }

  const everywhere = pairing.between(
    boards.flatMap(({ base }) => base?.board.tasks ?? []),
    boards.flatMap(({ head }) => head?.board.tasks ?? []),
  );
  if (boards.length > 1) {
    everywhere.match(keyAnd(plainTitle));
    // Two boards may use one id for different tasks, so a new title is believed only of an archive.
    everywhere.matchUnique(keyAnd(nothing), (before, after) =>
      before.owner ? pairing.haveOneOwner(before, after) : isInArchive(after),
    );
    everywhere.match(idless(titleAnd(nothing)));
  }

  // A task that is renumbered, or given its first id, keeps its title.
  const isRenumbered = (before: Task, after: Task): boolean => pairing.haveOneOwner(before, after);
  for (const board of sides) {
    board.matchUnique(
      titleAnd((task) => task.created),
      isRenumbered,
    );
    board.matchUnique(
      titleAnd((task) => task.owner && plainTitle(task.owner)),
      isRenumbered,
    );
  }
  // A file may change its format, and its tasks stay.
  everywhere.matchUnique(
    titleAnd((task) => task.at.path),
    isRenumbered,
  );

  const { origins, taken } = pairing;
  const pairs = new Map(boards.map((board) => [board, pairsOf(board, origins, taken)]));
  return { pairs, origins };
}

/** Whether a task that has moved to another board was put away there. */
export function isInArchive(task: Task): boolean {
  return task.archive !== null || /archive|completed|done/i.test(task.at.path);
}

/** Where a problem may hide tasks on one side, a task on the other is not called added or removed. */
function pairsOf(
  { base, head }: BoardPair,
  origins: ReadonlyMap<Task, Task>,
  taken: ReadonlySet<Task>,
): TaskPair[] {
  const present = (head?.board.tasks ?? [])
    .map((after) => ({ before: origins.get(after) ?? null, after }))
    .filter(({ before }) => before !== null || !base?.board.partial);
  const removed = head?.board.partial
    ? []
    : (base?.board.tasks ?? []).filter((task) => !taken.has(task));
  return [...present, ...removed.map((before) => ({ before, after: null }))];
}

interface Matcher {
  /** Pairs tasks that share a trait, in order. */
  match(trait: Trait): void;
  /** Pairs two tasks if they alone have a trait, and pass the test. */
  matchUnique(trait: Trait, agree: (before: Task, after: Task) => boolean): void;
  matchFormerKeys(): void;
}

class Pairing {
  readonly origins = new Map<Task, Task>();
  readonly taken = new Set<Task>();

  haveOneOwner(before: Task, after: Task): boolean {
    return before.owner === (after.owner && this.origins.get(after.owner));
  }

  between(before: readonly Task[] = [], after: readonly Task[] = []): Matcher {
    const left = (): [Task[], Task[]] => {
      const unpaired: [Task[], Task[]] = [
        before.filter((task) => !this.taken.has(task)),
        after.filter((task) => !this.origins.has(task)),
      ];
      [before, after] = unpaired;
      return before.length > 0 && after.length > 0 ? unpaired : [[], []];
    };
    return {
      match: (trait) => {
        const [olds, news] = left();
        const waiting = groupBy(olds.toReversed(), trait);
        for (const task of news) this.join(waiting.get(trait(task) ?? '')?.pop(), task);
      },
      matchUnique: (trait, agree) => {
        const [olds, news] = left();
        const waiting = groupBy(olds, trait);
        for (const [shared, [task, rival]] of groupBy(news, trait)) {
          const [origin, other] = waiting.get(shared) ?? [];
          if (task && origin && !rival && !other && agree(origin, task)) this.join(origin, task);
        }
      },
      matchFormerKeys: () => {
        const [olds, news] = left();
        const waiting = groupBy(olds, (task) => task.key);
        for (const task of news) {
          const key = task.formerKeys.findLast((former) => waiting.get(former)?.length);
          this.join(waiting.get(key ?? '')?.shift(), task);
        }
      },
    };
  }

  private join(before: Task | undefined, after: Task): void {
    if (!before) return;
    this.origins.set(after, before);
    this.taken.add(before);
  }
}
