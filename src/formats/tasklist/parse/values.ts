import type { MissingField, Value, ValuesToValidate } from '../../../model/index.js';
import type { FieldValues, ListContext, MissingLabel } from '../board.js';
import { bold, LABELS } from '../settings/labels.js';
import { isNonstandard } from '../settings/ratings.js';
import type { Entry } from './entries.js';
import { missingLabelsIn } from './missing-labels.js';
import type { Row } from './tables.js';

/** Computed on demand: only rules read these, and most rules never run on the base of a review. */
export class LazyValues implements ValuesToValidate {
  readonly #entry: Entry;
  readonly #written: FieldValues;
  readonly #context: ListContext;
  #missingLabels: readonly MissingLabel[] | undefined;

  constructor(entry: Entry, written: FieldValues, context: ListContext) {
    this.#entry = entry;
    this.#written = written;
    this.#context = context;
  }

  get statuses(): Value[] {
    return present(this.#isCurrent ? this.#taskRow?.status : null, this.#checked?.status);
  }

  get priorities(): Value[] {
    const rowCounts = this.#isCurrent || !this.#entry.block;
    return present(rowCounts ? this.#taskRow?.priority : null, this.#checked?.priority);
  }

  get ratings(): Value[] {
    const { row, subtask } = this.#entry;
    // TaskValidator demands the standard form of a rating only from a finished, numbered subtask.
    const exact = subtask && this.#isDone ? this.#checked?.rating : null;
    return present(row?.rating, this.#checked?.rating).filter(
      (rating) => rating === exact || !isNonstandard(rating.text, this.#context.settings),
    );
  }

  get missingLabels(): readonly MissingLabel[] {
    const { block } = this.#entry;
    return (this.#missingLabels ??= block
      ? missingLabelsIn(block, this.#isDone, this.#context)
      : []);
  }

  get missing(): MissingField[] {
    const { block, subtask } = this.#entry;
    const at = (block ?? subtask)?.at;
    const names = this.missingLabels.flatMap(({ rule, name, misplaced }) =>
      rule === 'field-missing' && !misplaced ? name : [],
    );
    if (subtask?.form === 'numbered' && !this.#written.status) names.push(LABELS.status);
    const hint = (name: string): string => `Add a line that starts with ${bold(name)}.`;
    return at ? names.map((name) => ({ name, at, hint: hint(name) })) : [];
  }

  /** The fields of a block or a numbered subtask. Those of other forms are not checked. */
  get #checked(): FieldValues | null {
    const { block, subtask } = this.#entry;
    return block || subtask?.form === 'numbered' ? this.#written : null;
  }

  get #taskRow(): Row | null {
    const { id, row } = this.#entry;
    return this.#context.settings.ids.isTask(id.text) ? row : null;
  }

  get #isCurrent(): boolean {
    return this.#entry.row?.table.title === 'Current Tasks';
  }

  get #isDone(): boolean {
    return this.#written.status?.text === this.#context.settings.roles.done;
  }
}

function present(...values: (Value | null | undefined)[]): Value[] {
  return values.filter((value) => !!value);
}
