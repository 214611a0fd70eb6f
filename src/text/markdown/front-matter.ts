const KEY = /^["']?[\p{L}\p{N}_$][^:]*:(?:\s|$)/u;
const BLANK_OR_COMMENT = /^\s*(?:#|$)/;
/** An indented line, an entry of a list, or the end of a bracketed value. */
const PART_OF_VALUE = /^(?:\s|-(?:\s|$)|[\]}])/;
const BLOCK_SCALAR = /[:-] +[|>][-+\d]*\s*$/;
const BOX_ITEM = /^\s*[-*+] +\[[ xX]\] +\S/;

/**
 * The number of lines of a file's front matter, or 0. A file may also start with a rule and have
 * another further down, so what lies between the two must look like a YAML mapping.
 */
export function frontMatterLength(lines: readonly string[]): number {
  const isDelimiter = (line: string): boolean => line.trimEnd() === '---';
  if (!isDelimiter(lines[0] ?? '')) return 0;
  const closing = lines.findIndex((line, index) => index > 0 && isDelimiter(line));
  if (closing === -1) return 0;
  return closing === 1 || isMapping(lines.slice(1, closing)) ? closing + 1 : 0;
}

function isMapping(lines: readonly string[]): boolean {
  const content = lines.filter((line) => !BLANK_OR_COMMENT.test(line));
  if (!KEY.test(content[0] ?? '')) return false;
  // A checkbox line shows that this is not YAML, unless the line is inside a block scalar.
  const firstBox = content.findIndex((line) => BOX_ITEM.test(line));
  const isQuoted = content.slice(0, firstBox).some((line) => BLOCK_SCALAR.test(line));
  if (firstBox !== -1 && !isQuoted) return false;
  return content.every((line) => KEY.test(line) || PART_OF_VALUE.test(line));
}
