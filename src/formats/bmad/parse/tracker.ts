import type { Location, ParserProblem, TextFile, Value } from '../../../model/index.js';
import { findConflicts } from '../../../text/conflicts.js';
import { locateLine } from '../../../text/locate.js';
import { childOf, isNull, readYaml, textOf, type YamlNode } from '../../../text/yaml/index.js';
import { ENTRY_LINE } from '../recognise/layout.js';

const STATUSES_KEY = 'development_status';

export interface TrackerEntry {
  readonly key: Value;
  readonly status: Value | null;
}

export interface Tracker {
  /** In the order of the file, a repeated key included. Null if the file cannot be read. */
  readonly entries: readonly TrackerEntry[] | null;
  readonly problems: readonly ParserProblem[];
}

/** Leaves an unreadable file and a merge conflict for the engine to report. */
export function readTracker(file: TextFile): Tracker {
  if (file.unreadable || findConflicts(file).length > 0) return { entries: null, problems: [] };
  const invalid = (at: Location, message: string): Tracker => ({
    entries: null,
    problems: [{ rule: 'bmad/tracker-invalid', at, message }],
  });

  // A repeated key is not valid YAML. Each is read apart, to be reported as a repeated id.
  const repeats = repeatedLines(file);
  const lines = file.lines.map((text, index) => (repeats.has(index + 1) ? '' : text));
  const { root, error } = readYaml({ ...file, lines });
  if (error) return invalid(error.at, `The tracker is not valid YAML. ${error.reason}`);
  const statuses = childOf(root ?? undefined, STATUSES_KEY);
  if (!statuses || (statuses.kind !== 'map' && !isNull(statuses))) {
    const message = `The tracker has no statuses. Write them below "${STATUSES_KEY}:", as "story-key: status".`;
    return invalid(statuses?.at ?? locateLine(file, 1), message);
  }
  const repeated = [...repeats].map(
    (line) => readYaml(file, { firstLine: line, lastLine: line }).root,
  );
  const entries = [statuses, ...repeated].flatMap(entriesIn);
  return { entries: entries.sort((a, b) => a.key.at.line - b.key.at.line), problems: [] };
}

function entriesIn(node: YamlNode | null | undefined): TrackerEntry[] {
  if (node?.kind !== 'map') return [];
  return Array.from(node.entries.values(), ({ key, value }) => ({
    key,
    status: textOf(value) ?? textOf(childOf(value, 'status')),
  }));
}

/** The lines of `development_status` whose key has been used above. */
function repeatedLines({ lines }: TextFile): Set<number> {
  const repeats = new Set<number>();
  const seen = new Set<string>();
  let isInside = false;
  let indent: number | undefined;
  for (const [index, text] of lines.entries()) {
    if (/^[^\s#]/.test(text)) isInside = text.startsWith(`${STATUSES_KEY}:`);
    const key = isInside ? ENTRY_LINE.exec(text)?.[1] : undefined;
    if (key === undefined || text.search(/\S/) !== (indent ??= text.search(/\S/))) continue;
    if (seen.has(key)) repeats.add(index + 1);
    seen.add(key);
  }
  return repeats;
}
