import type { Buffer } from 'node:buffer';

export interface Answer {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly body: Buffer;
}

/** The seconds to wait before asking again, or null if the answer is no rate limit. */
export function rateLimitWait(answer: Answer, retry: number, now: number): number | null {
  if (!isRateLimit(answer)) return null;
  const { headers } = answer;
  const asked = Number(headers['retry-after']);
  if (asked >= 0) return asked;
  const reset = Number(headers['x-ratelimit-reset']);
  if (headers['x-ratelimit-remaining'] === '0' && reset > 0) {
    return Math.max(Math.ceil(reset - now / 1000), 0) + 1;
  }
  return 60 * 2 ** retry;
}

function isRateLimit({ status, headers, body }: Answer): boolean {
  if (status === 429) return true;
  if (status === 403) return /rate limit/i.test(body.toString());
  // GraphQL reports it with status 200. A file's text cannot match, as JSON escapes its quotes.
  const isJson = headers['content-type']?.startsWith('application/json') ?? false;
  return isJson && /"type":\s*"RATE_LIMIT/.test(body.toString('utf8', 0, 500));
}
