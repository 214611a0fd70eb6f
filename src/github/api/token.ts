import { backoffSeconds, RETRIES, wait } from './retry.js';
import type { Transport } from './transport.js';

/** Returns a cached token, or a new one if the cached one has expired or is the `refused` one. */
export type TokenSource = (refused?: string) => Promise<string>;

/** A `fetch` for tokens that expire. A 401 means that nothing was done, so a retry is safe. */
export function withToken(source: TokenSource, fetch: Transport['fetch']): Transport['fetch'] {
  return async (url, request) => {
    let token = await source();
    for (let retry = 0; ; retry++) {
      const headers = { ...request.headers, authorization: `token ${token}` };
      const response = await fetch(url, { ...request, headers });
      if (response.status !== 401 || retry === RETRIES) return response;
      await response.body?.cancel();
      // A new token can take a moment to be known to all of GitHub's servers.
      if (retry === 0) token = await source(token);
      else await wait(backoffSeconds(retry));
    }
  };
}
