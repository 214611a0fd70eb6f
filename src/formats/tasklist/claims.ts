import type { ValuesToValidate, MissingField, Value } from '../../model/index.js';
import type { FieldValues, Gap, Reading } from './board.js';
import type { Entry } from './entries.js';
import { gapsIn } from './gaps.js';
import { isNonstandard } from './ratings.js';
import { bold, LABELS } from './sections.js';
import type { Row } from './syntax/tables.js';

/** Worked out when asked for: only rules ask, and on the base of a review most rules never run. */
export class ListedValues implements ValuesToValidate {
  readonly #entry: Entry;
  readonly #written: FieldValues;
  readonly #reading: Reading;
  #gaps: readonly Gap[] | undefined;

  constructor(entry: Entry, written: FieldValues, reading: Reading) {
    this.#entry = entry;
    this.#written = written;
    this.#reading = reading;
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
    // TaskValidator holds a finished numbered subtask to the exact form, and no other rating.
    const exact = subtask && this.#isDone ? this.#checked?.rating : null;
    return present(row?.rating, this.#checked?.rating).filter(
      (rating) => rating === exact || !isNonstandard(rating.text, this.#reading.settings),
    );
  }

  get gaps(): readonly Gap[] {
    const { block } = this.#entry;
    return (this.#gaps ??= block ? gapsIn(block, this.#isDone, this.#reading) : []);
  }

  get missing(): MissingField[] {
    const { block, subtask } = this.#entry;
    const at = (block ?? subtask)?.at;
    const names = this.gaps.flatMap(({ rule, name, misplaced }) =>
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
    return this.#reading.settings.ids.isTask(id.text) ? row : null;
  }

  get #isCurrent(): boolean {
    return this.#entry.row?.table.title === 'Current Tasks';
  }

  get #isDone(): boolean {
    return this.#written.status?.text === this.#reading.settings.roles.done;
  }
}

function present(...values: (Value | null | undefined)[]): Value[] {
  return values.filter((value) => !!value);
}
