import { Buffer } from 'node:buffer';
import { createServer, type IncomingMessage, type Server } from 'node:http';
import type { Logger } from 'pino';
import { messageOf } from '../model/index.js';
import { shorten } from '../text/wording.js';
import { jobOf } from './events.js';
import type { GitHubApp } from './github-app.js';
import { keyOf, type Job } from './job.js';
import type { Queue } from './queue/queue.js';

/** GitHub sends nothing larger. */
const BODY_BYTES = 25 * 1024 * 1024;
/** GitHub itself has given up by then. */
const REQUEST_MS = 30_000;
const HEADER_LENGTH = 100;

interface Answer {
  readonly status: number;
  readonly message: string;
  readonly job?: Job;
}

interface Services {
  readonly app: GitHubApp;
  readonly queue: Queue;
  readonly logger: Logger;
}

const UNSIGNED = { status: 401, message: 'The signature does not match WEBHOOK_SECRET.' };
const TOO_LARGE = { status: 413, message: 'The body is larger than 25 MB.' };
const NO_QUEUE = { status: 503, message: 'The queue cannot be reached.' };

export function webhookServer(services: Services): Server {
  const server = createServer({ requestTimeout: REQUEST_MS }, (request, response) => {
    route(request, services).then(
      ({ status, message }) => {
        // Open connections would hold up a shutdown, and in a burst keep new ones waiting.
        response.writeHead(status, { 'content-type': 'application/json', connection: 'close' });
        response.end(`${JSON.stringify({ message })}\n`);
      },
      (error: unknown) => {
        services.logger.warn({ reason: messageOf(error) }, 'A request broke off.');
        response.destroy();
      },
    );
  });
  return server;
}

async function route(request: IncomingMessage, services: Services): Promise<Answer> {
  const [path] = (request.url ?? '').split('?');
  if (path === '/api/github/webhooks' && request.method === 'POST')
    return deliver(request, services);
  if (path === '/healthz' && ['GET', 'HEAD'].includes(request.method ?? '')) {
    return (await services.queue.isAvailable()) ? { status: 200, message: 'Ready.' } : NO_QUEUE;
  }
  return { status: 404, message: 'There are POST /api/github/webhooks and GET /healthz.' };
}

async function deliver(request: IncomingMessage, services: Services): Promise<Answer> {
  const start = performance.now();
  const event = headerOf(request, 'x-github-event');
  const delivery = headerOf(request, 'x-github-delivery');
  const answer = await accept(request, { event, delivery }, services);
  const { status, message, job } = answer;
  const durationMs = Math.round(performance.now() - start);
  services.logger[status < 400 ? 'info' : 'warn'](
    { delivery, event, repository: job?.repository, job: job && keyOf(job), status, durationMs },
    message,
  );
  return answer;
}

async function accept(
  request: IncomingMessage,
  { event, delivery }: { event: string; delivery: string },
  { app, queue }: Services,
): Promise<Answer> {
  if (Number(request.headers['content-length']) > BODY_BYTES) return TOO_LARGE;
  const signature = headerOf(request, 'x-hub-signature-256');
  if (signature === '') return UNSIGNED;
  const body = await bodyOf(request);
  if (!body) return TOO_LARGE;
  if (!(await app.hasSigned(body, signature))) return UNSIGNED;

  let job: Job | null;
  try {
    job = jobOf(event, delivery, body.toString());
  } catch (error) {
    const reason = error instanceof SyntaxError ? 'It is not JSON.' : messageOf(error);
    return { status: 400, message: `The payload cannot be used. ${reason}` };
  }
  if (!job) return { status: 200, message: 'Nothing to do.' };
  return queue.add(job).then(
    () => ({ status: 202, message: 'Queued.', job }),
    () => ({ ...NO_QUEUE, job }),
  );
}

function headerOf({ headers }: IncomingMessage, name: string): string {
  return shorten(String(headers[name] ?? ''), HEADER_LENGTH);
}

/** Null if it is too large. It is still read to its end, so that the sender gets our answer. */
async function bodyOf(request: IncomingMessage): Promise<Buffer | null> {
  const pieces: Buffer[] = [];
  let length = 0;
  for await (const piece of request as AsyncIterable<Buffer>) {
    length += piece.length;
    if (length <= BODY_BYTES) pieces.push(piece);
  }
  return length <= BODY_BYTES ? Buffer.concat(pieces) : null;
}
