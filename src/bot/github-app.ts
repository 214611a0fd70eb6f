import { Buffer, isUtf8 } from 'node:buffer';
import { App } from '@octokit/app';
import type { Octokit } from '@octokit/rest';
import { clientClass, type Log, type TokenSource } from '../github/index.js';
import { fetchThrough } from './proxy.js';
import type { Settings } from './settings.js';

/** A token this close to expiry is replaced, so that no request is wasted on it. */
const MARGIN_MS = 60_000;

interface Grant {
  readonly token: string;
  readonly expiresAt: string;
}

/** Everything that needs the App's private key or its webhook secret. */
export class GitHubApp {
  readonly #app: App<{ Octokit: typeof Octokit }>;

  constructor({ appId, privateKey, webhookSecret, apiUrl, proxyUrl }: Settings, log: Log) {
    const Octokit = clientClass({ apiUrl, fetch: fetchThrough(proxyUrl), log });
    this.#app = new App({ appId, privateKey, webhooks: { secret: webhookSecret }, Octokit });
  }

  /** Acts as the App itself, and reaches no repository. */
  get client(): Octokit {
    return this.#app.octokit;
  }

  /** The library verifies text, not bytes, so a body that is not valid UTF-8 is refused first. */
  async hasSigned(body: Buffer, signature: string): Promise<boolean> {
    return body.length > 0 && isUtf8(body) && this.#app.webhooks.verify(body.toString(), signature);
  }

  /** The library keeps a token for 59 minutes, even if it has expired or been refused since. */
  tokensOf(installationId: number): TokenSource {
    const grant = (refresh: boolean): Promise<Grant> =>
      this.client.auth({ type: 'installation', installationId, refresh }) as Promise<Grant>;
    return async (refused) => {
      const { token, expiresAt } = await grant(false);
      const isGood = token !== refused && Date.parse(expiresAt) > Date.now() + MARGIN_MS;
      return isGood ? token : (await grant(true)).token;
    };
  }
}
