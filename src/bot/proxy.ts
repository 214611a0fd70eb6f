import type { Dispatcher } from 'undici';
import type { Transport } from '../github/index.js';

/** By the proxy's URL. Jobs share an agent, and so its open connections. */
const agents = new Map<string, Dispatcher>();

/** A `fetch` that tunnels through the proxy, if there is one. Node's own ignores `https_proxy`. */
export function fetchThrough(proxyUrl: string | undefined): Transport['fetch'] {
  if (proxyUrl === undefined) return fetch;
  return async (url, request) => {
    const { default: undici } = await import('undici');
    const dispatcher = agents.get(proxyUrl) ?? new undici.ProxyAgent(proxyUrl);
    agents.set(proxyUrl, dispatcher);
    // Node's own `fetch` may be of another undici version, which need not accept this agent.
    return undici.fetch(url, { ...request, dispatcher });
  };
}
