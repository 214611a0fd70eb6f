import { surplus } from '../../../model/index.js';
import { quote } from '../../../text/wording.js';
import { childOf, isNull, itemsOf, textOf } from '../../../text/yaml/index.js';
import type { YamlEntry, YamlNode } from '../../../text/yaml/index.js';
import type { ActivityLog, LogEntry, MalformedEntry } from '../board.js';

/** Atrium moves older entries out of the file. */
export const LOG_CAPACITY = 200;

/** A status that an entry sets. */
export interface Step {
  readonly status: string;
  /** The name that the caller gave, which nothing verifies. */
  readonly actor: string | null;
}

const SETS_STATUS = [
  /^Status changed (?:from .{0,40}? )?to (?<status>.{1,40}?) by (?<actor>.+?)(?: \(batch\))?$/,
  /^Task (?:marked as|RE-OPENED and moved to) (?<status>.{1,40}?) by (?<actor>.+)$/,
];
const TIMESTAMP =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/i;

export function readLog(field: YamlEntry | undefined): ActivityLog {
  const entries: LogEntry[] = [];
  const malformed: MalformedEntry[] = [];
  if (field && field.value.kind !== 'list' && !isNull(field.value)) {
    const reason = 'activity_log is not a list. Write each entry as a "- timestamp:" item.';
    malformed.push({ at: field.key.at, reason });
  }
  for (const item of itemsOf(field?.value)) {
    const read = readEntry(item);
    if ('reason' in read) malformed.push(read);
    else entries.push(read);
  }
  return { at: field?.key.at ?? null, entries, malformed };
}

function readEntry(item: YamlNode): LogEntry | MalformedEntry {
  const timestamp = textOf(childOf(item, 'timestamp'));
  const action = textOf(childOf(item, 'action'));
  if (!timestamp || typeof action?.value !== 'string') {
    const lacking = timestamp ? 'action in words' : 'timestamp';
    const reason = `an activity_log entry has no ${lacking}. Give it a timestamp and an action.`;
    return { at: item.at, reason };
  }
  const time = timeOf(timestamp.text);
  if (Number.isNaN(time)) {
    const reason = `the log timestamp ${quote(timestamp.text)} cannot be read. Write one such as 2026-03-02T09:15:00.000Z.`;
    return { at: timestamp.at, reason };
  }
  return { action: action.text, identity: `${time} ${action.text}` };
}

/** Takes a time with no zone as UTC, as YAML does, so that the machine's zone plays no part. */
function timeOf(text: string): number {
  const [, day, time = '00:00', zone = 'Z'] = TIMESTAMP.exec(text) ?? [];
  return day === undefined ? NaN : Date.parse(`${day}T${time}${zone.toUpperCase()}`);
}

export function stepOf({ action }: LogEntry): Step | null {
  if (action.startsWith('Approval requested by ')) return { status: 'waiting_input', actor: null };
  if (action.startsWith('Approval "') && action.includes('" answered with "')) {
    return { status: 'in_progress', actor: /" by ([^"]+)$/.exec(action)?.[1] ?? null };
  }
  const { status, actor = null } =
    SETS_STATUS.map((pattern) => pattern.exec(action)?.groups).find(Boolean) ?? {};
  return status === undefined ? null : { status: status.toLowerCase().replaceAll(' ', '_'), actor };
}

/** Who changed the assignee, if that is what the entry records. */
export function reassignerOf({ action }: LogEntry): string | null {
  const [, ...parts] = /^assignee changed /i.test(action) ? action.split(' by ') : [];
  return parts.at(-1) ?? null;
}

/** Going back to a saved version may set any status and rewind the log. */
export function isRestore({ action }: LogEntry): boolean {
  return action.startsWith('Task RESTORED to version ');
}

export function isUndelete({ action }: LogEntry): boolean {
  return action.startsWith('Task restored from trash');
}

/** The ids that the task had before. */
export function formerIds({ entries }: ActivityLog): string[] {
  return entries.flatMap(({ action }) => /^id renamed from (\S+) to /.exec(action)?.[1] ?? []);
}

/** The entries of `log` that `other` lacks. Equal entries are counted. */
export function entriesMissingFrom(other: ActivityLog, log: ActivityLog): LogEntry[] {
  const identityOf = ({ identity }: LogEntry): string => identity;
  // Matching starts at the newest, so that of equal entries it is the oldest that counts as missing.
  return surplus(log.entries.toReversed(), other.entries.map(identityOf), identityOf).reverse();
}
