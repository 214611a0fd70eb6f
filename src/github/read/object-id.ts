import { createHash } from 'node:crypto';

/** Whether these are the bytes of a git object. The id's length tells SHA-1 from SHA-256. */
export function hasId(type: 'blob' | 'tree', bytes: Uint8Array, id: string): boolean {
  const hash = createHash(id.length === 64 ? 'sha256' : 'sha1');
  return hash.update(`${type} ${bytes.length}\0`).update(bytes).digest('hex') === id;
}
