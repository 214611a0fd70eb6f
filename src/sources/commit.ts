import { Buffer } from 'node:buffer';
import { LIMITS, unique } from '../model/index.js';
import type { FileContent, Snapshot, SnapshotEntry } from '../model/index.js';
import { git, kindOfMode, streamGit } from './git.js';

/** The files that a commit has below a folder of its repository. */
export function commitSnapshot(folder: string, commit: string): Snapshot {
  const ids = new Map<string, string>();
  return {
    async list() {
      const listing = await git(folder, ['ls-tree', '-r', '-z', commit]);
      const records = [...listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]*)\0/g)];
      return records.map(([, mode = '', id = '', path = '']): SnapshotEntry => {
        ids.set(path, id);
        return { path, kind: kindOfMode(mode), id };
      });
    },
    read: (paths) => readBlobs(folder, new Map(paths.map((path) => [path, ids.get(path) ?? '']))),
  };
}

/**
 * Reads blobs with one git process, keeping no more of each than the size limit needs.
 * @param ids The blob id of each path.
 */
export async function readBlobs(
  folder: string,
  ids: ReadonlyMap<string, string>,
): Promise<Map<string, FileContent>> {
  const blobs = new Map<string, Buffer>();
  let header = '';
  let body: { bytes: Buffer; received: number; size: number } | null = null;
  const receive = (chunk: Buffer): void => {
    for (let offset = 0; offset < chunk.length;) {
      if (body) {
        // A newline follows the content.
        const end = Math.min(chunk.length, offset + body.size + 1 - body.received);
        if (body.received < body.bytes.length) chunk.copy(body.bytes, body.received, offset, end);
        body.received += end - offset;
        if (body.received > body.size) body = null;
        offset = end;
        continue;
      }
      const end = chunk.indexOf('\n', offset);
      header += chunk.toString('latin1', offset, end === -1 ? chunk.length : end);
      if (end === -1) return;
      const [id = '', , size] = header.split(' ');
      [header, offset] = ['', end + 1];
      if (size === undefined) continue;
      const bytes = Buffer.alloc(Math.min(Number(size), LIMITS.fileBytes + 1));
      blobs.set(id, bytes);
      body = { bytes, received: 0, size: Number(size) };
    }
  };
  await streamGit(folder, ['cat-file', '--batch'], receive, `${unique(ids.values()).join('\n')}\n`);
  const missing = { failure: 'git does not have its content. Fetch the commit in full.' };
  return new Map([...ids].map(([path, id]) => [path, blobs.get(id) ?? missing]));
}
