import type { ParserProblem, TextFile, Value } from '../../model/index.js';
import { findConflicts } from '../../text/conflicts.js';
import { valueAt } from '../../text/locate.js';
import { childOf, isNull, itemsOf, readYaml, textOf } from '../../text/yaml/index.js';
import { DEFAULT_PREFIX } from './layout.js';

export const HOOK_KEYS = ['onStatusChange', 'on_status_change'];

/** What a project's own settings say of its tasks. */
export interface Config {
  readonly statuses: readonly string[];
  readonly priorities: readonly string[];
  readonly types: readonly string[];
  /** Empty where any project is allowed. */
  readonly projects: readonly string[];
  /** The shell command that Backlog.md runs when a status changes. */
  readonly hook: Value | null;
  readonly isConflicted: boolean;
  readonly problems: readonly ParserProblem[];
}

export const DEFAULT_CONFIG: Config = {
  statuses: ['To Do', 'In Progress', 'Done'],
  priorities: ['high', 'medium', 'low'],
  types: ['bug', 'feature', 'enhancement', 'task', 'chore', 'docs', 'spike'],
  projects: [],
  hook: null,
  isConflicted: false,
  problems: [],
};

const LIST_KEYS = ['statuses', 'priorities', 'types', 'projects', 'labels', 'default_assignee'];
const KEY_LINE = /^( *)(\w+) *:/;

interface Setting {
  readonly key: Value;
  /** The rest of the key's line. */
  readonly value: Value;
}

/** Backlog.md reads its settings key by key, so the file need not be valid YAML as a whole. */
function settingsOf(file: TextFile): Map<string, Setting> {
  const settings = new Map<string, Setting>();
  for (const [index, text] of file.lines.entries()) {
    const [opening, indent = '', name = ''] = KEY_LINE.exec(text) ?? [];
    if (opening === undefined) continue;
    const key = valueAt(file, index + 1, indent.length, indent.length + name.length);
    if (key.at.column > (settings.get(name)?.key.at.column ?? Infinity)) continue;
    settings.set(name, { key, value: valueAt(file, index + 1, opening.length) });
  }
  return settings;
}

function firstValue(settings: Map<string, Setting>, names: readonly string[]): Value | null {
  const values = names.flatMap((name) => settings.get(name)?.value ?? []);
  return values.find(({ text }) => withoutQuotes(text) !== '') ?? null;
}

function withoutQuotes(text: string): string {
  return text.replace(/['"]/g, '').trim();
}

/** The settings that say whether there is a project, and which files are its tasks. */
export interface Locator {
  readonly isNamed: boolean;
  readonly hasStatuses: boolean;
  readonly directory: string;
  readonly prefix: string;
}

export function readLocator(file: TextFile): Locator {
  const settings = settingsOf(file);
  const text = (...names: string[]): string =>
    withoutQuotes(firstValue(settings, names)?.text ?? '');
  return {
    isNamed: text('project_name', 'projectName') !== '',
    hasStatuses: settings.get('statuses')?.key.at.column === 1,
    directory: text('backlog_directory', 'backlogDirectory'),
    prefix: text('task_prefix').toLowerCase() || DEFAULT_PREFIX,
  };
}

export function readConfig(file: TextFile): Config {
  const settings = settingsOf(file);
  const lists = new Map<string, string[]>();
  const problems: ParserProblem[] = [];
  for (const { key } of LIST_KEYS.flatMap((name) => settings.get(name) ?? [])) {
    const list = readList(file, key);
    if (!Array.isArray(list)) problems.push(list);
    else if (list.length > 0) lists.set(key.text, list);
  }
  const isConflicted = findConflicts(file).length > 0;
  return {
    statuses: lists.get('statuses') ?? DEFAULT_CONFIG.statuses,
    priorities: lists.get('priorities') ?? DEFAULT_CONFIG.priorities,
    types: lists.get('types') ?? DEFAULT_CONFIG.types,
    projects: lists.get('projects') ?? DEFAULT_CONFIG.projects,
    hook: firstValue(settings, HOOK_KEYS),
    isConflicted,
    problems: isConflicted ? [] : problems,
  };
}

function readList(file: TextFile, key: Value): string[] | ParserProblem {
  const invalid = (problem: string): ParserProblem => ({
    rule: 'config-invalid',
    at: key.at,
    value: key.text,
    message: `Backlog.md will not start, because ${key.text} ${problem} Write it as ${key.text}: ["first", "second"].`,
  });
  const { root, error } = readYaml(file, { firstLine: key.at.line, lastLine: endOf(file, key) });
  // An alias finds its anchor only in the whole file.
  const node = childOf((error ? readYaml(file).root : root) ?? undefined, key.text);
  if (!node) return error ? invalid(`is not valid YAML. ${error.reason}`) : [];
  if (isNull(node) || (key.text === 'default_assignee' && node.kind === 'scalar')) return [];
  if (node.kind !== 'list') return invalid('is not a list.');
  return itemsOf(node).flatMap((item) => textOf(item)?.text.trim() ?? []);
}

/** The last line before the next key that is not nested in this one. */
function endOf(file: TextFile, { at }: Value): number {
  const next = file.lines.findIndex(
    (text, index) => index >= at.line && (KEY_LINE.exec(text)?.[1]?.length ?? Infinity) < at.column,
  );
  return next === -1 ? file.lines.length : next;
}
