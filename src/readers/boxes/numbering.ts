import { extend, groupBy } from '../../model/index.js';
import { idReader, type LeadingId } from './ids.js';
import type { BoxItem } from './list.js';

/** `T12`, `AUTH-7`, `P0-1` or `SSH0001`, but not `Q3`, `H264` or `ES2015`. */
const UPPER_CASE_PREFIX = /T|[A-Z][A-Z\d]{0,9}-|[A-Z]{1,10}(?=0\d)/;
/** `t012`, `task-7` or `web-001`, but not `t3`, `utf-8` or `step-1`. */
const LOWER_CASE_PREFIX = /t(?=\d\d)|(?:t|[Tt]ask|[Tt]odo)-|[a-z]{2,10}-?(?=0\d\d)/;
const PREFIX = `${UPPER_CASE_PREFIX.source}|${LOWER_CASE_PREFIX.source}`;
const PARTS = new RegExp(String.raw`^(${PREFIX})(\d+)`);
const readId = idReader(new RegExp(String.raw`(?:${PREFIX})\d{1,9}(?:\.\d{1,4}){0,4}[a-z]?`));

const TASK_NUMBER = /^(?:T\d\d|T-|TASK|TODO)/;
const NAME_OF_A_THING = /^(?:AES|COVID|CRC|GPL|GPT|HTTP|ISO|MPEG|OSX|RFC|RS|RSA|SHA|USB|UTF|X)-/;
/** Stories, criteria and requirements are numbered too, and several items may serve one. */
const REFERENCE = /^(?:US|AC|SC|FR|NFR|REQ)-?$/;
/** What joins the ids of a range or a list: `T001 - T004`, `T001 and T002`. */
const JOINER = /^(?:(?:[-–~→&+/]|\.\.\.?|…|to|through|and) ?)?/;

export interface PrefixedId extends LeadingId {
  /** The id with its prefix in capitals. */
  readonly key: string;
  /** The text before its number, in capitals: `T` or `AUTH-`. */
  readonly prefix: string;
  readonly digits: string;
}

/** An id in a list whose format does not say what ids look like. */
export function prefixedIdOf(item: BoxItem): PrefixedId | null {
  const id = readId(item);
  if (!id || NAME_OF_A_THING.test(id.text)) return null;
  const [, written = '', digits = ''] = PARTS.exec(id.text) ?? [];
  if (PARTS.exec(id.rest.replace(JOINER, ''))?.[1] === written) return null;
  const prefix = written.toUpperCase();
  return extend(id, { prefix, digits, key: prefix + id.text.slice(prefix.length) });
}

/**
 * The prefixes with which a file numbers its items, so that a repeat is a mistake. Ticket numbers
 * and error codes look the same, and may well start several items. Adding items never takes a
 * prefix out of the result, so an edit cannot hide a duplicate.
 */
export function numberingPrefixes(ids: readonly PrefixedId[]): Set<string> {
  const series = [...groupBy(ids, ({ prefix }) => (REFERENCE.test(prefix) ? null : prefix))];
  return new Set(series.filter(([, own]) => countsUp(own)).map(([prefix]) => prefix));
}

function countsUp(ids: readonly PrefixedId[]): boolean {
  const numbers = new Set(ids.map(({ digits }) => Number(digits)));
  return ids.some(({ key, digits }) => {
    const hasNext = (digits === '1' || digits.startsWith('0')) && numbers.has(Number(digits) + 1);
    return hasNext || TASK_NUMBER.test(key);
  });
}
