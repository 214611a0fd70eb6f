import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pino } from 'pino';
import { messageOf, UsageError } from '../model/index.js';
import { catchUp } from './catch-up.js';
import { GitHubApp } from './github-app.js';
import { webhookServer } from './http.js';
import { MemoryQueue } from './queue/memory.js';
import type { Queue } from './queue/queue.js';
import { readSettings, type Settings } from './settings.js';
import { jobHandler } from './work.js';
import { WorkerPool } from './workers/pool.js';

const SIGNALS = ['SIGTERM', 'SIGINT'];

/** Runs the GitHub App until it is told to stop, and then finishes what it has accepted. */
export async function serve(version: string): Promise<void> {
  const settings = readSettings(process.env);
  const { redisUrl, workers } = settings;
  const options = {
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level: string) => ({ level }) },
  };
  const logger = pino(options, pino.destination({ sync: true }));
  const app = new GitHubApp(settings, logger);
  const pool = new WorkerPool(settings.limits);
  const handler = jobHandler({ settings, app, pool, logger });
  const queue: Queue = redisUrl
    ? new (await import('./queue/redis.js')).RedisQueue(redisUrl, workers, handler, logger)
    : new MemoryQueue(workers, handler);

  const server = webhookServer({ app, queue, logger });
  const stop = stopSignal();
  try {
    const port = await listen(server, settings);
    const kind = redisUrl ? 'redis' : 'in-process';
    logger.info({ version, host: settings.host, port, queue: kind }, 'Listening.');
    queue.start(() => void catchUp(app.client, logger, stop));

    if (!stop.aborted) await once(stop, 'abort');
    logger.info('Stopping.');
    await once(server.close(), 'close');
  } finally {
    await queue.close();
    pool.close();
  }
  logger.info('Stopped.');
  // An unreachable Redis, or a catch-up that waits out a rate limit, would keep the process alive.
  process.exit();
}

async function listen(server: Server, { host, port }: Settings): Promise<number> {
  try {
    await once(server.listen(port, host), 'listening');
    return (server.address() as AddressInfo).port;
  } catch (error) {
    throw new UsageError(`Cannot listen at HOST and PORT: ${messageOf(error)}.`);
  }
}

/** Only the first signal is caught, so a second one ends the process at once. */
function stopSignal(): AbortSignal {
  const controller = new AbortController();
  const stop = (): void => {
    for (const signal of SIGNALS) process.off(signal, stop);
    controller.abort();
  };
  for (const signal of SIGNALS) process.on(signal, stop);
  return controller.signal;
}
