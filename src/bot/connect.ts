import { clientClass, withToken } from '../github/index.js';
import type { Log, Repository, TokenSource } from '../github/index.js';
import { fetchThrough } from './proxy.js';
import type { Settings } from './settings.js';

/** Where a repository is. Plain data, so that it can be sent to a worker. */
export interface Address extends Pick<Settings, 'apiUrl' | 'proxyUrl'> {
  /** `owner/name`. */
  readonly repository: string;
}

export function connect(address: Address, tokens: TokenSource, log: Log): Repository {
  const [owner = '', repo = ''] = address.repository.split('/');
  const fetch = withToken(tokens, fetchThrough(address.proxyUrl));
  const Client = clientClass({ apiUrl: address.apiUrl, fetch, log });
  return { client: new Client(), at: { owner, repo } };
}
