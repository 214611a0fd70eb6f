import { groupBy } from '../../model/index.js';

/** `T12`, `AUTH-7`, `P0-1` or `SSH0001`, but not `Q3`, `H264` or `ES2015`. */
const ID = /(T|[A-Z][A-Z\d]{0,9}-|[A-Z]{1,10}(?=0\d))(\d{1,9})(?:\.\d{1,4}){0,4}[a-z]?/;
/** The id may be bold, code or in brackets. A range or a link that starts with one is no id. */
const LEADING_ID = new RegExp(
  String.raw`^(\s*(?:~~)?([*_\`[]{0,3}))(${ID.source})([*_\`\]]{0,3}[:.)]?[*_]{0,2})(?:\s+(?:[-–—·:] )?|$)`,
);
const TASK_NUMBER = /^(?:T\d\d|T-|TASK|TODO)/;
const NAME_OF_A_THING = /^(?:AES|COVID|CRC|GPL|GPT|HTTP|ISO|MPEG|OSX|RFC|RS|RSA|SHA|USB|UTF|X)-/;
/** What follows the first id of a range or a list: `T001 - T004`, `T001 and T002`. */
const MORE_IDS = /^(?:(?:[-–&+/]|\.\.\.?|…|to|through|and) ?)?[A-Z][A-Z\d]*-?\d/;

export interface LeadingId {
  readonly text: string;
  /** Its offset in the item's text. */
  readonly start: number;
  /** What its series shares: `T` or `AUTH-`. */
  readonly prefix: string;
  readonly digits: string;
  /** The item's text without it. */
  readonly rest: string;
}

export function leadingId(text: string): LeadingId | null {
  const match = LEADING_ID.exec(text);
  if (!match) return null;
  const [whole, before = '', opening = '', id = '', prefix = '', digits = '', closing = ''] = match;
  const rest = text.slice(whole.length);
  const startsSeveral =
    MORE_IDS.test(rest) && /^\W*(?:[a-z]+ )?([A-Z\d]*-|[A-Z]+)/.exec(rest)?.[1] === prefix;
  if (NAME_OF_A_THING.test(id) || startsSeveral) return null;
  // Marks that do not close with the id belong to the title: `**T001 Log in**`.
  const carried = /[*_`\]]/.test(closing)
    ? before.slice(0, before.length - opening.length)
    : before;
  return { text: id, start: before.length, prefix, digits, rest: carried + rest };
}

export interface IdUse {
  readonly id: LeadingId;
  /** The line of the heading or item that it is listed under. */
  readonly section: number;
}

/**
 * The prefixes with which this file numbers its items, so that a repeat is a mistake. Ticket
 * numbers, error codes and labels look the same, and they may well start several items.
 */
export function numberingPrefixes(uses: readonly IdUse[]): Set<string> {
  const series = [...groupBy(uses, ({ id }) => id.prefix)];
  const numbering = series.filter(([, own]) => isCounted(own) && !repeatsOnPurpose(own));
  return new Set(numbering.map(([prefix]) => prefix));
}

function isCounted(uses: readonly IdUse[]): boolean {
  const numbers = new Set(uses.map(({ id }) => Number(id.digits)));
  return uses.some(({ id: { text, digits } }) => {
    const countsOn = (digits === '1' || digits.startsWith('0')) && numbers.has(Number(digits) + 1);
    return countsOn || TASK_NUMBER.test(text);
  });
}

/** Labels repeat throughout. A recap, or numbering that starts again, repeats within a section. */
function repeatsOnPurpose(uses: readonly IdUse[]): boolean {
  const byId = groupBy(uses, ({ id }) => id.text);
  const firstOf = ({ id }: IdUse): IdUse | undefined => byId.get(id.text)?.[0];
  const repeatsIn = (some: readonly IdUse[]): IdUse[] => {
    const repeats = some.filter((use) => firstOf(use) !== use);
    return repeats.length >= 2 && repeats.length * 2 >= some.length ? repeats : [];
  };
  // Two branches that each number on from the same id repeat several too, but not the first.
  const goesOverAgain = (repeats: readonly IdUse[]): boolean =>
    new Set(repeats.map(firstOf)).size >= 2 &&
    (repeats.some((use) => firstOf(use) === uses[0]) ||
      repeats.every((use) => use.id.rest === firstOf(use)?.id.rest));
  const areLabels = !uses.some(({ id }) => TASK_NUMBER.test(id.text)) && repeatsIn(uses).length > 0;
  const sections = groupBy(uses, ({ section }) => section).values();
  return areLabels || [uses, ...sections].map(repeatsIn).some(goesOverAgain);
}
