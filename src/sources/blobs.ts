import { Buffer } from 'node:buffer';
import { PassThrough } from 'node:stream';
import { LIMITS, unique, type FileContent } from '../model/index.js';
import { streamGit } from './git.js';

const MISSING = { failure: 'git does not have its content. Fetch the commit in full.' };

/** Reads blobs through one git process, which runs until `close`. */
export class BlobReader {
  readonly #requests = new PassThrough();
  /** Git answers in the order in which it was asked. */
  readonly #waiting: { resolve(content: FileContent): void; reject(error: Error): void }[] = [];
  #error: Error | undefined;

  constructor(folder: string) {
    const receive = batchParser((content) => this.#waiting.shift()?.resolve(content));
    streamGit(folder, ['cat-file', '--batch'], receive, this.#requests).catch((error: unknown) => {
      this.#error = error as Error;
      for (const request of this.#waiting.splice(0)) request.reject(this.#error);
    });
  }

  /** @param ids The blob id of each path. */
  async read(ids: ReadonlyMap<string, string>): Promise<Map<string, FileContent>> {
    if (this.#error) throw this.#error;
    const wanted = unique(ids.values());
    this.#requests.write(wanted.map((id) => `${id}\n`).join(''));
    const contents = await Promise.all(
      wanted.map(
        () =>
          new Promise<FileContent>((resolve, reject) => this.#waiting.push({ resolve, reject })),
      ),
    );
    const byId = new Map(wanted.map((id, index) => [id, contents[index]]));
    return new Map([...ids].map(([path, id]) => [path, byId.get(id) ?? MISSING]));
  }

  close(): void {
    this.#requests.end();
  }
}

/** @param ids The blob id of each path. */
export function readBlobs(
  folder: string,
  ids: ReadonlyMap<string, string>,
): Promise<Map<string, FileContent>> {
  const reader = new BlobReader(folder);
  const contents = reader.read(ids);
  reader.close();
  return contents;
}

/** Parses the output of `cat-file --batch`, and keeps no more of a blob than the size limit needs. */
function batchParser(onBlob: (content: FileContent) => void): (chunk: Buffer) => void {
  let header = '';
  let body: { bytes: Buffer; received: number; size: number } | null = null;
  return (chunk) => {
    for (let offset = 0; offset < chunk.length;) {
      if (body) {
        // A newline follows the content.
        const end = Math.min(chunk.length, offset + body.size + 1 - body.received);
        if (body.received < body.bytes.length) chunk.copy(body.bytes, body.received, offset, end);
        body.received += end - offset;
        offset = end;
        if (body.received <= body.size) continue;
        onBlob(body.bytes);
        body = null;
        continue;
      }
      const end = chunk.indexOf('\n', offset);
      header += chunk.toString('latin1', offset, end === -1 ? chunk.length : end);
      if (end === -1) return;
      const size = Number(header.split(' ')[2]);
      [header, offset] = ['', end + 1];
      if (Number.isNaN(size)) onBlob(MISSING);
      else body = { bytes: Buffer.alloc(Math.min(size, LIMITS.fileBytes + 1)), received: 0, size };
    }
  };
}
