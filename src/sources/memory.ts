import { Buffer } from 'node:buffer';
import type { Snapshot } from '../model/index.js';

/** A snapshot of files that the caller holds, by path. */
export function memorySnapshot(files: Readonly<Record<string, string | Uint8Array>>): Snapshot {
  const bytes = (content: string | Uint8Array = ''): Uint8Array =>
    typeof content === 'string' ? Buffer.from(content) : content;
  return {
    list: () => Promise.resolve(Object.keys(files).map((path) => ({ path, kind: 'file' }))),
    read: (paths) => Promise.resolve(new Map(paths.map((path) => [path, bytes(files[path])]))),
  };
}
