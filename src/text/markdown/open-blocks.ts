import { cellRanges } from './cells.js';
import { opensBlock, type LineRole } from './line-roles.js';

const QUOTE = '> ';
const FOOTNOTE = '[^a]: ';

/**
 * Tracks which blocks are open from line to line, so that the piece for the next line can start by
 * opening them again.
 */
export class OpenBlocks {
  /** The marker of each block quote, list item and footnote, outermost first. */
  private containers: readonly string[] = [];
  /** Lines that reopen the innermost block, such as a fence or a table. */
  private leaf: readonly string[] = [];
  /** Nothing has followed the innermost marker, which changes what the next lines mean. */
  private isEmpty = false;
  private endsBlank = false;

  get depth(): number {
    return this.containers.length;
  }

  advance(line: string, role: LineRole): void {
    const before = this.containers;
    const written = role.prefixes.map((prefix, index) => {
      if (prefix.kind === 'item') return standardMarker(prefix.marker);
      if (prefix.kind === 'footnote') return FOOTNOTE;
      return prefix.kind === 'quote' ? QUOTE : (before[index] ?? '');
    });
    const opens =
      role.prefixes.some(opensBlock) || written.some((marker, index) => marker !== before[index]);

    this.endsBlank = role.leaf === null && !opens;
    if (this.endsBlank) {
      // A blank line continues list items without their indent, but not a quote without its mark.
      const quote = before.indexOf(QUOTE, written.length);
      if (quote === -1) return;
      this.containers = before.slice(0, quote);
    } else if (!role.continues) {
      this.containers = [...written, ...before.slice(written.length, role.depth)];
    }
    this.isEmpty = role.leaf === null && opens;
    // micromark ends indented code after its first line if that line has left a container.
    const isCutShort = role.leaf === 'indented-code' && !opens && written.length < before.length;
    this.leaf = isCutShort ? [] : reopenLeaf(line.slice(role.start).trimStart(), role, this.leaf);
  }

  /** A few lines after which micromark is in the state that the file so far has put it in. */
  preamble(): string {
    const lines: string[] = [];
    let indent = '';
    for (const [index, marker] of this.containers.entries()) {
      const isLast = index === this.depth - 1;
      // An empty heading is the shortest block that leaves nothing open.
      const filler = this.isEmpty && isLast ? '' : '#';
      // An outer quote needs no line of its own, since the next container's line starts with the
      // quote's marker.
      if (marker !== QUOTE || isLast) lines.push(indent + marker + filler);
      indent += continuationOf(marker);
    }
    lines.push(...this.leaf.map((line) => indent + line));
    if (this.endsBlank) lines.push(indent);
    return lines.map((line) => `${line}\n`).join('');
  }
}

/** Only the width of a list marker matters to later lines, so lists of every kind share preambles. */
function standardMarker(marker: string): string {
  return marker.replace(/[*+]/, '-').replace(/\d/g, '0').replace(')', '.');
}

function continuationOf(marker: string): string {
  if (marker === QUOTE) return QUOTE;
  return ' '.repeat(marker === FOOTNOTE ? 4 : marker.length);
}

function reopenLeaf(text: string, role: LineRole, before: readonly string[]): readonly string[] {
  switch (role.leaf) {
    case 'paragraph':
      // A lone pipe reopens the paragraph. A word could be taken for the header of a table.
      return ['|'];
    case 'indented-code':
      return ['    a'];
    case 'fence':
      return role.continues ? before : [text];
    case 'html':
      // Keeps the block's first line, which says what kind of HTML block it is, and its latest,
      // which may have closed it.
      return role.continues ? [...before.slice(0, 1), text] : [text];
    case 'table-header':
      return ['|a'.repeat(cellRanges(text).length)];
    case 'table-delimiter':
    case 'table-row':
      return ['|a', '|-'];
    default:
      return [];
  }
}
