import type { TextFile } from '../../../model/index.js';
import { rawFrontMatter, rawValue } from '../../../readers/front-matter/raw.js';
import { TYPES } from '../board.js';
import { idOfFile, isCreatable } from './ids.js';

// These tests read the raw text, so they are cheap and work on YAML that is broken.

/**
 * Whether a file's front matter has a status and an activity log, which only Atrium's tasks have.
 */
export function keepsLog(file: TextFile): boolean {
  const text = frontMatterWithStatus(file);
  const start = text.search(/^activity_log:/m);
  if (start === -1) return false;
  const [log = ''] = text.slice(start).split(/\n(?=\w+:)/, 1);
  return /\btimestamp['"]?:/.test(log) && /\baction['"]?:/.test(log);
}

/**
 * Whether a file is surely an Atrium task. One that was written by hand has no log, but has an id
 * and a type as Atrium would give them.
 */
export function isClearlyAtrium(file: TextFile): boolean {
  if (keepsLog(file)) return true;
  const id = idOfFile(file.path);
  if (!isCreatable(id)) return false;
  const text = frontMatterWithStatus(file);
  return rawValue(text, 'id') === id && TYPES.includes(rawValue(text, 'type') ?? '');
}

function frontMatterWithStatus(file: TextFile): string {
  const text = rawFrontMatter(file);
  return text.includes('\nstatus:') ? text : '';
}
