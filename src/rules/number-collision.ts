import { groupBy, type Numbered, type Rule } from '../model/index.js';
import { quote, someOf, withoutLeadingZeros } from '../text/wording.js';
import { freeIds } from './free-ids.js';

const spec = (folder: string, heading: string): Record<string, string> => ({
  [`specs/${folder}/spec.md`]: heading,
});

/**
 * This rule has no `check`, as a new feature may have no list yet. The engine calls `numberClashes`
 * instead.
 */
export const numberCollision: Rule = {
  id: 'number-collision',
  description: 'The change adds a feature or phase whose number is taken.',
  why: 'Git merges the two without a conflict, and tools and people that go by the number then find the wrong one.',
  severity: 'warning',
  tags: ['ids'],
  examples: {
    base: spec('001-scale', '# Scale'),
    upstream: spec('002-invoices', '# Invoices'),
    wrong: { ...spec('001-scale', '# Scale'), ...spec('002-labels', '«# Labels»') },
    right: { ...spec('001-scale', '# Scale'), ...spec('003-labels', '# Labels') },
  },
};

/** The features and phases of the revisions of a review, in the sequences that the change adds to. */
export interface Numbering {
  readonly base: readonly Numbered[];
  readonly head: readonly Numbered[];
  /** At the tip of the base branch. */
  readonly tip: readonly Numbered[];
  /** Those that each other open change adds, by its name. */
  readonly others: ReadonlyMap<string, readonly Numbered[]>;
}

export interface NumberClash {
  readonly added: Numbered;
  /**
   * The names of the other open changes that use the same number. Empty if the head or the base
   * branch already uses it.
   */
  readonly others: readonly string[];
  readonly message: string;
}

const MOST_NAMED = 3;

function numberKey({ sequence, number }: Numbered): string {
  return `${sequence}\0${withoutLeadingZeros(number)}`;
}

/**
 * The features or phases that are new users of a number. One that is only renamed, or that replaces
 * another with its number, is left out, so that existing duplicates are not reported.
 */
export function addedNumbers(before: readonly Numbered[], after: readonly Numbered[]): Numbered[] {
  const old = groupBy(before, numberKey);
  return [...groupBy(after, numberKey)].flatMap(([key, same]) => {
    const names = (old.get(key) ?? []).map(({ name }) => name);
    const unknown = same.filter(({ name }) => !names.includes(name));
    return same.length > names.length ? unknown.slice(names.length - same.length) : [];
  });
}

/** One clash for each added feature or phase whose number is taken. */
export function numberClashes({ base, head, tip, others }: Numbering): NumberClash[] {
  const everywhere = [base, head, tip, ...others.values()].flat();
  const offers = new Map(
    [...groupBy(everywhere, ({ sequence }) => sequence)].map(([sequence, all]) => [
      sequence,
      freeIds(all.map(({ number }) => number)),
    ]),
  );
  const ours = addedNumbers(base, head);
  const upstream = addedNumbers(base, tip);
  const taken = head.filter((each) => !ours.includes(each));

  return ours.flatMap((added, index): NumberClash | [] => {
    const { kind, number, name, sequence } = added;
    const isRival = (other: Numbered): boolean =>
      numberKey(other) === numberKey(added) && other.name !== name;
    const offer = (): string => offers.get(sequence)?.(number) ?? 'a free number';
    const opening = `The new ${kind} ${quote(name)} has the number ${number}`;

    const here = [...taken, ...ours.slice(0, index)].find(isRival);
    const rival = here ?? upstream.find(isRival);
    if (rival) {
      const where = here
        ? 'which is already that of'
        : 'which the base branch has meanwhile given to';
      const message = `${opening}, ${where} ${quote(rival.name)}. Use ${offer()}.`;
      return { added, others: [], message };
    }
    const rivals = [...others].flatMap(([other, theirs]) => {
      const found = theirs.find(isRival);
      return found ? { other, use: `${quote(found.name)} in ${other}` } : [];
    });
    // A phase is a task, so `parallel-change` already reports its clash along with those of other
    // tasks.
    if (rivals.length === 0 || added.task) return [];
    const uses = rivals.map(({ use }) => use);
    const message = `${opening}, and so has ${someOf(uses, MOST_NAMED)}. Whichever is merged second needs another: ${offer()} is free.`;
    return { added, others: rivals.map(({ other }) => other), message };
  });
}
