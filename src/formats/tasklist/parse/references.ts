import { groupBy, type Value } from '../../../model/index.js';
import { nearest } from '../../../text/nearest.js';
import { readMetrics } from './fields.js';
import { markIn, meaningsOf, indexLabels, type LabelIndex } from './label-index.js';
import type { Lines, Source } from './source.js';

/**
 * The text that a `{{reference}}` stands for. Besides the usual marks, it has one for each metric
 * and for what its name stands for.
 */
export interface Definition extends LabelIndex {
  readonly name: Value;
}

export interface Found {
  readonly mark: Value;
  /** The reference through which the mark was found. Null if it is written directly. */
  readonly use: Value | null;
}

/**
 * Finding the name that a typo meant looks at every name, so only this many typos are looked up.
 */
const MOST_GUESSES = 50;

export function readDefinition(source: Source, name: Value, [first, last]: Lines): Definition {
  const { marks, uses } = indexLabels(source, [first, last]);
  const lines = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  const meanings = meaningsOf(name.text).map((meaning) => [meaning, name] as const);
  return { name, uses, marks: new Map([...marks, ...meanings, ...readMetrics(source, lines)]) };
}

/** Finds marks in a text and in the references that it uses, however deeply they nest. */
export class References {
  private readonly byName: ReadonlyMap<string, Definition>;
  private readonly users: ReadonlyMap<string, { user: string }[]>;
  private readonly providers = new Map<string, ReadonlyMap<string, Value>>();
  private readonly guesses = new Map<string, string | undefined>();

  constructor(readonly definitions: readonly Definition[]) {
    this.byName = new Map(definitions.map((definition) => [definition.name.text, definition]));
    const uses = [...this.byName].flatMap(([user, { uses }]) =>
      uses.map(({ text }) => ({ user, used: text })),
    );
    this.users = groupBy(uses, ({ used }) => used);
  }

  isDefined(name: string): boolean {
    return this.byName.has(name);
  }

  /** The defined name that an undefined one is a typo of. */
  guess(name: string): string | undefined {
    if (!this.guesses.has(name) && this.guesses.size < MOST_GUESSES) {
      this.guesses.set(name, nearest(name, this.byName.keys()));
    }
    return this.guesses.get(name);
  }

  /** A mistyped name counts as the one that was meant, so that the typo is the only finding. */
  find(labelIndex: LabelIndex, key: string): Found | undefined {
    const written = markIn(labelIndex, key);
    if (written) return { mark: written, use: null };
    for (const use of labelIndex.uses) {
      const name = this.isDefined(use.text) ? use.text : this.guess(use.text);
      const mark = name === undefined ? undefined : this.providersOf(key).get(name);
      if (mark) return { mark, use };
    }
    return undefined;
  }

  /**
   * The definitions that provide a mark, directly or through others. It starts from those that hold
   * the mark and follows their users, so each key costs one pass.
   */
  private providersOf(key: string): ReadonlyMap<string, Value> {
    const known = this.providers.get(key);
    if (known) return known;
    const providers = new Map<string, Value>();
    for (const [name, definition] of this.byName) {
      const mark = markIn(definition, key);
      if (mark) providers.set(name, mark);
    }
    for (const [name, mark] of providers) {
      for (const { user } of this.users.get(name) ?? []) {
        if (!providers.has(user)) providers.set(user, mark);
      }
    }
    this.providers.set(key, providers);
    return providers;
  }
}
