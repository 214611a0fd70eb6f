import { existsSync, readFileSync } from 'node:fs';
import { UsageError } from '../../model/index.js';
import { systemReason } from '../../sources/disk.js';
import type { Agent } from './agents.js';
import { isJsonObject, parseJsonObject, type JsonObject } from './json.js';

/** Also matches a command that the user has changed, such as `pnpm exec tasklint hook`. */
const HOOK_COMMAND = /tasklint[^\s"]*(?:\\")? +hook\b/;

/**
 * The text of an agent's settings file with the hook added, or null if it has the hook already.
 * @throws If the file cannot be changed without loss. The lines to add are printed first.
 */
export function settingsWithHook(agent: Agent, path: string): string | null {
  const text = readSettings(path);
  const settings = text.trim() === '' ? {} : parseJsonObject(text);
  const { hooks = {} } = settings ?? {};
  const entries = isJsonObject(hooks) ? (hooks[agent.event] ?? []) : null;
  if (HOOK_COMMAND.test(settings ? JSON.stringify(entries) : text)) return null;
  if (settings && isJsonObject(hooks) && Array.isArray(entries)) {
    return inLayoutOf(text, withHook(agent, settings, hooks, entries));
  }
  process.stdout.write(inLayoutOf('', withHook(agent, {}, {}, [])));
  const fault = settings ? `has no list at "hooks.${agent.event}"` : 'is not plain JSON';
  throw new UsageError(`${path} ${fault}, so it was left alone. Add the lines above to it.`);
}

function readSettings(path: string): string {
  try {
    return existsSync(path) ? readFileSync(path, 'utf8') : '';
  } catch (error) {
    throw new UsageError(`${path} could not be read: ${systemReason(error)}.`);
  }
}

function withHook(
  { version, event, entry }: Agent,
  settings: JsonObject,
  hooks: JsonObject,
  entries: readonly unknown[],
): JsonObject {
  const header = version === undefined || 'version' in settings ? {} : { version };
  return { ...header, ...settings, hooks: { ...hooks, [event]: [...entries, entry] } };
}

/** Keeps the indentation and line endings of the original, so that the diff shows only the hook. */
function inLayoutOf(original: string, settings: JsonObject): string {
  const indent = /^[ \t]+(?=")/m.exec(original)?.[0] ?? 2;
  const text = `${JSON.stringify(settings, null, indent)}\n`;
  return original.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text;
}
