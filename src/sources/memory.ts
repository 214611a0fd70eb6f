import { Buffer } from 'node:buffer';
import { UsageError, type Snapshot } from '../model/index.js';

/** A snapshot of files that the caller holds, by path. */
export function memorySnapshot(files: Readonly<Record<string, string | Uint8Array>>): Snapshot {
  const bytesOf = (path: string): Uint8Array => {
    const content = files[path];
    if (typeof content === 'string') return Buffer.from(content);
    // A caller in JavaScript may pass anything, and `undefined` must not pass as an empty file.
    if (ArrayBuffer.isView(content)) return content;
    throw new UsageError(`The content of ${path} must be a string or bytes.`);
  };
  const contents = new Map(Object.keys(files).map((path) => [path, bytesOf(path)]));
  return {
    // Each file needs an id, since a review treats a file without one as changed.
    async list() {
      // Loaded here, since the command imports this file too and would start more slowly.
      const { hash } = await import('node:crypto');
      return [...contents].map(([path, bytes]) => ({
        path,
        kind: 'file',
        id: hash('sha1', bytes),
      }));
    },
    read: (paths) =>
      Promise.resolve(new Map(paths.map((path) => [path, contents.get(path) ?? Buffer.alloc(0)]))),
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
