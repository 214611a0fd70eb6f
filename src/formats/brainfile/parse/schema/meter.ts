import { LIMITS } from '../../../../model/index.js';

export class OverBudget extends Error {}

/** Going through this many characters or items counts as one step. */
const BULK = 64;
/** The cost of asking for a keyword that a schema lacks, which the validator does dozens of times. */
const MISS = 1 / 16;

/**
 * Bounds the work of applying a schema, which comes from the pull request and can be made to take
 * for ever. It counts steps rather than time, so the verdict is the same on every machine.
 */
export class Meter {
  private left: number = LIMITS.schemaSteps;

  private readonly traps: ProxyHandler<object> = {
    get: (target, key) => {
      const value = (target as Record<PropertyKey, unknown>)[key];
      const size =
        key === 'length' && typeof value === 'number' && Array.isArray(target)
          ? value
          : lengthOf(value);
      this.spend((value === undefined ? MISS : 1) + (size + lengthOf(key)) / BULK);
      return this.watch(value);
    },
    ownKeys: (target) => {
      const keys = Reflect.ownKeys(target);
      for (const key of keys) this.spendOnText(key);
      return keys;
    },
  };

  spend(steps: number): void {
    this.left -= steps;
    if (this.left < 0) throw new OverBudget();
  }

  spendOnText(text: PropertyKey): void {
    this.spend(1 + lengthOf(text) / BULK);
  }

  /**
   * Wraps a value so that each read of it counts as work. The validator has no hook for counting,
   * but all its work starts with reading its input.
   */
  watch<T>(value: T): T {
    return typeof value === 'object' && value !== null
      ? (new Proxy(value, this.traps) as T)
      : value;
  }
}

function lengthOf(value: unknown): number {
  return typeof value === 'string' ? value.length : 0;
}
