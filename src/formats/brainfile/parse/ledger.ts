import { createTask, LIMITS, taskCountError } from '../../../model/index.js';
import type { ParserProblem, Location, TextFile } from '../../../model/index.js';
import { textIn } from '../../../readers/fields/index.js';
import { findConflicts } from '../../../text/conflicts.js';
import { valueAt } from '../../../text/locate.js';
import { shorten } from '../../../text/wording.js';
import type { YamlNode } from '../../../text/yaml/index.js';
import { LOGS, NO_CONTENT, type BrainfileTask } from '../board.js';
import { completed } from './columns.js';
import { checkShape } from './field-problems.js';
import { LEDGER_RECORD } from './shapes.js';
import { placeholder } from './task-file.js';

export interface Ledger {
  /** The last record of each id. */
  readonly records: ReadonlyMap<string, BrainfileTask>;
  readonly problems: readonly ParserProblem[];
}

const CONFLICT_MARKER = /^(?:<{7}|={7}|>{7}|\|{7})(?: |$)/;
/** How deeply a record is read: its keys, its lists and their items. */
const RECORD_DEPTH = 2;

export function readLedger(file: TextFile): Ledger {
  const records = new Map<string, BrainfileTask>();
  const problems: ParserProblem[] = [];
  const isConflicted = findConflicts(file).length > 0;
  let recordCount = 0;

  for (let line = 1; line <= file.lines.length; line++) {
    const { text, at } = valueAt(file, line);
    if (text === '' || (isConflicted && CONFLICT_MARKER.test(text))) continue;
    if (++recordCount > LIMITS.tasksPerFile) throw taskCountError(file.path, line);
    const record = parseLine(text, at);
    const id = textIn(record, 'id')?.text;
    if (record && id !== undefined) {
      const title = textIn(record, 'title')?.text ?? id;
      const task = createTask({ id: { text: id, at }, title, at, ...completed(at), archive: LOGS });
      records.set(id, { ...task, ...NO_CONTENT, origin: 'ledger' });
      problems.push(...recordProblem(record, id, file));
      continue;
    }
    const found =
      record?.kind === 'map' ? 'This record has no id' : 'This line is not a JSON object';
    const message = `${found}, so the completion is lost. Write one object a line, each with an "id".`;
    problems.push({ rule: 'brainfile/ledger-syntax', at, value: text, message });
    const salvaged = /"id": *"([^"]+)"/.exec(text)?.[1];
    if (salvaged !== undefined && !records.has(salvaged)) {
      records.set(salvaged, placeholder(salvaged, at, 'ledger', { archive: LOGS }));
    }
  }
  return { records, problems };
}

function parseLine(text: string, at: Location): YamlNode | undefined {
  try {
    return toNode(JSON.parse(text), at, RECORD_DEPTH);
  } catch {
    return undefined;
  }
}

function toNode(value: unknown, at: Location, depth: number): YamlNode {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') {
    return { kind: 'scalar', value, text: String(value), plain: false, at };
  }
  if (typeof value !== 'object' || value === null) {
    return { kind: 'scalar', value: null, text: '', plain: false, at };
  }
  const entries = (depth > 0 ? Object.entries(value) : []).map(
    ([text, inner]) => [text, { key: { text, at }, value: toNode(inner, at, depth - 1) }] as const,
  );
  if (Array.isArray(value))
    return { kind: 'list', at, items: entries.map(([, entry]) => entry.value) };
  return { kind: 'map', at, entries: new Map(entries) };
}

/** A record is one line, so it gets one finding however much is wrong with it. */
function recordProblem(record: YamlNode, id: string, file: TextFile): ParserProblem[] {
  const { at } = record;
  const name = `The record of ${shorten(id, 80)}`;
  const { problems } = checkShape(record, LEDGER_RECORD, { file, subject: name, at });
  const [first] = problems;
  if (!first) return [];
  const rest = problems.length > 1 ? ` ${problems.length - 1} more of its fields need fixing.` : '';
  const value = problems.map((problem) => `${id} ${String(problem.value)}`);
  return [{ rule: 'brainfile/ledger-record', at, value, message: first.message + rest }];
}
