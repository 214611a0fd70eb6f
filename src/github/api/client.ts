import { Octokit } from '@octokit/rest';
import { reliableFetch, type Transport } from './transport.js';

export interface Connection extends Transport {
  /** Of the REST API. On Enterprise Server it ends in `/api/v3`. */
  readonly apiUrl: string;
}

/** A repository, and a client that may read it. For a fork's pull request, the base repository. */
export interface Repository {
  readonly client: Octokit;
  /** Spread into the parameters of each request. */
  readonly at: { readonly owner: string; readonly repo: string };
}

/** Turns off retries, for a request whose caller has a fallback. */
export const FAIL_FAST = { request: { failFast: true } } as const;

/** The one place where a client is set up. Its instances differ only in their credentials. */
export function clientClass(connection: Connection): typeof Octokit {
  // We report failures ourselves. Octokit would also print them, unescaped.
  const ignore = (): void => undefined;
  const log = { debug: ignore, info: ignore, warn: ignore, error: ignore };
  const useTransport = (client: Pick<Octokit, 'hook'>): void => {
    client.hook.before('request', ({ request }) => {
      request.fetch = reliableFetch(connection, request.failFast === true);
    });
  };
  return Octokit.plugin(useTransport).defaults({
    baseUrl: connection.apiUrl.replace(/\/+$/, ''),
    userAgent: 'tasklint',
    log,
    request: { log },
  });
}
