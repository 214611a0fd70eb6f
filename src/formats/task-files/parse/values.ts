import type { FilesEntry, Memo, TextFile } from '../../../model/index.js';
import { readTaskFile, type TaskFile } from '../../../readers/front-matter/index.js';
import { intendedFrontMatter, rawFrontMatter } from '../../../readers/front-matter/raw.js';
import { labelledLinesAtTop } from '../../../readers/labelled-lines.js';
import { comparableName } from '../../../readers/table/columns.js';
import { locateLine } from '../../../text/locate.js';
import { plainText } from '../../../text/plain-text.js';
import { singleQuoted, type YamlEntry } from '../../../text/yaml/index.js';
import { KEYS } from '../board.js';
import { statusLineOf } from '../recognise/status-line.js';

/** The keys under which the tool `ticket` writes what the user typed, without quotes. */
const TICKET_TEXT = /^((?:assignee|external-ref|tags): +)(\S.*)/;

/** Reads a task file's values from its front matter, or else from the lines around its status line. */
export function readValues(file: TextFile, entry: FilesEntry | undefined, memo: Memo): TaskFile {
  const taskFile = memo(readTaskFile, file);
  if (taskFile.frontMatter) return taskFile;
  if (isTicket(file)) return readTaskFile(file, { repair: quoteTicketText });
  const status = intendedFrontMatter(file) ? null : statusLineOf(file, entry);
  if (!status || taskFile.isConflicted) return taskFile;

  const names = [...Object.values(KEYS).flat(), ...Object.values(entry?.fields ?? {})];
  const keys = new Map(names.map((name) => [comparableName(name), name]));
  const values = [...labelledLinesAtTop(file).toReversed(), { ...status, label: 'status' }].flatMap(
    ({ label, text: written, at }): [string, YamlEntry][] => {
      const [key, text] = [keys.get(label), plainText(written)];
      if (key === undefined) return [];
      const value = { kind: 'scalar', text, at, value: text, plain: false } as const;
      return [[key, { key: { text: key, at }, value }]];
    },
  );
  const map = { kind: 'map', entries: new Map(values), at: locateLine(file, 1) } as const;
  return { file, frontMatter: map, bodyLine: 1, isConflicted: false, problems: [] };
}

/**
 * Whether a file is from the tool `ticket`: it is in `.tickets/`, or has the two keys that the tool
 * always writes.
 */
function isTicket(file: TextFile): boolean {
  const text = rawFrontMatter(file);
  return /(?:^|\/)\.tickets\//.test(file.path) || (/^deps:/m.test(text) && /^links:/m.test(text));
}

/**
 * Quotes a value so that it parses as YAML. The tool `ticket` quotes nothing and reads its files by
 * lines, so `assignee: @me` is valid to it.
 */
function quoteTicketText(line: string): string {
  const [, key, text] = TICKET_TEXT.exec(line.trimEnd()) ?? [];
  if (key === undefined || text === undefined || /^['"]/.test(text)) return line;
  return key + singleQuoted(text.replace(/^\[(.*)\]$/, '$1'));
}
