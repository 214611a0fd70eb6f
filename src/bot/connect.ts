import { clientClass, withToken } from '../github/index.js';
import type { Log, Repository, TokenSource } from '../github/index.js';

/** Where a repository is. Plain data, so that it can be sent to a worker. */
export interface Address {
  readonly apiUrl: string;
  /** `owner/name`. */
  readonly repository: string;
}

export function connect(address: Address, tokens: TokenSource, log: Log): Repository {
  const [owner = '', repo = ''] = address.repository.split('/');
  const Client = clientClass({ apiUrl: address.apiUrl, fetch: withToken(tokens), log });
  return { client: new Client(), at: { owner, repo } };
}
