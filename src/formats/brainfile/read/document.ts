import type { Fault, TextFile } from '../../../model/index.js';
import { findConflicts } from '../../../text/conflicts.js';
import { lineOf, locateLine } from '../../../text/locate.js';
import { readFrontMatter, type YamlMap, type YamlNode } from '../../../text/yaml/index.js';

export interface Document {
  readonly file: TextFile;
  /** Null if the front matter cannot be read. */
  readonly map: YamlMap | null;
  /** The index in `file.lines` at which the free text starts. */
  readonly bodyStart: number;
  readonly faults: readonly Fault[];
}

const isFence = (line: string): boolean => line.trim() === '---';

export function readBoardDocument(file: TextFile): Document {
  return readDocument(file, lineOf(file, 1).trim().startsWith('---'));
}

export function readTaskDocument(file: TextFile): Document {
  return readDocument(file, isFence(lineOf(file, 1)));
}

/** Also true where blank lines or a conflict marker spoil the opening. */
export function attemptsFrontMatter(file: TextFile): boolean {
  return /^(?:---|<{7})/.test(file.text.trimStart());
}

function readDocument(file: TextFile, opens: boolean): Document {
  const broken = (faults: Fault[]): Document => ({ file, map: null, bodyStart: 0, faults });
  if (file.unreadable) return broken([]);
  const closing = file.lines.findIndex((line, index) => index > 0 && isFence(line)) + 1;
  const conflicts = findConflicts(file, (line) => closing > 0 && line > closing);
  if (conflicts.length > 0) return broken(conflicts);

  // Brainfile has its own idea of an opening line, so the shared reader gets one that it agrees with.
  const opening = opens ? '---' : '';
  const agreed = { ...file, text: opening, lines: file.lines.with(0, opening) };
  const read = readFrontMatter(agreed, { closes: isFence });

  if (/^\s/.test(lineOf(file, closing))) {
    const whole = readFrontMatter(agreed, { closes: (line) => line.trimEnd() === '---' });
    if (whole.map && (!read.map || sizeOf(whole.map) > sizeOf(read.map))) {
      const cut = {
        rule: 'brainfile/frontmatter-cut',
        at: locateLine(file, closing),
        message: `Brainfile ends the front matter at this "---", and loses what follows up to line ${whole.closingLine}. Write "***" for a horizontal rule.`,
      };
      return { file, map: whole.map, bodyStart: whole.closingLine, faults: [cut] };
    }
  }
  if (read.map) return { file, map: read.map, bodyStart: read.closingLine, faults: [] };
  const { fault } = read;
  return broken([fault.at.line === 1 ? { ...fault, at: locateLine(file, 1) } : fault]);
}

function sizeOf(node: YamlNode): number {
  if (node.kind === 'scalar') return 1;
  const children =
    node.kind === 'list' ? node.items : [...node.entries.values()].map(({ value }) => value);
  return children.reduce((size, child) => size + sizeOf(child), 1);
}
