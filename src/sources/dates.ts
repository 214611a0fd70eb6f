import { StringDecoder } from 'node:string_decoder';
import { unique, UsageError } from '../model/index.js';
import { quote } from '../text/wording.js';
import { unknownRefError } from './base.js';
import { findCommits, git, isShallow, streamGit, tryGit } from './git.js';

const HOURS = { h: 1, d: 24, w: 7 * 24 } as const;
/** More pathspecs cost git more time than they save, and may not fit on a command line. */
const MOST_PATHSPECS = 20;

/** The commit to compare with for `--since`. */
export interface StartingPoint {
  /** Completes "Since …". */
  readonly label: string;
  /** Null if the history starts later. */
  readonly commit: string | null;
  /** The day of the oldest commit, if a shallow clone ends before it reaches the time asked for. */
  readonly cutAt?: string;
}

/** A day as `2026-03-31`, in the local time zone. */
export function dayOf(date: Date): string {
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  return local.toISOString().slice(0, 10);
}

/**
 * The day of the last first-parent commit that changed a file of each group. A group is absent if no
 * commit did, or if a shallow clone ends first. Git is stopped as soon as every group has its day.
 */
export async function lastChanges<T extends { readonly files: readonly string[] }>(
  root: string,
  groups: readonly T[],
): Promise<Map<T, string>> {
  const days = new Map<T, string>();
  if (groups.length === 0) return days;
  const groupOf = new Map(groups.flatMap((group) => group.files.map((path) => [path, group])));
  const tops = unique([...groupOf.keys()].map((path) => `:(literal)${path.replace(/\/.*/s, '')}`));
  const args = [
    ...['log', '--first-parent', '-m', '--root', '--relative', '--no-renames', '--no-follow'],
    // No path starts with a slash, so that marks the line of a commit.
    ...['--no-show-signature', '--name-only', '-z', '--date=short', '--format=/%cd %P'],
    ...['HEAD', '--', ...(tops.length <= MOST_PATHSPECS ? tops : [])],
  ];

  const inOldestCommit: T[] = [];
  const finished = new AbortController();
  const decoder = new StringDecoder();
  let [unfinishedRecord, day, parents] = ['', '', ''];
  const onOutput = (chunk: Buffer): void => {
    const records = (unfinishedRecord + decoder.write(chunk)).split('\0');
    unfinishedRecord = records.pop() ?? '';
    for (const record of records) {
      if (record.startsWith('/')) [day = '', parents = ''] = record.slice(1).split(' ');
      const group = groupOf.get(record.replace(/^\n/, ''));
      if (!group || days.has(group)) continue;
      days.set(group, day);
      if (parents === '') inOldestCommit.push(group);
    }
    if (days.size === groups.length) finished.abort();
  };
  await streamGit(root, args, onOutput, '', finished.signal);
  // The oldest commit of a shallow clone only seems to add every file.
  if (inOldestCommit.length > 0 && (await isShallow(root))) {
    for (const group of inOldestCommit) days.delete(group);
  }
  return days;
}

/** The moment that a span such as `7d` or a date stands for. Null for anything else. */
export function parseTime(when: string): Date | null {
  const span = /^(\d{1,4})([hdw])$/.exec(when);
  if (span) {
    return new Date(
      Date.now() - Number(span[1]) * HOURS[span[2] as keyof typeof HOURS] * 3_600_000,
    );
  }
  if (!/^\d{4}-\d\d-\d\d$/.test(when)) return null;
  const midnight = new Date(`${when}T00:00`);
  if (!Number.isNaN(midnight.getTime()) && dayOf(midnight) === when) return midnight;
  throw new UsageError(`There is no day ${when}.`);
}

/** Where the current branch stood at a time, or where it left a ref. Null if a shallow clone lacks the ref. */
export async function startingPoint(root: string, when: string): Promise<StartingPoint | null> {
  const time = parseTime(when);
  if (time) return pointInTime(root, time);
  const [found] = await findCommits(root, [when]);
  const commit = found && (await tryGit(root, ['merge-base', found, 'HEAD']));
  if (commit) return { label: when, commit };
  if (await isShallow(root)) return null;
  if (found) throw new UsageError(`${quote(when)} has no commit in common with this branch.`);
  const { message } = await unknownRefError(root, when);
  throw new UsageError(
    `--since takes a span such as 7d, a date such as 2026-03-31, or a tag. ${message}`,
  );
}

async function pointInTime(root: string, time: Date): Promise<StartingPoint> {
  const label = dayOf(time);
  const [head] = await findCommits(root, ['HEAD']);
  if (!head) return { label, commit: null };
  const seconds = Math.max(Math.ceil(time.getTime() / 1000) - 1, 0);
  const newest = async (...flags: string[]): Promise<string> =>
    (await git(root, ['rev-list', '--first-parent', '--max-count=1', ...flags, head, '--'])).trim();
  const commit = await newest(`--min-age=${seconds}`);
  if (commit || !(await isShallow(root))) return { label, commit: commit || null };
  const oldest = await newest('--max-parents=0', '--date=short', '--format=%cd');
  const [, id = null, cutAt = label] = oldest.split(/\s/);
  return { label: cutAt, commit: id, cutAt };
}
