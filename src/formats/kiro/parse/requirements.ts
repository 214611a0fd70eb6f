import type { Requirement, TextFile } from '../../../model/index.js';
import { paragraphFrom } from '../../../readers/paragraphs.js';
import type { Targets } from '../../../rules/factories/dangling-name.js';
import { locateLine } from '../../../text/locate.js';

/** Specs are often translated. For a pattern with the flags `i` and `u`. */
export const REQUIREMENT_WORD = String.raw`(?:requirement|requisit|requerim|exigence|anforderung|требовани|要件|要求|需求|요구 ?사항)[a-zа-я]{0,6}`;
export const NUMBER = String.raw`\d{1,9}(?:\.\d{1,9}){0,5}[a-z]?`;

const HEADING = /^ {0,3}(#{2,6})\s/;
const REQUIREMENT = new RegExp(
  String.raw`^ {0,3}#{2,4}\s[^\p{L}\d]*${REQUIREMENT_WORD}\s?(${NUMBER})`,
  'iu',
);
/** A requirement that is added later may be written `### 9. Title`, `### R9` or `**Requirement 9**`. */
const OTHER_FORM = new RegExp(
  String.raw`^ {0,3}(?:#{2,6}\s\D{0,40}|\*\*${REQUIREMENT_WORD}\s?)(${NUMBER})`,
  'iu',
);
const CRITERION = /^[\s*_-]*(?:\[[ x]\] )?(\d{1,9}[a-z]?)\\?[.)][*_]*\s/;
/** bugfix.md starts each statement with its full number, and some requirements do too. */
const FULL_NUMBER = /^[\s#*_|-]*(?:\[[ x]\] )?(\d{1,9})(\.\d{1,9}[a-z]?)\\?[.:]?[*_]*\s/;

/** The numbered requirements and their criteria. Of two with one number, the first counts. */
export function readRequirements(files: readonly TextFile[]): Requirement[] {
  const byKey = new Map<string, Requirement>();
  for (const each of files.flatMap(requirementsIn)) {
    if (!byKey.has(each.key)) byKey.set(each.key, each);
  }
  return [...byKey.values()];
}

/** The numbers that a task can cite, such as `3` and `3.1`. Null if nothing is numbered. */
export function citableNumbers(requirements: readonly Requirement[]): Targets | null {
  const numbers = new Set(requirements.map(({ key }) => key));
  if (numbers.size === 0) return null;
  const subdivided = new Set([...numbers].map(parentOf));
  // Criteria may be bullets or prose, and a citation of one then cannot be checked.
  const has = (number: string): boolean => {
    const parent = parentOf(number);
    if (numbers.has(number) || subdivided.has(number)) return true;
    return parent !== '' && !subdivided.has(parent) && has(parent);
  };
  return { has };
}

/** `3.1a` is part of `3.1`, which is part of `3`. */
export function parentOf(number: string): string {
  return number.replace(/[a-z]$|\.?\d+$/, '');
}

function requirementsIn(file: TextFile): Requirement[] {
  const found: Requirement[] = [];
  const add = (key: string, line: number, text: string): void => {
    const parent = parentOf(key) || undefined;
    const id = parent ? key : `Requirement ${key}`;
    found.push({ key, id, text, at: locateLine(file, line), parent });
  };
  let isNumbered = file.path.endsWith('bugfix.md');
  let current = null as { number: string; depth: number; position: number } | null;
  for (const [index, source] of file.lines.entries()) {
    const line = index + 1;
    const depth = HEADING.exec(source)?.[1]?.length;
    // A heading below a requirement's own is part of it, whatever its number.
    const mayOpen = isNumbered && (depth ?? 0) <= (current?.depth ?? Infinity);
    const [opening = '', number] =
      REQUIREMENT.exec(source) ?? (mayOpen ? OTHER_FORM.exec(source) : null) ?? [];
    if (number !== undefined) {
      current = { number, depth: depth ?? 3, position: 0 };
      add(number, line, source.slice(opening.length).replace(/^[\s*:：.—–-]+|\*\*\s*$/g, ''));
      isNumbered = true;
    } else if (current && depth !== undefined && depth < current.depth) current = null;

    const [lead = '', whole, part] = FULL_NUMBER.exec(source) ?? [];
    if (whole && part) add(whole + part, line, paragraphFrom(file, line, lead.length));
    const [marker = '', criterion] = CRITERION.exec(source) ?? [];
    if (!current || criterion === undefined) continue;
    // A formatter may number every item 1, and readers still see them count up.
    current.position = criterion === '1' && /^\d/.test(source) ? current.position + 1 : 0;
    const key = `${current.number}.${current.position > 1 ? current.position : criterion}`;
    add(key, line, paragraphFrom(file, line, marker.length));
  }
  return isNumbered ? found : [];
}
