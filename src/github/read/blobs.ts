import { Buffer } from 'node:buffer';
import { buffer } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { LIMITS, type FileContent } from '../../model/index.js';
import type { Repository } from '../api/client.js';
import { attempting } from '../api/errors.js';
import { RAW_MEDIA_TYPE } from '../api/transport.js';
import { hasId } from './object-id.js';
import { ObjectQuery } from './object-query.js';
import type { TreeEntry } from './trees.js';

/** GraphQL cuts longer text short. */
export const GRAPHQL_BYTES = 512_000;
const REST_BYTES = 100 * 1024 * 1024;

/** The contents of files, each fetched once however many revisions and paths share it. */
export class Blobs {
  readonly #contents = new Map<string, FileContent>();
  #wanted: TreeEntry[] = [];
  #likely: (() => TreeEntry[]) | null;
  #round: Promise<unknown> = Promise.resolve();
  readonly #query: ObjectQuery<{ readonly text?: string | null }>;

  /** @param likely Files to prefetch if the first query has room, which may save a round trip. */
  constructor(
    private readonly repository: Repository,
    likely: () => TreeEntry[],
  ) {
    this.#likely = likely;
    this.#query = new ObjectQuery(repository, 'Blob', 'text');
  }

  isFetched({ id }: TreeEntry): boolean {
    return this.#contents.has(id);
  }

  /** By path. Reads made in the same turn of the event loop share their queries. */
  async read(files: readonly TreeEntry[]): Promise<Map<string, FileContent>> {
    if (this.#missing(files).length > 0) {
      this.#wanted = this.#wanted.concat(files);
      await (this.#round = this.#round.then(() => nextTurn()).then(() => this.#fetchWanted()));
    }
    const lost = { failure: 'GitHub did not return it.' };
    return new Map(files.map(({ path, id }) => [path, this.#contents.get(id) ?? lost]));
  }

  #missing(files: readonly TreeEntry[]): TreeEntry[] {
    const missing = files.filter(({ id }) => !this.#contents.has(id));
    return [...new Map(missing.map((file) => [file.id, file])).values()];
  }

  async #fetchWanted(): Promise<void> {
    const wanted = this.#missing(this.#wanted.splice(0));
    if (wanted.length === 0) return;
    const isSmall = ({ size }: TreeEntry): boolean => size <= GRAPHQL_BYTES;
    const likely = this.#missing([...wanted, ...(this.#likely?.() ?? [])]).slice(wanted.length);
    this.#likely = null;
    const blobs = await attempting('read the files', 'contents: read', () =>
      this.#query.fetch(wanted.filter(isSmall), likely.filter(isSmall)),
    );
    for (const [id, { text }] of blobs) {
      const bytes = typeof text === 'string' && bytesOfText(text, id);
      if (bytes) this.#contents.set(id, bytes);
    }
    for (const file of this.#missing(wanted)) {
      const download = (): Promise<FileContent> => this.#download(file);
      this.#contents.set(
        file.id,
        await attempting(`read ${file.path}`, 'contents: read', download),
      );
    }
  }

  /**
   * Downloads a file through REST. For a file over the size limit, the transport stops just past
   * that limit.
   */
  async #download({ id, size }: TreeEntry): Promise<FileContent> {
    if (size > REST_BYTES)
      return { failure: 'GitHub serves no file over 100 MB. Split it.', tooLarge: true };
    const { client, at } = this.repository;
    const { data } = await client.rest.git.getBlob({
      ...at,
      file_sha: id,
      headers: { accept: RAW_MEDIA_TYPE },
      request: { parseSuccessResponseBody: false },
    });
    const stream = data as unknown as AsyncIterable<Uint8Array> | null;
    const bytes = stream ? await buffer(stream) : new Uint8Array();
    if (bytes.length > LIMITS.fileBytes || hasId('blob', bytes, id)) return bytes;
    throw new Error('the bytes that arrived are not those of the commit');
  }
}

/** Undoes GraphQL's decoding, which drops a BOM. Only bytes that match the blob's id count. */
export function bytesOfText(text: string, id: string): Buffer | undefined {
  return ['', '\ufeff']
    .map((bom) => Buffer.from(bom + text))
    .find((bytes) => hasId('blob', bytes, id));
}
