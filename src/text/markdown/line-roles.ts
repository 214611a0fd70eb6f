import type { Event, Token } from 'micromark-util-types';

/** A mark at the start of a line that opens or continues a quote, a list item or a footnote. */
export type Prefix =
  /** `indent` continues a list item, and `footnote-indent` a footnote. */
  | { readonly kind: 'quote' | 'indent' | 'footnote' | 'footnote-indent' }
  /** `marker` spans the item's whole indent, and `end` is the offset that follows it. */
  | { readonly kind: 'item'; readonly marker: string; readonly end: number };

/** The innermost block that a line is part of. */
export type Leaf =
  | 'paragraph'
  | 'underline'
  | 'heading'
  | 'rule'
  | 'fence'
  | 'closing-fence'
  | 'indented-code'
  | 'html'
  | 'table-header'
  | 'table-delimiter'
  | 'table-row';

/** The part that one line plays. Offsets count from the start of the line. */
export interface LineRole {
  readonly prefixes: Prefix[];
  /** Null if nothing but white space follows the prefixes. */
  leaf: Leaf | null;
  /** The leaf began on an earlier line. */
  continues: boolean;
  /** How many containers hold a leaf that begins here. A lazy continuation omits their prefixes. */
  depth: number;
  /** Where the prefixes end. */
  start: number;
  /** Where a task list box starts. */
  box: number | null;
}

const LEAVES: Partial<Record<string, Leaf>> = {
  paragraph: 'paragraph',
  setextHeadingText: 'paragraph',
  setextHeadingLine: 'underline',
  atxHeading: 'heading',
  thematicBreak: 'rule',
  codeFenced: 'fence',
  codeIndented: 'indented-code',
  htmlFlow: 'html',
  tableHead: 'table-header',
  tableDelimiterRow: 'table-delimiter',
  tableRow: 'table-row',
};

const AFTER_FOOTNOTE_LABEL = new Set(['definitionMarker', 'gfmFootnoteDefinitionWhitespace']);

/**
 * Whether a prefix starts a new item or footnote. A quote's prefix cannot show that, as every line
 * of the quote has it.
 */
export function opensBlock({ kind }: Prefix): boolean {
  return kind === 'item' || kind === 'footnote';
}

/** Reduces micromark's events to a role for each line. */
export function rolesOf(lines: readonly string[], events: readonly Event[]): LineRole[] {
  const roles = lines.map((): LineRole => {
    return { prefixes: [], leaf: null, continues: false, depth: 0, start: 0, box: null };
  });
  const entered = events.filter(([kind]) => kind === 'enter');
  for (const [index, event] of entered.entries()) {
    const [, token] = event;
    const role = roles[token.start.line - 1];
    const prefix = prefixOf(event, entered, index);
    if (!role) continue;
    if (prefix) role.prefixes.push(prefix);
    if (prefix ?? AFTER_FOOTNOTE_LABEL.has(token.type)) role.start = token.end.column - 1;
  }
  let depth = 0;
  for (const [kind, token] of events) {
    if (token._container) depth += kind === 'enter' ? 1 : -1;
    const role = roles[token.start.line - 1];
    if (!role || kind === 'exit') continue;
    const type: string = token.type;
    if (type in LEAVES) role.depth = depth;
    if (type === 'taskListCheck' && token.end.line === token.start.line) {
      role.box = token.start.column - 1;
    } else if (type === 'codeFencedFence' && role.continues) {
      role.leaf = 'closing-fence';
    } else if (role.leaf !== 'table-header' || type !== 'tableRow') {
      markLeaf(token, lines, roles);
    }
  }
  return roles;
}

function prefixOf(event: Event, entered: readonly Event[], index: number): Prefix | null {
  const [, token] = event;
  if (token.type === 'blockQuotePrefix') return { kind: 'quote' };
  if (token.type === 'listItemIndent') return { kind: 'indent' };
  if (token.type === 'gfmFootnoteDefinitionLabel') return { kind: 'footnote' };
  if (token.type === 'gfmFootnoteDefinitionIndent') return { kind: 'footnote-indent' };
  if (token.type !== 'listItemPrefix') return null;

  const opensList = entered[index - 1]?.[1]._container;
  const before = entered[index - (opensList ? 2 : 1)];
  const isIndented = before?.[1].type === 'linePrefix' && before[1].end.line === token.start.line;
  const marker = (isIndented ? expanded(before) : '') + expanded(event);
  return { kind: 'item', marker: marker.replace(/\S$/, '$& '), end: token.end.column - 1 };
}

/** A token's text, with tabs turned to the spaces that they stand for. */
function expanded([, token, context]: Event): string {
  return context.sliceSerialize(token, true);
}

function markLeaf({ type, start, end }: Token, lines: readonly string[], roles: LineRole[]): void {
  const leaf = LEAVES[type];
  if (!leaf) return;
  for (let line = start.line; line <= end.line; line++) {
    const role = roles[line - 1];
    const covered = lines[line - 1]?.slice(
      role?.start,
      line < end.line ? undefined : end.column - 1,
    );
    if (!role || !/[^ \t]/.test(covered ?? '')) continue;
    role.leaf = leaf;
    role.continues = line > start.line;
  }
}
