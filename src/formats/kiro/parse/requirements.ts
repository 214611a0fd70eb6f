import type { TextFile } from '../../../model/index.js';
import type { Targets } from '../../../rules/factories/dangling-name.js';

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

/** The numbers that a task can cite, such as `3` and `3.1`. Null if nothing is numbered. */
export function requirementsIn(files: readonly TextFile[]): Targets | null {
  const numbers = new Set(files.flatMap(numbersIn));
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
function parentOf(number: string): string {
  return number.replace(/[a-z]$|\.?\d+$/, '');
}

function numbersIn({ path, lines }: TextFile): string[] {
  const numbers: string[] = [];
  let isNumbered = path.endsWith('bugfix.md');
  let requirement = null as { number: string; depth: number; position: number } | null;
  for (const line of lines) {
    const depth = HEADING.exec(line)?.[1]?.length;
    const usual = REQUIREMENT.exec(line)?.[1];
    // A heading below a requirement's own is part of it, whatever its number.
    const mayOpen = isNumbered && (depth ?? 0) <= (requirement?.depth ?? Infinity);
    const number = usual ?? (mayOpen ? OTHER_FORM.exec(line)?.[1] : undefined);
    if (number !== undefined) {
      requirement = { number, depth: depth ?? 3, position: 0 };
      numbers.push(number);
      isNumbered = true;
    } else if (requirement && depth !== undefined && depth < requirement.depth) requirement = null;

    const [, whole, part] = FULL_NUMBER.exec(line) ?? [];
    if (whole && part) numbers.push(whole, whole + part);
    const criterion = CRITERION.exec(line)?.[1];
    if (!requirement || criterion === undefined) continue;
    // A formatter may number every item 1, and readers still see them count up.
    requirement.position = criterion === '1' && /^\d/.test(line) ? requirement.position + 1 : 0;
    numbers.push(`${requirement.number}.${criterion}`);
    if (requirement.position > 1) numbers.push(`${requirement.number}.${requirement.position}`);
  }
  return isNumbered ? numbers : [];
}
