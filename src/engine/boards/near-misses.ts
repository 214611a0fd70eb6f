import { groupBy } from '../../model/index.js';
import type { Format, NearMiss, TextFile } from '../../model/index.js';
import { hasLikelyName, mayBeOwnList } from '../../readers/own-lists.js';
import { fileNameOf, folderOf, isMarkdown, joinPath } from '../../text/paths.js';
import { scanLines } from '../../text/scan.js';
import { count, listOf, someOf } from '../../text/wording.js';
import { FORMATS } from '../config/catalogue.js';
import { configuredBy, ignoredBy, type Config } from '../config/config.js';
import type { Revision } from '../revisions/revision.js';

const MOST_SHOWN = 3;
const LIST_ITEM = /^ *(?:[-*+]|\d{1,9}[.)]) +\S/;
const ITEM_HEADING = /^#{2,6} /;

interface Candidate extends NearMiss {
  readonly path: string;
  readonly format: string;
}

/** The note that goes with "no task files found". */
export function lookedFor(formats: readonly Format[] = FORMATS): string {
  const tools = formats.filter(({ usualFiles }) => !usualFiles).map(({ title }) => title);
  const kinds = formats.flatMap(({ usualFiles }) => usualFiles ?? []);
  const all = tools.length > 0 ? [...kinds, `the files of ${listOf(tools, 'or')}`] : kinds;
  return `Looked for ${all.join('; ')}. An entry under "files" in the configuration takes in any other file.`;
}

/** Notes on the files that were expected to be task files, and that no format has claimed. */
export async function notRecognised(
  revision: Revision,
  paths: readonly string[],
): Promise<string[]> {
  const candidates = (await revision.read(paths.filter(isMarkdown))).flatMap(candidateOf);
  const explained = new Set(candidates.map(({ path }) => path));
  const general = (path: string): string =>
    `${path} is not recognised as a task file, so it was not checked. If it is one, give its format under "files" in the configuration.`;
  return [
    ...[...groupBy(candidates, familyOf).values()].flatMap(describe),
    ...paths.filter((path) => !explained.has(path)).map(general),
  ];
}

/**
 * Notes on the files that look like task lists, each with the `files` entry that would take it in.
 * @param searched Paths that the search for boards has already read, so this costs no request.
 */
export async function nearMisses(
  revision: Revision,
  searched: readonly string[],
  config: Config,
): Promise<string[]> {
  const isIgnored = ignoredBy(config);
  const hasEntry = configuredBy(config);
  const paths = searched.filter((path) => isMarkdown(path) && !isIgnored(path) && !hasEntry(path));
  const candidates = (await revision.read(paths)).flatMap(candidateOf);
  const isLikely = ([first]: readonly Candidate[]): number =>
    Number(hasLikelyName(first?.path ?? ''));
  return [...groupBy(candidates, familyOf).values()]
    .sort((a, b) => isLikely(b) - isLikely(a) || b.length - a.length)
    .slice(0, MOST_SHOWN)
    .flatMap(describe);
}

/**
 * Notes on files such as TODO.md that have items, but neither boxes nor a table of tasks.
 * @param paths Files that are named like a list, and that no format has claimed.
 */
export async function listsWithoutBoxes(
  revision: Revision,
  paths: readonly string[],
): Promise<string[]> {
  const files = (await revision.read(paths)).filter(
    (file) => mayBeOwnList(file.path) && hasItems(file) && !isNearMiss(file),
  );
  if (files.length === 0) return [];
  const [were, they] = files.length > 1 ? ['were', 'their'] : ['was', 'its'];
  const names = someOf(
    files.map(({ path }) => path),
    MOST_SHOWN,
  );
  return [`${names} ${were} not checked: ${they} items have no boxes, as in "- [ ] Task".`];
}

/** Some lists have a heading for each item. */
function hasItems({ text }: TextFile): boolean {
  const lines = scanLines(text);
  return lines.some((line) => LIST_ITEM.test(line) || ITEM_HEADING.test(line));
}

function isNearMiss(file: TextFile): boolean {
  return FORMATS.some((format) => format.nearMiss?.(file));
}

function candidateOf(file: TextFile): Candidate | [] {
  for (const format of FORMATS) {
    const found = format.nearMiss?.(file);
    if (found) return { ...found, path: file.path, format: format.name };
  }
  return [];
}

/**
 * A key that is equal for files that one `files` entry could match: those in one folder, or those
 * with one name in sibling folders.
 */
function familyOf({ path, format, fields, isOneOfMany }: Candidate): string {
  const folder = folderOf(path);
  const place = isOneOfMany ? [folder] : [folder && folderOf(folder), !folder, fileNameOf(path)];
  return JSON.stringify([format, fields, place]);
}

function describe([first, ...others]: readonly Candidate[]): string[] {
  if (!first) return [];
  const { path, format, fields = {}, reason, hint } = first;
  const alike = others.length > 0 ? ` (and ${count(others.length, 'file')} like it)` : '';
  const explanation = `${path}${alike} was not checked: it ${reason}.${hint ? ` ${hint}` : ''}`;
  if (first.isMalformed) return [explanation];
  const named = Object.entries(fields).map(([field, name]) => `${field}: ${yamlText(name)}`);
  const keys = [`glob: ${yamlText(globOf(first, others.length > 0))}`, `format: ${format}`];
  if (named.length > 0) keys.push(`fields: { ${named.join(', ')} }`);
  return [
    `${explanation} To check it, put this in the configuration: files: [{ ${keys.join(', ')} }]`,
  ];
}

function globOf({ path, isOneOfMany }: Candidate, hasSiblings: boolean): string {
  const literal = path.replace(/[*?[\]{}()!+@|\\]/g, '\\$&');
  const [folder, name] = [folderOf(literal), fileNameOf(literal)];
  if (isOneOfMany) return joinPath(folder, `*${name.slice(name.lastIndexOf('.'))}`);
  return hasSiblings ? joinPath(folderOf(folder), '*', name) : literal;
}

function yamlText(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}
