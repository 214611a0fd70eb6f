import type { TextFile, Value } from '../../../model/index.js';
import { valueAt } from '../../../text/locate.js';
import { DEFAULT_PREFIX } from './layout.js';

export const KEY_LINE = /^( *)(\w+) *:/;

interface Setting {
  readonly key: Value;
  /** The rest of the key's line. */
  readonly value: Value;
}

/** Backlog.md reads its settings key by key, so the file need not be valid YAML as a whole. */
export function settingsOf(file: TextFile): Map<string, Setting> {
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

export function firstValue(settings: Map<string, Setting>, names: readonly string[]): Value | null {
  const values = names.flatMap((name) => settings.get(name)?.value ?? []);
  return values.find(({ text }) => withoutQuotes(text) !== '') ?? null;
}

function withoutQuotes(text: string): string {
  return text.replace(/['"]/g, '').trim();
}

/** The settings that say whether there is a project, and which files are its tasks. */
interface ProjectSettings {
  /** Empty if the project has none. */
  readonly name: string;
  readonly hasStatuses: boolean;
  readonly directory: string;
  readonly prefix: string;
}

export function readProjectSettings(file: TextFile): ProjectSettings {
  const settings = settingsOf(file);
  const text = (...names: string[]): string =>
    withoutQuotes(firstValue(settings, names)?.text ?? '');
  return {
    name: text('project_name', 'projectName'),
    hasStatuses: settings.get('statuses')?.key.at.column === 1,
    directory: text('backlog_directory', 'backlogDirectory'),
    prefix: text('task_prefix').toLowerCase() || DEFAULT_PREFIX,
  };
}
