import type { ParserProblem, TextFile } from '../../model/index.js';
import { readFrontMatter } from '../../readers/front-matter/index.js';
import { findConflicts } from '../../text/conflicts.js';
import { fenceTest } from '../../text/markdown/index.js';
import { type YamlEntry, type YamlMap } from '../../text/yaml/index.js';
import { readChecklist, type Checklist } from './checklists.js';
import { readMarkers, type StrayMarker } from './markers.js';
import { explainProblem, repairLine } from './repairs.js';

export interface Body {
  /** Null where a problem hides the items. */
  readonly acceptance: Checklist | null;
  readonly definitionOfDone: Checklist | null;
  readonly strayMarkers: readonly StrayMarker[];
}

export const UNKNOWN_BODY: Body = { acceptance: null, definitionOfDone: null, strayMarkers: [] };

/** What a task's file says, whatever the settings of its project. */
export interface TaskFile {
  /** By key, in lower case. Null if the front matter could not be read. */
  readonly fields: ReadonlyMap<string, YamlEntry> | null;
  readonly body: Body;
  readonly problems: readonly ParserProblem[];
}

export function readTaskFile(file: TextFile): TaskFile {
  if (file.unreadable) return { fields: null, body: UNKNOWN_BODY, problems: [] };
  const isConflicted = findConflicts(file, fenceTest(file)).length > 0;
  const frontMatter = readFrontMatter(file, { mayStayOpen: true, repair: repairLine });
  if (frontMatter.problem) {
    const problems = isConflicted ? [] : explainProblem(file, frontMatter.problem);
    return { fields: null, body: UNKNOWN_BODY, problems };
  }
  const body = isConflicted ? UNKNOWN_BODY : readBody(file, frontMatter.closingLine + 1);
  return { fields: fieldsOf(frontMatter.map), body, problems: [] };
}

/** A key in another case is read as it was meant, unless the proper one is there too. */
function fieldsOf({ entries }: YamlMap): Map<string, YamlEntry> {
  const fields = new Map<string, YamlEntry>();
  for (const [key, entry] of entries) {
    const name = key.toLowerCase();
    if (name === key || !entries.has(name)) fields.set(name, entry);
  }
  return fields;
}

function readBody(file: TextFile, firstLine: number): Body {
  const markers = readMarkers(file, firstLine);
  return {
    acceptance: readChecklist(file, firstLine, markers, 'AC'),
    definitionOfDone: readChecklist(file, firstLine, markers, 'DOD'),
    strayMarkers: [...markers.strays.values()],
  };
}
