import { FAIL_FAST, type Repository } from '../api/client.js';
import { isRateLimit } from '../api/errors.js';

export interface GitObject {
  readonly id: string;
  readonly size: number;
}

interface Answer<T> {
  readonly repository: Readonly<Record<string, T | null>> | null;
}

/** Small enough to stay well inside the ten seconds that GitHub gives a query. */
const BATCH = { objects: 100, bytes: 2_000_000 };
/** This many objects are cheap enough to fetch one by one. */
const FEW = 10;

/** Fetches many git objects of one type with each GraphQL query. */
export class ObjectQuery<T> {
  /** Halved whenever GitHub refuses a query or gives up on it. */
  #batchSize = BATCH.objects;

  constructor(
    private readonly repository: Repository,
    private readonly type: 'Blob' | 'Tree',
    private readonly fields: string,
  ) {}

  /**
   * Returns the objects by id. Any that GraphQL refuses are left for the caller to fetch by REST.
   * @param extras Objects to prefetch, as far as the last query has room.
   */
  async fetch(
    wanted: readonly GitObject[],
    extras: readonly GitObject[] = [],
  ): Promise<Map<string, T>> {
    const found = new Map<string, T>();
    let pending = wanted;
    while (pending.length > 0) {
      const batch = this.#firstBatch([...pending, ...extras]);
      const isFew = pending.length <= FEW;
      // A large batch can be split and a few objects can go to REST. Otherwise only a retry helps.
      const hasFallback = isFew || batch.length > FEW;
      const error = await this.#query(batch, found, hasFallback);
      const [asked, rest] = [pending.slice(0, batch.length), pending.slice(batch.length)];
      const refused = error === null ? [] : asked.filter(({ id }) => !found.has(id));
      // One REST request for each object would use up the budget that all workflows share.
      if (error && refused.length > 0 && !isFew && isRateLimit(error)) throw error;
      if (refused.length > FEW) {
        this.#batchSize = Math.ceil(batch.length / 2);
        pending = [...refused, ...rest];
      } else {
        // If even a small batch is refused whole, GraphQL is of no use here.
        pending = refused.length === asked.length ? [] : rest;
      }
    }
    return found;
  }

  #firstBatch(objects: readonly GitObject[]): GitObject[] {
    let bytes = 0;
    return objects.slice(0, this.#batchSize).filter(({ size }) => (bytes += size) <= BATCH.bytes);
  }

  /** Adds to `found`, and returns any error. A heavy query can have both data and errors. */
  async #query(
    batch: readonly GitObject[],
    found: Map<string, T>,
    failFast: boolean,
  ): Promise<Error | null> {
    const { client, at } = this.repository;
    const prefix = this.type.toLowerCase();
    const ids = Object.fromEntries(batch.map(({ id }, index) => [`${prefix}${index}`, id]));
    const variables = { ...at, ...ids, ...(failFast && FAIL_FAST) };
    const { data, error } = await client
      .graphql<Answer<T>>(this.#text(Object.keys(ids)), variables)
      .then(
        (data) => ({ data, error: null }),
        (error: unknown) => ({ data: (error as { data?: Answer<T> }).data, error: error as Error }),
      );
    for (const [name, id] of Object.entries(ids)) {
      const object = data?.repository?.[name];
      if (object) found.set(id, object);
    }
    return error;
  }

  #text(names: readonly string[]): string {
    const { type, fields } = this;
    const variables = names.map((name) => `$${name}: GitObjectID!`);
    const objects = names.map(
      (name) => `${name}: object(oid: $${name}) { ... on ${type} { ${fields} } }`,
    );
    return `query ${type}s($owner: String!, $repo: String!, ${variables.join(', ')}) {
      repository(owner: $owner, name: $repo) { ${objects.join(' ')} }
    }`;
  }
}
