import type { Dispatcher } from 'undici';

/** By the proxy's URL. Jobs share an agent, and so its open connections. */
const agents = new Map<string, Dispatcher>();

/** A `fetch` that tunnels through the proxy, if there is one. Node's own ignores `https_proxy`. */
export function fetchThrough(proxyUrl: string | undefined): typeof fetch {
  if (proxyUrl === undefined) return fetch;
  return async (url, request) => {
    const undici = await import('undici');
    const dispatcher = agents.get(proxyUrl) ?? new undici.ProxyAgent(proxyUrl);
    agents.set(proxyUrl, dispatcher);
    // An agent works only with the `fetch` of its own release, whose types differ from Node's.
    return (undici.fetch as typeof fetch)(url, { ...request, dispatcher } as RequestInit);
  };
}
