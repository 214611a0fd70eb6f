import type { ParserProblem, Location, TextFile } from '../../../model/index.js';
import { locateLine, valueAt } from '../../../text/locate.js';

export type Table = Readonly<Record<string, unknown>>;
export type KeyPath = readonly (string | number)[];

export interface Toml {
  /** Null if the file could not be read or parsed. */
  readonly root: Table | null;
  readonly problems: readonly ParserProblem[];
  /** Where a key or table is written, or else the nearest one that holds it. */
  locate(...path: KeyPath): Location;
}

export async function readToml(file: TextFile): Promise<Toml> {
  const places = placesIn(file);
  const locate = (...path: KeyPath): Location =>
    path.length === 0
      ? locateLine(file, 1)
      : (places.get(path.join('.')) ?? locate(...path.slice(0, -1)));
  if (file.unreadable) return { root: null, problems: [], locate };

  const { parse, TomlError } = await import('smol-toml');
  try {
    return { root: parse(file.text, { integersAsBigInt: 'asNeeded' }), problems: [], locate };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.replace(/^Invalid TOML document: |\n[^]*/g, '');
    const message = `This is not valid TOML (${reason}), so frame cannot load the file. Correct this line.`;
    const at = locateLine(file, error.line);
    return {
      root: null,
      problems: [{ rule: 'config-invalid', at, value: reason, message }],
      locate,
    };
  }
}

export function isTable(value: unknown): value is Table {
  const isObject = typeof value === 'object' && value !== null;
  return isObject && !Array.isArray(value) && !(value instanceof Date);
}

/** A table's entries. Anything else has none. */
export function tableEntries(value: unknown): [string, unknown][] {
  return isTable(value) ? Object.entries(value) : [];
}

/** smol-toml gives no positions, so this finds the tables and keys that start a line. */
function placesIn(file: TextFile): Map<string, Location> {
  const places = new Map<string, Location>();
  const lengths = new Map<string, number>();
  const plain = (key: string): string => key.replace(/["'\s]/g, '');
  let table: string[] = [];
  let inLongString = false;
  for (const index of file.lines.keys()) {
    const { text, at } = valueAt(file, index + 1);
    const code = inLongString ? '' : text;
    const [, brackets, name] = /^(\[\[?)([^[\]]+)\]/.exec(code) ?? [];
    const [, key] = /^([^=#[]+)=/.exec(code) ?? [];
    if (name !== undefined) {
      table = [plain(name)];
      if (brackets === '[[') {
        const length = lengths.get(plain(name)) ?? 0;
        lengths.set(plain(name), length + 1);
        table.push(String(length));
      }
      places.set(table.join('.'), at);
    }
    if (key !== undefined) places.set([...table, plain(key)].join('.'), at);
    if (text.split(/"""|'''/).length % 2 === 0) inLongString = !inLongString;
  }
  return places;
}
