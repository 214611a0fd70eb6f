import type { ParserProblem, TextFile, Value } from '../../../model/index.js';
import { findConflicts } from '../../../text/conflicts.js';
import { childOf, isNull, itemsOf, readYaml, textOf } from '../../../text/yaml/index.js';
import { HOOK_KEYS, type BacklogConfig } from '../board.js';
import { firstValue, KEY_LINE, settingsOf } from '../recognise/config.js';

interface ParsedConfig extends BacklogConfig {
  readonly isConflicted: boolean;
  readonly problems: readonly ParserProblem[];
}

export const DEFAULT_CONFIG: ParsedConfig = {
  statuses: ['To Do', 'In Progress', 'Done'],
  priorities: ['high', 'medium', 'low'],
  types: ['bug', 'feature', 'enhancement', 'task', 'chore', 'docs', 'spike'],
  projects: [],
  hook: null,
  isConflicted: false,
  problems: [],
};

const LIST_SETTINGS = ['statuses', 'priorities', 'types', 'projects', 'labels', 'default_assignee'];

export function readConfig(file: TextFile): ParsedConfig {
  const settings = settingsOf(file);
  const lists = new Map<string, string[]>();
  const problems: ParserProblem[] = [];
  for (const { key } of LIST_SETTINGS.flatMap((name) => settings.get(name) ?? [])) {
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
  const invalid = (reason: string): ParserProblem => ({
    rule: 'config-invalid',
    at: key.at,
    value: key.text,
    message: `Backlog.md will not start, because ${key.text} ${reason} Write it as ${key.text}: ["first", "second"].`,
  });
  const { root, error } = readYaml(file, { firstLine: key.at.line, lastLine: endOf(file, key) });
  // If the key does not parse alone, it may use a YAML alias, so the whole file is tried.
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
