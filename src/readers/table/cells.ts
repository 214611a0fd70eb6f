import type { Value } from '../../model/index.js';

/** Null for what stands for no value: nothing, or a dash. */
export function orNone(value: Value | null | undefined): Value | null {
  return value && !/^(?:\\?-|[–—])?$/.test(value.text) ? value : null;
}

/** Part of a value, given as an offset into its text. */
export function partOf({ at }: Value, offset: number, text: string): Value {
  const column = at.column + offset;
  return { text, at: { ...at, column, endColumn: column + text.length } };
}

/** An id without the bold, code or link markup around it. */
export function withoutMarkup(value: Value): Value {
  const [, opening, text] = /^([*_`~[]{1,6})([^*`~[\]]+)(?:[*`~\]]|$)/.exec(value.text) ?? [];
  if (opening === undefined || text === undefined) return value;
  return partOf(value, opening.length, opening.includes('_') ? text.replace(/_{1,3}$/, '') : text);
}
