export type LineKind =
  'blank' | 'heading' | 'bad-marker' | 'item' | 'comment' | 'quote' | 'keyed' | 'text';

/**
 * The pattern for each kind of line. The first that matches decides, and white space at the end of
 * a line is ignored.
 */
const LINE_KINDS: readonly (readonly [LineKind, RegExp])[] = [
  ['blank', /^\s*$/],
  ['heading', /^# \s*\S/],
  ['bad-marker', /^\s*(?:0\d+\. |(?:-|\d+\.)(?! )\s*\S)/],
  ['item', /^\s*(?:-|0\.|[1-9]\d*\.)(?: |\s*$)/],
  ['comment', /^\s*>/],
  ['quote', /^\s*"/],
  ['keyed', /(?<![a-z\d-])[\d-]*[a-z][a-z\d-]*\s*:/i],
];

export function kindOf(text: string): LineKind {
  return LINE_KINDS.find(([, pattern]) => pattern.test(text))?.[0] ?? 'text';
}

/** Whether the line would start an item or a list. */
export function isStructure(text: string): boolean {
  const kind = kindOf(text);
  return kind === 'item' || kind === 'heading';
}

export function indentOf(text: string): number {
  return text.length - text.trimStart().length;
}

/**
 * remark turns every `-` bullet into `*`. In a file that has no other bullet, each `*` is read as
 * the item that it was meant to be.
 */
export function hasOnlyStarBullets(lines: readonly string[]): boolean {
  return lines.some(hasStarBullet) && !lines.some((text) => /^\s*- /.test(text));
}

export function hasStarBullet(text: string): boolean {
  return /^\s*\* +[^\s*]/.test(text);
}

/** A task in Markdown, whose marker Embridge does not know. */
export function hasForeignMarker(text: string): boolean {
  return /^\s*(?:[*+]|\d+\)) \[[ xX]\](?:\s|$)/.test(text);
}
