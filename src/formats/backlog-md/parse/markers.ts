import type { TextFile } from '../../../model/index.js';
import type { UnbalancedMarker } from '../board.js';

const MARKER =
  /^<!-- (AC|DOD|COMMENTS|SECTION:(?:DESCRIPTION|PLAN|NOTES|FINAL_SUMMARY)):(BEGIN|END) -->\s*$/;

interface Marker {
  readonly name: string;
  readonly opens: boolean;
  readonly line: number;
}

export interface MarkerPair {
  readonly name: string;
  readonly begin: number;
  readonly end: number;
}

export interface Markers {
  /** By the line of their BEGIN. They never overlap. */
  readonly pairs: ReadonlyMap<number, MarkerPair>;
  /** For each name whose markers do not balance, the first that is out of order. */
  readonly unbalanced: ReadonlyMap<string, UnbalancedMarker>;
}

/** Pairs the comments that enclose a task's sections. Inside a pair, other names are only text. */
export function readMarkers(file: TextFile, firstLine: number): Markers {
  const markers = findMarkers(file, firstLine);
  const lastEnds = new Map(
    markers.filter(({ opens }) => !opens).map((end) => [end.name, end.line]),
  );
  const pairs = new Map<number, MarkerPair>();
  const unbalanced = new Map<string, UnbalancedMarker>();
  let open: Marker | null = null;

  for (const marker of markers) {
    const { name, opens, line } = marker;
    const reject = (kind: UnbalancedMarker['kind']): void => {
      if (!unbalanced.has(name)) unbalanced.set(name, { name, line, kind });
    };
    if (open && open.name !== name) continue;
    if (open && opens) reject('repeated');
    else if (open) {
      pairs.set(open.line, { name, begin: open.line, end: line });
      open = null;
    } else if (!opens) reject('unopened');
    else if (line > (lastEnds.get(name) ?? 0)) reject('unclosed');
    else open = marker;
  }
  return { pairs, unbalanced };
}

function findMarkers(file: TextFile, firstLine: number): Marker[] {
  const markers: Marker[] = [];
  for (let line = firstLine; line <= file.lines.length; line++) {
    const found = MARKER.exec(file.lines[line - 1] ?? '');
    if (found) markers.push({ name: found[1] ?? '', opens: found[2] === 'BEGIN', line });
  }
  return markers;
}
