import { Buffer, isUtf8 } from 'node:buffer';
import { groupBy } from '../model/index.js';
import type { Edit, FileContent, Finding } from '../model/index.js';
import { applyEdits } from '../text/edit.js';
import type { Snapshots } from './read/snapshots.js';

/** A whole line with all its fixes applied, since a suggestion replaces whole lines. */
export interface LineFix {
  readonly path: string;
  readonly line: number;
  readonly text: string;
  readonly findings: readonly Finding[];
}

type Fixable = Finding & { readonly fix: Edit };

/** A diff shows this many unchanged lines on each side of a change. */
const CONTEXT_LINES = 3;

/** The fixes that can be suggested. The engine has read these files already. */
export async function lineFixesOf(
  findings: readonly Finding[],
  snapshots: Snapshots,
): Promise<LineFix[]> {
  const fixable = findings.filter(
    (finding): finding is Fixable =>
      finding.fix !== null && finding.annotateAs !== null && !finding.inBase,
  );
  const byPath = groupBy(fixable, ({ fix }) => fix.at.path);
  const contents = await snapshots.head.read([...byPath.keys()]);
  const fixes = [...contents].map(async ([path, content]) => {
    const lines = suggestibleLines(content);
    const isInDiff = diffTest(lines, await snapshots.earlierVersions(path));
    return [...groupBy(byPath.get(path) ?? [], ({ fix }) => fix.at.line)].flatMap(
      ([line, onLine]) => {
        const text = isInDiff(line) ? fixedLine(lines[line - 1], onLine) : null;
        return text === null ? [] : [{ path, line, text, findings: onLine }];
      },
    );
  });
  return (await Promise.all(fixes)).flat();
}

/**
 * Tests whether a line is certain to be in GitHub's diff, since one comment outside it makes GitHub
 * refuse the whole review. Diff algorithms disagree on moved and repeated lines, but all of them
 * show a line whose text is new to the file, with its context.
 */
function diffTest(
  lines: readonly string[],
  earlier: readonly FileContent[],
): (line: number) => boolean {
  const oldLines = new Set(earlier.flatMap(linesOf));
  return (line) =>
    lines
      .slice(Math.max(line - 1 - CONTEXT_LINES, 0), line + CONTEXT_LINES)
      .some((text) => !oldLines.has(text));
}

function linesOf(content: FileContent): string[] {
  return 'failure' in content
    ? []
    : Buffer.from(content)
        .toString()
        .replace(/\r?\n$/, '')
        .split(/\r?\n/);
}

/**
 * The lines on which a suggestion can be made. There are none if the file is not UTF-8, or has a
 * lone CR, which GitHub does not count as a line end.
 */
function suggestibleLines(content: FileContent): string[] {
  if ('failure' in content || !isUtf8(content)) return [];
  const lines = linesOf(content);
  return lines.some((line) => line.includes('\r')) ? [] : lines;
}

function fixedLine(original: string | undefined, findings: readonly Fixable[]): string | null {
  // Accepting a suggestion might drop a BOM or double it.
  if (original === undefined || original.startsWith('\ufeff')) return null;
  const edits = findings.map(({ fix }) => ({ ...fix, at: { ...fix.at, line: 1, endLine: 1 } }));
  const fixed = applyEdits(Buffer.from(original), edits);
  return fixed && Buffer.from(fixed).toString();
}
