import { createPrivateKey } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { getProxyForUrl } from 'proxy-from-env';
import { UsageError } from '../model/index.js';

export interface Limits {
  /** Processor time, so that waiting for GitHub or for a busy machine does not count. */
  readonly seconds: number;
  readonly megabytes: number;
}

export interface Settings {
  readonly appId: number;
  readonly privateKey: string;
  readonly webhookSecret: string;
  readonly host: string;
  readonly port: number;
  readonly apiUrl: string;
  /** The proxy that requests to `apiUrl` go through. */
  readonly proxyUrl: string | undefined;
  readonly redisUrl: string | undefined;
  readonly workers: number;
  readonly limits: Limits;
}

/** The variables that hold a secret, or lead to one. */
export const SECRETS = ['PRIVATE_KEY', 'PRIVATE_KEY_PATH', 'WEBHOOK_SECRET', 'REDIS_URL'];

/** Names every setting that is wrong. It quotes no value, as a secret may be in the wrong place. */
export function readSettings(env: NodeJS.ProcessEnv): Settings {
  const reader = new Reader(env);
  const apiUrl = reader.url('GITHUB_API_URL', 'http') ?? 'https://api.github.com';
  const settings = {
    appId: reader.number('APP_ID', { min: 1, max: Number.MAX_SAFE_INTEGER }),
    privateKey: reader.privateKey(),
    webhookSecret: reader.required('WEBHOOK_SECRET'),
    host: reader.optional('HOST') ?? '127.0.0.1',
    port: reader.number('PORT', { min: 0, max: 65_535, fallback: 3000 }),
    apiUrl,
    proxyUrl: reader.proxyFor(apiUrl),
    redisUrl: reader.url('REDIS_URL', 'redis'),
    // With a single worker, one repository could occupy them all.
    workers: reader.number('WORKERS', { min: 2, max: 64, fallback: 4 }),
    limits: {
      seconds: reader.number('REVIEW_SECONDS', { min: 1, max: 3600, fallback: 60 }),
      megabytes: reader.number('REVIEW_MEMORY_MB', { min: 256, max: 65_536, fallback: 1024 }),
    },
  };
  if (reader.errors.length > 0) throw new UsageError(reader.errors.join(' '));
  return settings;
}

/** GitHub's web address: the API's, without `api.` or Enterprise Server's `/api/v3`. */
export function webUrlOf(apiUrl: string): string {
  const { origin, pathname } = new URL(apiUrl);
  return pathname === '/' ? origin.replace('//api.', '//') : origin;
}

class Reader {
  readonly errors: string[] = [];

  constructor(private readonly env: NodeJS.ProcessEnv) {}

  optional(name: string): string | undefined {
    const given = this.env[name];
    return given?.trim() ? given : undefined;
  }

  required(name: string): string {
    return this.optional(name) ?? this.#refuse(`${name} is not set.`);
  }

  number(name: string, range: { min: number; max: number; fallback?: number }): number {
    const { min, max, fallback } = range;
    const given = this.optional(name)?.trim();
    if (given === undefined) return fallback ?? Number(this.required(name));
    const value = /^\d+$/.test(given) ? Number(given) : NaN;
    if (!(value >= min && value <= max)) {
      const span = fallback === undefined ? '' : ` from ${min} to ${max}`;
      this.#refuse(`${name} must be a whole number${span}.`);
    }
    return value;
  }

  url(name: string, scheme: string): string | undefined {
    const given = this.optional(name)?.trim();
    if (given === undefined) return undefined;
    const url = URL.canParse(given) ? new URL(given) : null;
    if (!url?.hostname || ![`${scheme}:`, `${scheme}s:`].includes(url.protocol)) {
      return this.#refuse(`${name} must be a URL that starts with ${scheme}:// or ${scheme}s://.`);
    }
    if (scheme === 'http' && url.username + url.password !== '') {
      return this.#refuse(`${name} must hold no user name or password.`);
    }
    return given;
  }

  /** Follows `https_proxy`, `http_proxy` and `no_proxy` in the process's own environment. */
  proxyFor(url: string): string | undefined {
    const proxy = getProxyForUrl(url);
    if (proxy === '') return undefined;
    if (/^https?:/i.test(proxy) && URL.canParse(proxy)) return proxy;
    return this.#refuse(
      'The proxy must be a URL that starts with http:// or https://. Check https_proxy, http_proxy and all_proxy, or name GitHub in no_proxy.',
    );
  }

  privateKey(): string {
    const text = this.optional('PRIVATE_KEY');
    const path = this.optional('PRIVATE_KEY_PATH');
    if (text && path) return this.#refuse('Set only one of PRIVATE_KEY and PRIVATE_KEY_PATH.');
    // Many hosts take only one line for a variable.
    if (text) return this.#rsaKey('PRIVATE_KEY', text.replaceAll('\\n', '\n'));
    if (!path) return this.#refuse('PRIVATE_KEY is not set, nor is PRIVATE_KEY_PATH.');
    try {
      return this.#rsaKey('The file at PRIVATE_KEY_PATH', readFileSync(path, 'utf8'));
    } catch (error) {
      const { code = 'error' } = error as NodeJS.ErrnoException;
      return this.#refuse(`The file at PRIVATE_KEY_PATH cannot be read (${code}).`);
    }
  }

  #rsaKey(source: string, pem: string): string {
    const message = `${source} is not an RSA private key. Use the .pem file that GitHub gave the App.`;
    try {
      const key = createPrivateKey(pem);
      if (key.asymmetricKeyType !== 'rsa') return this.#refuse(message);
      return key.export({ type: 'pkcs8', format: 'pem' }).toString();
    } catch {
      return this.#refuse(message);
    }
  }

  #refuse(message: string): string {
    this.errors.push(message);
    return '';
  }
}
