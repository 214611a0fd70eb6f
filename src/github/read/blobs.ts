import { Buffer } from 'node:buffer';
import { buffer } from 'node:stream/consumers';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { LIMITS, type FileContent } from '../../model/index.js';
import type { Repository } from '../api/client.js';
import { attempting } from '../api/errors.js';
import { RAW_MEDIA_TYPE } from '../api/transport.js';
import { hasId } from './object-id.js';
import type { TreeFile } from './trees.js';

/** Small enough to stay well inside the ten seconds that GitHub gives a query. */
const BATCH = { files: 100, bytes: 2_000_000 };
/** GraphQL cuts longer text short. */
const GRAPHQL_BYTES = 512_000;
const REST_BYTES = 100 * 1024 * 1024;
/** When a query fails, this many files are cheap enough to fetch one by one. */
const FEW = 10;

interface Texts {
  readonly repository: Record<string, { readonly text?: string | null } | null> | null;
}

/** The contents of files, each fetched once however many revisions and paths share it. */
export class Blobs {
  readonly #contents = new Map<string, FileContent>();
  #wanted: TreeFile[] = [];
  #likely: TreeFile[] = [];
  #round: Promise<unknown> = Promise.resolve();

  constructor(private readonly repository: Repository) {}

  /** Names files to bring along if the next query has room, which may save a later one. */
  expect(files: readonly TreeFile[]): void {
    this.#likely = [...files];
  }

  /** By path. Reads made in the same turn of the event loop share their queries. */
  async read(files: readonly TreeFile[]): Promise<Map<string, FileContent>> {
    if (this.#missing(files).length > 0) {
      this.#wanted = this.#wanted.concat(files);
      await (this.#round = this.#round.then(() => nextTurn()).then(() => this.#fetchWanted()));
    }
    const lost = { failure: 'GitHub did not return it.' };
    return new Map(files.map(({ path, id }) => [path, this.#contents.get(id) ?? lost]));
  }

  #missing(files: readonly TreeFile[]): TreeFile[] {
    const missing = files.filter(({ id }) => !this.#contents.has(id));
    return [...new Map(missing.map((file) => [file.id, file])).values()];
  }

  async #fetchWanted(): Promise<void> {
    const wanted = this.#missing(this.#wanted.splice(0));
    if (wanted.length === 0) return;
    const wantedIds = new Set(wanted.map(({ id }) => id));
    const candidates = this.#missing([...wanted, ...this.#likely.splice(0)]);

    for (const batch of batchesOf(candidates.filter(({ size }) => size <= GRAPHQL_BYTES))) {
      if (!batch.some(({ id }) => wantedIds.has(id))) break;
      await attempting('read the files', 'contents: read', () => this.#query(batch)).catch(
        (error: unknown) => {
          if (wanted.length > FEW) throw error;
        },
      );
    }
    for (const file of this.#missing(wanted)) {
      const download = (): Promise<FileContent> => this.#download(file);
      this.#contents.set(
        file.id,
        await attempting(`read ${file.path}`, 'contents: read', download),
      );
    }
  }

  /** GraphQL gives text, not bytes, so only what matches its id is kept. */
  async #query(batch: readonly TreeFile[]): Promise<void> {
    const { client, at } = this.repository;
    const ids = Object.fromEntries(batch.map(({ id }, index) => [`blob${index}`, id]));
    const { repository } = await client
      .graphql<Texts>(queryFor(Object.keys(ids)), { ...at, ...ids })
      .catch(partialAnswer);
    for (const [name, id] of Object.entries(ids)) {
      const text = repository?.[name]?.text;
      if (typeof text !== 'string') continue;
      const bytes = ['', '\ufeff']
        .map((bom) => Buffer.from(bom + text))
        .find((candidate) => hasId('blob', candidate, id));
      if (bytes) this.#contents.set(id, bytes);
    }
  }

  /** Of a file past the size limit, the transport takes only the start. */
  async #download({ id, size }: TreeFile): Promise<FileContent> {
    if (size > REST_BYTES) return { failure: 'GitHub serves no file over 100 MB. Split it.' };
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

function* batchesOf(files: readonly TreeFile[]): Generator<TreeFile[]> {
  let batch: TreeFile[] = [];
  let bytes = 0;
  for (const file of files) {
    if (batch.length === BATCH.files || bytes + file.size > BATCH.bytes) {
      yield batch;
      [batch, bytes] = [[], 0];
    }
    batch.push(file);
    bytes += file.size;
  }
  if (batch.length > 0) yield batch;
}

function queryFor(names: readonly string[]): string {
  const variables = names.map((name) => `$${name}: GitObjectID!`);
  const fields = names.map((name) => `${name}: object(oid: $${name}) { ... on Blob { text } }`);
  return `query Blobs($owner: String!, $repo: String!, ${variables.join(', ')}) {
    repository(owner: $owner, name: $repo) { ${fields.join(' ')} }
  }`;
}

/** A heavy query can give errors for some files and text for the rest. */
function partialAnswer(error: unknown): Texts {
  const { data } = error as { data?: Texts | null };
  if (data && Object.values(data.repository ?? {}).some((blob) => blob !== null)) return data;
  throw error;
}
