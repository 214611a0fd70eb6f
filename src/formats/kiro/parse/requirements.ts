import type { TextFile } from '../../../model/index.js';

const HEADING = /^ {0,3}(#{2,6})\s/;
const WORD =
  /requirement|requisit|requerim|exigence|anforderung|требование|要件|要求|需求|요구 ?사항/;
const REQUIREMENT = new RegExp(
  String.raw`^ {0,3}#{2,4}\s[^\p{L}\d]*(?:${WORD.source})\p{L}*\s?(\d+(?:\.\d+)*[a-z]?)`,
  'iu',
);
const CRITERION = /^[\s*_-]*(\d+[a-z]?)\\?[.)][*_]*\s/;
/** bugfix.md starts each statement with its full number, and some requirements do too. */
const FULL_NUMBER = /^[\s#*_-]*(\d+)(\.\d+[a-z]?)\\?[.:]?[*_]*\s/;

/** The numbers that a task can cite, such as `3` and `3.1`. Null if nothing is numbered. */
export function requirementsIn(files: readonly TextFile[]): Set<string> | null {
  const numbers = new Set(files.flatMap(numbersIn));
  return numbers.size > 0 ? numbers : null;
}

function numbersIn({ path, lines }: TextFile): string[] {
  const numbers: string[] = [];
  let isNumbered = path.endsWith('bugfix.md');
  let requirement: { number: string; depth: number; position: number } | null = null;
  for (const line of lines) {
    const depth = HEADING.exec(line)?.[1]?.length ?? Infinity;
    const number = REQUIREMENT.exec(line)?.[1];
    if (number !== undefined) {
      requirement = { number, depth, position: 0 };
      numbers.push(number);
      isNumbered = true;
    } else if (requirement && depth < requirement.depth) requirement = null;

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
