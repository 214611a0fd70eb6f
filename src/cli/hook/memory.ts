import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { git } from '../../sources/git.js';
import { isJsonObject, parseJsonObject, type JsonObject } from './json.js';

const FILE_NAME = 'tasklint-hook.json';
const MOST_SESSIONS = 20;

/** What the hook has said to one session of an agent. */
export interface Memory {
  /** The fingerprints of the findings that the agent has been told about. */
  readonly told: readonly string[];
  /** The hook's last run sent the agent back. */
  readonly sentBack: boolean;
}

export interface SessionStore {
  readonly memory: Memory;
  /** Returns false if the memory could not be stored, as in a sandbox. */
  save(memory: Memory): boolean;
}

/** The memory is kept in git's own folder, so that it is never committed and each worktree has one. */
export async function openSession(root: string, session: string): Promise<SessionStore> {
  const file = join((await git(root, ['rev-parse', '--absolute-git-dir'])).trimEnd(), FILE_NAME);
  const key = `session ${session}`;
  const stored = readSessions(file)[key];
  const { told, sentBack } = isJsonObject(stored) ? stored : {};
  return {
    memory: { told: Array.isArray(told) ? told.map(String) : [], sentBack: sentBack === true },
    save(memory) {
      const others = Object.entries(readSessions(file)).filter(([name]) => name !== key);
      const kept = [...others.slice(1 - MOST_SESSIONS), [key, memory]];
      try {
        writeFileSync(file, JSON.stringify(Object.fromEntries(kept)));
        return true;
      } catch {
        return false;
      }
    },
  };
}

function readSessions(file: string): JsonObject {
  try {
    return parseJsonObject(readFileSync(file, 'utf8')) ?? {};
  } catch {
    return {};
  }
}
