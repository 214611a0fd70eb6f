import { backoffSeconds, RETRIES, wait } from './retry.js';
import type { Transport } from './transport.js';

/** Gives a token that is believed to be valid, and never the one that was `refused`. */
export type TokenSource = (refused?: string) => Promise<string>;

/** A `fetch` for tokens that expire. A request that met a 401 was not carried out, so it is repeated. */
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
