import type { ParserProblem, Location, TextFile } from '../../../model/index.js';
import { folderOf, resolvePath } from '../../../text/paths.js';
import { listOf } from '../../../text/wording.js';
import { archivedTrackPath } from '../recognise/layout.js';
import { isTable, readToml, tableEntries, type KeyPath, type Table } from './toml.js';

export interface RosterEntry {
  readonly id: string;
  readonly name: string;
  readonly state: string;
  /**
   * The track's file as the roster gives it. Archiving a track moves the file, but leaves this
   * value unchanged.
   */
  readonly file: string;
  /** Where frame looks for the track. Null if that is outside the repository. */
  readonly path: string | null;
  readonly at: Location;
}

/** Size limits in bytes. Infinity turns a limit off. */
export interface SizeLimits {
  readonly track_warn_bytes: number;
  readonly note_repeat_bytes: number;
}

export const DEFAULT_LIMITS: SizeLimits = { track_warn_bytes: 512 * 1024, note_repeat_bytes: 120 };

/** What `project.toml` says, as far as it can be read. */
export interface Project {
  /** Null if the file could not be read or parsed. */
  readonly root: Table | null;
  readonly name: string | null;
  readonly roster: readonly RosterEntry[];
  /** No problem has kept an entry out of the roster. */
  readonly rosterIsWhole: boolean;
  /** By track id. */
  readonly prefixes: ReadonlyMap<string, string>;
  readonly limits: SizeLimits;
  readonly problems: readonly ParserProblem[];
}

type Report = (path: KeyPath, hint: string) => void;

const TRACK_KEYS = ['id', 'name', 'state', 'file'] as const;
const UNITS = 'bkmg';

export async function readProject(file: TextFile): Promise<Project> {
  const toml = await readToml(file);
  const { root } = toml;
  const problems = [...toml.problems];
  const report: Report = (path, hint) => {
    const value = path.filter((key) => typeof key === 'string').join('.');
    const message = `${hint} frame will not start until then.`;
    problems.push({ rule: 'config-invalid', at: toml.locate(...path), value, message });
  };
  const table = (value: unknown, ...path: string[]): Table => {
    if (isTable(value)) return value;
    if (value !== undefined) report(path, `Write ${path.join('.')} as a table.`);
    return {};
  };

  const written = isTable(root?.project) ? root.project.name : undefined;
  const name = typeof written === 'string' ? written : null;
  if (root && name === null) {
    report(['project', 'name'], 'Give the project a name: name = "…" under [project].');
  }
  const { tracks = [], ids, limits } = root ?? {};
  if (!Array.isArray(tracks)) report(['tracks'], 'Start each track with [[tracks]].');
  const entries: unknown[] = Array.isArray(tracks) ? tracks : [];
  const roster = entries.flatMap((entry, index) => {
    const at = toml.locate('tracks', index, 'file');
    if (isTrack(entry, index, report)) return [rosterEntry(entry, folderOf(file.path), at)];
    return [];
  });
  return {
    root,
    name,
    roster,
    rosterIsWhole:
      tableEntries(root).length > 0 && entries === tracks && roster.length === entries.length,
    prefixes: readPrefixes(table(table(ids, 'ids').prefixes, 'ids', 'prefixes'), report),
    limits: readLimits(table(limits, 'limits'), report),
    problems,
  };
}

type WrittenTrack = Record<(typeof TRACK_KEYS)[number], string>;

function isTrack(entry: unknown, index: number, report: Report): entry is WrittenTrack {
  const lacking = TRACK_KEYS.filter((key) => !isTable(entry) || typeof entry[key] !== 'string');
  const [first] = lacking;
  if (first === undefined) return true;
  report(['tracks', index, first], `Give this track its ${listOf(lacking, 'and')}, in quotes.`);
  return false;
}

function rosterEntry(track: WrittenTrack, folder: string, at: Location): RosterEntry {
  const { id, name, state, file } = track;
  const path = state === 'archived' ? archivedTrackPath(folder, id) : resolvePath(folder, file);
  return { id, name, state, file, path, at };
}

function readPrefixes(written: Table, report: Report): Map<string, string> {
  const prefixes = new Map<string, string>();
  for (const [track, prefix] of tableEntries(written)) {
    if (typeof prefix === 'string') prefixes.set(track, prefix);
    else report(['ids', 'prefixes', track], 'Write this prefix as text, in quotes.');
  }
  return prefixes;
}

function readLimits(written: Table, report: Report): SizeLimits {
  const limit = (name: keyof SizeLimits): number => {
    const bytes = readSize(written[name] ?? DEFAULT_LIMITS[name]);
    if (bytes === null) {
      report(
        ['limits', name],
        `Write ${name} as a number of bytes, a size such as "64KB", or "off".`,
      );
    }
    return bytes === null || bytes === 0 ? Infinity : bytes;
  };
  return {
    track_warn_bytes: limit('track_warn_bytes'),
    note_repeat_bytes: limit('note_repeat_bytes'),
  };
}

function readSize(value: unknown): number | null {
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint')
    return null;
  const text = String(value).trim().toLowerCase();
  if (text === 'off' || text === 'none') return 0;
  const [, digits, unit = 'b'] = /^(\d+) *(?:b|([kmg])(?:i?b)?)?$/.exec(text) ?? [];
  return digits === undefined ? null : Number(digits) * 1024 ** UNITS.indexOf(unit);
}
