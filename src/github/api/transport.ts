import { Buffer } from 'node:buffer';
import { LIMITS } from '../../model/index.js';
import { count } from '../../text/wording.js';
import type { Log } from './log.js';
import { rateLimitWait, type Answer } from './rate-limit.js';
import { backoffSeconds, OUTAGE_RETRIES, RETRIES, wait } from './retry.js';

const API_VERSION = '2022-11-28';
const TIMEOUT_SECONDS = 30;
/** A check that waits out an hourly limit holds up the merge, and burns a runner's minutes. */
const LONGEST_WAIT_SECONDS = 150;
/** Safe to repeat, like GET: we send no GraphQL mutation, and a comment's edit is idempotent. */
const REPEATABLE_PATH = /\/(?:graphql|issues\/comments\/\d+)$/;

export const RAW_MEDIA_TYPE = 'application/vnd.github.raw+json';

interface Request {
  readonly method: string;
  readonly headers: Record<string, string>;
  /** The caller's own deadline. A request that has one does not wait for a rate limit. */
  readonly signal?: AbortSignal;
}
type Fetch = (url: string, request: Request) => Promise<Response>;

export interface Transport {
  /** Supplied by the Action or the App, each of which sets up its own proxy. */
  readonly fetch: Fetch;
  readonly log: Log;
  /** For one attempt, up to the last byte of the answer. */
  readonly timeoutSeconds?: number;
}

/**
 * Adds a timeout, waits out short rate limits, and repeats failed requests where that is harmless.
 * For other writes, use `writeOnce`.
 * @param failFast Turns off the retries after a failure. Rate limits are still waited out.
 */
export function reliableFetch(transport: Transport, failFast: boolean): Fetch {
  return async (url, request) => {
    const repeatable = !failFast && (request.method === 'GET' || REPEATABLE_PATH.test(url));
    const retries = { failed: 0, rateLimited: 0 };
    for (;;) {
      const answer = await exchange(transport, url, request).catch((error: unknown) => {
        if (!repeatable || retries.failed >= RETRIES) throw error;
        return null;
      });
      if (!answer || (answer.status >= 500 && repeatable && retries.failed < OUTAGE_RETRIES)) {
        await wait(backoffSeconds(retries.failed++));
        continue;
      }
      // A request that met a rate limit was not carried out, so any may be sent again.
      const seconds = request.signal
        ? null
        : rateLimitWait(answer, retries.rateLimited, Date.now());
      if (seconds === null || seconds > LONGEST_WAIT_SECONDS || retries.rateLimited++ === RETRIES) {
        const response = new Response(answer.body.length > 0 ? answer.body : null, answer);
        // Octokit's paging reads the address, which the constructor cannot set.
        return Object.defineProperty(response, 'url', { value: url });
      }
      transport.log.info(`Waiting ${count(seconds, 'second')} for GitHub's rate limit.`);
      await wait(seconds);
    }
  };
}

/** Reads the body too, because Octokit would mistake a body that breaks off for an empty one. */
async function exchange(transport: Transport, url: string, request: Request): Promise<Answer> {
  const { fetch, timeoutSeconds = TIMEOUT_SECONDS } = transport;
  const timeout = AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000));
  const signal = request.signal ? AbortSignal.any([timeout, request.signal]) : timeout;
  const headers = { ...request.headers, 'x-github-api-version': API_VERSION };
  const mostBytes = request.headers.accept === RAW_MEDIA_TYPE ? LIMITS.fileBytes + 1 : Infinity;
  try {
    const response = await fetch(url, { ...request, headers, signal });
    const body = await firstBytes(response.body ?? [], mostBytes);
    return { status: response.status, headers: Object.fromEntries(response.headers), body };
  } catch (error) {
    if (!timeout.aborted) throw error;
    throw new Error(`no answer within ${count(timeoutSeconds, 'second')}`, { cause: error });
  }
}

async function firstBytes(
  stream: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  most: number,
): Promise<Buffer> {
  const pieces: Uint8Array[] = [];
  let length = 0;
  for await (const piece of stream) {
    pieces.push(piece);
    length += piece.length;
    if (length >= most) break;
  }
  return Buffer.concat(pieces, Math.min(length, most));
}
