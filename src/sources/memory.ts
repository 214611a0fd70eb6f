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

/** A snapshot in which one file has this content, whether or not `snapshot` has the file. */
export function withFile(snapshot: Snapshot, path: string, content: Uint8Array): Snapshot {
  return {
    async list() {
      const others = (await snapshot.list()).filter((entry) => entry.path !== path);
      return [...others, { path, kind: 'file' }];
    },
    async read(paths) {
      const others = await snapshot.read(paths.filter((each) => each !== path));
      return new Map(others).set(path, content);
    },
  };
}
