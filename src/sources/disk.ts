import { Buffer } from 'node:buffer';
import { closeSync, fstatSync, lstatSync, openSync, readSync, readdirSync } from 'node:fs';
import type { Dirent, Stats } from 'node:fs';
import { join } from 'node:path';
import { LIMITS, UsageError, messageOf } from '../model/index.js';
import type { FileContent, SnapshotEntry } from '../model/index.js';
import { joinPath } from '../text/paths.js';

const NEVER_WALKED = new Set(['.git', 'node_modules']);

/** Reads no more of a file than the size limit needs. */
export function readBounded(file: string): FileContent {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    const bytes = Buffer.allocUnsafe(Math.min(fstatSync(descriptor).size, LIMITS.fileBytes + 1));
    let filled = 0;
    for (let got = -1; got !== 0 && filled < bytes.length; filled += got) {
      got = readSync(descriptor, bytes, filled, bytes.length - filled, null);
    }
    return bytes.subarray(0, filled);
  } catch (error) {
    return { failure: `it could not be read (${systemReason(error)}). Check its permissions.` };
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** "permission denied", without the code and the absolute path that Node puts around it. */
export function systemReason(error: unknown): string {
  return /^E[A-Z]+: ([^,]+)/.exec(messageOf(error))?.[1] ?? messageOf(error);
}

/** The entry for a path, unless nothing or a folder is there. */
export function entryAt(root: string, path: string): SnapshotEntry | undefined {
  try {
    return entryOf(path, lstatSync(join(root, path)));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    // The path is listed anyway: reading it will fail too, and that error is reported.
    return { path, kind: 'file' };
  }
}

function entryOf(path: string, found: Stats | Dirent): SnapshotEntry | undefined {
  if (found.isSymbolicLink()) return { path, kind: 'symlink' };
  return found.isFile() ? { path, kind: 'file' } : undefined;
}

/**
 * The files at or below a path, nearest first. Links are listed and not followed.
 * @param limit If given, the walk stops after that many names, and skips folders that it cannot
 * read.
 */
export function walk(root: string, start: string, limit = Infinity): SnapshotEntry[] {
  const single = start === '' ? undefined : entryAt(root, start);
  if (single) return [single];
  const entries: SnapshotEntry[] = [];
  const folders = [start];
  for (const folder of folders) {
    if (entries.length + folders.length > limit) break;
    for (const found of readFolder(root, folder, limit !== Infinity)) {
      const path = joinPath(folder, found.name);
      const entry = entryOf(path, found);
      if (entry) entries.push(entry);
      else if (found.isDirectory() && !NEVER_WALKED.has(found.name)) folders.push(path);
    }
  }
  return entries;
}

function readFolder(root: string, folder: string, skipUnreadable: boolean): Dirent[] {
  try {
    return readdirSync(join(root, folder), { withFileTypes: true });
  } catch (error) {
    if (skipUnreadable) return [];
    throw new UsageError(`The folder ${folder || '.'} could not be read: ${systemReason(error)}.`);
  }
}
