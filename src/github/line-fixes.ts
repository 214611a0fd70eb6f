import { Buffer, isUtf8 } from 'node:buffer';
import { groupBy } from '../model/index.js';
import type { Edit, FileContent, Finding, Snapshot } from '../model/index.js';
import { applyEdits } from '../text/edit.js';

/** A whole line with all its fixes applied, since a suggestion replaces whole lines. */
export interface LineFix {
  readonly path: string;
  readonly line: number;
  readonly text: string;
  readonly findings: readonly Finding[];
}

type Fixable = Finding & { readonly fix: Edit };

/** For the findings that are marked on their lines. The engine has read these files already. */
export async function lineFixesOf(
  findings: readonly Finding[],
  head: Snapshot,
): Promise<LineFix[]> {
  const fixable = findings.filter(
    (finding): finding is Fixable =>
      finding.fix !== null && finding.annotateAs !== null && !finding.inBase,
  );
  const byPath = groupBy(fixable, ({ fix }) => fix.at.path);
  const contents = await head.read([...byPath.keys()]);
  return [...contents].flatMap(([path, content]) => {
    const lines = suggestibleLines(content);
    return [...groupBy(byPath.get(path) ?? [], ({ fix }) => fix.at.line)].flatMap(
      ([line, onLine]) => {
        const text = fixedLine(lines[line - 1], onLine);
        return text === null ? [] : [{ path, line, text, findings: onLine }];
      },
    );
  });
}

/** None where GitHub would write another encoding into the file, or counts lines differently. */
function suggestibleLines(content: FileContent): string[] {
  if ('failure' in content || !isUtf8(content)) return [];
  const text = Buffer.from(content).toString();
  return /\r(?!\n)/.test(text) ? [] : text.split(/\r?\n/);
}

function fixedLine(original: string | undefined, findings: readonly Fixable[]): string | null {
  // Accepting a suggestion might drop a BOM or double it.
  if (original === undefined || original.startsWith('\ufeff')) return null;
  const edits = findings.map(({ fix }) => ({ ...fix, at: { ...fix.at, line: 1, endLine: 1 } }));
  const fixed = applyEdits(Buffer.from(original), edits);
  return fixed && Buffer.from(fixed).toString();
}
