import { extend, groupBy, LIMITS, LimitError, partitionPoint } from '../../../model/index.js';
import type { Link, Value } from '../../../model/index.js';
import { endsOf, keyOf, numberOf, type TaskId } from './ids.js';

/** Finds the tasks of one list that a mention stands for. */
export class Targets {
  private readonly byNumber: readonly TaskId[];
  private readonly byKey: ReadonlyMap<string, TaskId>;
  private readonly bySpelling: ReadonlyMap<string, TaskId>;
  /** The parts that a task was split into, by its key: `T012a` and `T012.1` for `T12`. */
  private readonly parts: ReadonlyMap<string, readonly TaskId[]>;
  /** How many dependencies the ranges and split tasks have stood for so far. */
  private implied = 0;

  /** @param withoutStatus The keys of the tasks that are written with no box, and so are not read. */
  constructor(
    ids: readonly TaskId[],
    private readonly withoutStatus: ReadonlySet<string>,
  ) {
    this.byNumber = ids
      .filter(({ key }) => /^T\d/.test(key))
      .sort((a, b) => numberOf(a.key) - numberOf(b.key));
    this.byKey = new Map(ids.map((id) => [id.key, id]));
    this.bySpelling = new Map(ids.map((id) => [spellingOf(id.key), id]));
    this.parts = groupBy(ids, ({ key }) => /^T\d+/.exec(spellingOf(key))?.[0] ?? null);
  }

  /** The line of a link's target. Undefined if there is no such task. */
  lineOf({ key }: Link): number | undefined {
    return this.byKey.get(key)?.at.line;
  }

  /** The task that an id names, or the parts that it was split into. One that is unknown stays as it is. */
  named(mention: Value): Link[] {
    const key = keyOf(mention.text);
    const task =
      this.byKey.get(key) ??
      this.bySpelling.get(spellingOf(key)) ??
      // `T012-014` and `T012-generated` start with an id.
      this.byKey.get(key.replace(/[-_].*/, '')) ??
      this.mergedInto(numberOf(key));
    if (!task && this.withoutStatus.has(key)) return [];
    const parts = task ? undefined : this.parts.get(spellingOf(key));
    return parts ? this.implying(parts, mention) : [extend(mention, { key: task?.key ?? key })];
  }

  /** The tasks inside a range. Its numbers may have gaps, so only its ends must exist. */
  between(first: Value, last: Value): Link[] {
    const [low, high] = [numberOf(keyOf(first.text)), numberOf(keyOf(last.text))];
    const inside = this.byNumber.slice(
      partitionPoint(this.byNumber, ({ key }) => numberOf(key) <= low),
      partitionPoint(this.byNumber, ({ key }) => numberOf(key) < high),
    );
    return this.implying(inside, first);
  }

  /** The task whose own id is a range with this number in it. */
  private mergedInto(number: number): TaskId | undefined {
    const index = partitionPoint(this.byNumber, ({ key }) => numberOf(key) <= number) - 1;
    const below = this.byNumber[index];
    const [, last] = endsOf(below?.key ?? '');
    return last && number <= numberOf(last) ? below : undefined;
  }

  private implying(tasks: readonly TaskId[], { at }: Value): Link[] {
    if ((this.implied += tasks.length) > LIMITS.dependenciesPerFile) {
      const reason = `it passes the limit of ${LIMITS.dependenciesPerFile} dependencies a file. Split it.`;
      throw new LimitError(at.path, at.line, reason);
    }
    return tasks.map(({ text, key }) => ({ text, at, key }));
  }
}

/** The form in which `T14` equals `T014`, and `T041a` equals `T041A`. */
function spellingOf(key: string): string {
  return key.toUpperCase().replace(/^T0+(?=\d)/, 'T');
}
