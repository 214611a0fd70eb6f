import { createHmac, generateKeyPairSync, randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { appRoutes } from './routes/app.js';

const MANIFEST = JSON.parse(readFileSync(new URL('../../docs/app-manifest.json', import.meta.url)));

let keys;

/** A GitHub App that is registered from our manifest, and installed on every repository. */
export class App {
  login = `${MANIFEST.name}[bot]`;
  permissions = Object.fromEntries(
    Object.entries(MANIFEST.default_permissions).map(([name, level]) => [
      name.replace('_', '-'),
      level,
    ]),
  );
  secret = randomUUID();
  /** Where deliveries go. Null stands for a server that is down. */
  url = null;
  /** `{ id, guid, event, status, time, redelivery }` for each attempt, oldest first. */
  deliveries = [];
  /** All that were ever issued. */
  tokens = [];
  /** How long a new token lasts. */
  tokenSeconds = 3600;
  // Past what a JavaScript number holds, as GitHub's delivery ids are.
  #lastDeliveryId = 2n ** 61n;

  constructor(github) {
    // Making a key is slow, so all Apps of a process share one.
    keys ??= generateKeyPairSync('rsa', { modulusLength: 2048 });
    this.github = github;
    this.id = github.nextId();
    this.installation = github.nextId();
    this.publicKey = keys.publicKey;
    this.privateKey = keys.privateKey.export({ type: 'pkcs1', format: 'pem' });
    github.apps.set(String(this.id), this);
    github.routes.push(...appRoutes(this));
  }

  /** The environment in which `tasklint serve` is this App. */
  get settings() {
    return {
      APP_ID: String(this.id),
      PRIVATE_KEY: this.privateKey,
      WEBHOOK_SECRET: this.secret,
      GITHUB_API_URL: this.github.apiUrl,
    };
  }

  issueToken() {
    const token = this.github.issueToken(this);
    const expires = Date.now() + this.tokenSeconds * 1000;
    setTimeout(() => this.github.tokens.delete(token), expires - Date.now()).unref();
    this.tokens.push(token);
    return { token, expires };
  }

  sign(body, secret = this.secret) {
    return `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`;
  }

  /** The signed request for an event of `events.js`. */
  requestFor(event, guid = randomUUID()) {
    if (!MANIFEST.default_events.includes(event.name)) {
      throw new Error(`The manifest does not subscribe to ${event.name}.`);
    }
    const body = JSON.stringify({ ...event.payload, installation: { id: this.installation } });
    const headers = {
      'content-type': 'application/json',
      'x-github-event': event.name,
      'x-github-delivery': guid,
      'x-hub-signature-256': this.sign(body),
    };
    return { method: 'POST', headers, body };
  }

  /** Gives the status of the answer. */
  async deliver(event, { guid = randomUUID(), url = this.url, time = Date.now() } = {}) {
    const status = url ? await statusOf(url, this.requestFor(event, guid)) : 0;
    const redelivery = this.deliveries.some((earlier) => earlier.guid === guid);
    this.deliveries.push({ id: ++this.#lastDeliveryId, guid, event, status, time, redelivery });
    return status;
  }
}

/** 0 if no answer comes. */
export async function statusOf(url, request) {
  try {
    const response = await fetch(url, request);
    await response.arrayBuffer();
    return response.status;
  } catch {
    return 0;
  }
}
