import { setTimeout as sleep } from 'node:timers/promises';
import { DelayedError, Queue as Producer, Worker, type Job as Stored } from 'bullmq';
import { Redis } from 'ioredis';
import type { Logger } from 'pino';
import { messageOf } from '../../model/index.js';
import { keyOf, parseJob, type Job } from '../job.js';
import { ATTEMPTS, retryDelayMs, type Handler, type Queue } from './queue.js';
import { Slots } from './slots.js';

const NAME = 'tasklint';
/** GitHub waits ten seconds for our answer. */
const COMMAND_MS = 5000;
const RECONNECT_MS = 500;
/** An instance renews the lock of each job it runs. When one lapses, the job is run again. */
const TAKEOVER = { lockDuration: 10_000, stalledInterval: 2000, maxStalledCount: ATTEMPTS };
/** How long a job stands aside if its repository's slots stay taken. */
const ASIDE_MS = 5000;

/** A queue that instances share, and that outlives them. */
export class RedisQueue implements Queue {
  readonly #redis: Redis;
  readonly #producer: Producer;
  readonly #worker: Worker;
  readonly #slots: Slots;
  /** The jobs that stand aside, by repository and id. */
  readonly #aside = new Map<string, Map<string | undefined, Stored>>();

  constructor(
    url: string,
    concurrency: number,
    private readonly handler: Handler,
    private readonly logger: Logger,
  ) {
    const retryStrategy = (): number => RECONNECT_MS;
    // Adding must fail at once while Redis is away. Taking waits for it to come back.
    this.#redis = new Redis(url, {
      retryStrategy,
      enableOfflineQueue: false,
      commandTimeout: COMMAND_MS,
    });
    this.#producer = new Producer(NAME, { connection: this.#redis, skipVersionCheck: true });
    this.#slots = new Slots(concurrency);
    this.#worker = new Worker(NAME, (stored, token) => this.#process(stored, token), {
      ...TAKEOVER,
      connection: { url, retryStrategy },
      concurrency,
      autorun: false,
      runRetryDelay: RECONNECT_MS,
      settings: { backoffStrategy: retryDelayMs },
    });
    this.#reportFaults();
  }

  start(onAvailable: () => void): void {
    this.#redis.on('ready', onAvailable);
    if (this.#isConnected) onAvailable();
    this.#worker.run().catch((error: unknown) => this.#worker.emit('error', error as Error));
  }

  async add(job: Job): Promise<void> {
    if (!this.#isConnected) throw new Error('Redis cannot be reached.');
    await this.#producer.add(job.subject.kind, job, {
      deduplication: { id: keyOf(job), keepLastIfActive: true, reschedule: true },
      attempts: ATTEMPTS,
      backoff: { type: 'custom' },
      removeOnComplete: true,
      removeOnFail: true,
    });
  }

  isAvailable(): Promise<boolean> {
    return this.#redis.ping().then(Boolean, () => false);
  }

  /** Finishes the running jobs. The waiting ones stay in Redis. */
  async close(): Promise<void> {
    const closed = this.#worker.close(!this.#isConnected);
    await this.#slots.vacated();
    // BullMQ would wait for ever to record their ends. If it cannot, they only run once more.
    await Promise.race([closed, sleep(COMMAND_MS)]);
    this.#redis.disconnect();
  }

  get #isConnected(): boolean {
    return this.#redis.status === 'ready';
  }

  async #process(stored: Stored, token?: string): Promise<void> {
    const job = this.#read(stored);
    const { repository } = job;
    try {
      if (!this.#slots.admit(repository)) {
        await stored.moveToDelayed(Date.now() + ASIDE_MS, token);
        const line = this.#aside.get(repository) ?? new Map<string | undefined, Stored>();
        this.#aside.set(repository, line.set(stored.id, stored));
        throw new DelayedError();
      }
      // Not through `stored`, whose connection would hold up the review while Redis is away.
      const save = async (changed: Job): Promise<void> => {
        await (await this.#producer.getJob(stored.id ?? ''))?.updateData(changed);
      };
      const attempt = { job, survivesCrash: true, save, add: this.add.bind(this) };
      await this.#slots.hold(repository, this.handler(attempt));
    } finally {
      if (this.#slots.admit(repository)) await this.#recall(repository);
    }
  }

  /** During an upgrade, a later attempt may fall to an instance that can read the job. */
  #read(stored: Stored): Job {
    try {
      return parseJob(stored.data);
    } catch (error) {
      this.logger.error({ reason: messageOf(error) }, 'A job is not one that this release reads.');
      throw error;
    }
  }

  /** Brings back the first job that still stands aside. Another instance may have taken some. */
  async #recall(repository: string): Promise<void> {
    const line = this.#aside.get(repository);
    for (const [id, stored] of line ?? []) {
      line?.delete(id);
      if (line?.size === 0) this.#aside.delete(repository);
      const wasAside = await stored.promote().then(
        () => true,
        () => false,
      );
      if (wasAside) return;
    }
  }

  /** Every connection repeats its error at each try, so an outage is logged once. */
  #reportFaults(): void {
    let isKnownDown = false;
    const report = (error: Error): void => {
      if (!isKnownDown) this.logger.error({ reason: error.message }, 'Redis failed.');
      isKnownDown = !this.#isConnected;
    };
    this.#redis.on('ready', () => {
      isKnownDown = false;
      this.logger.info('Redis is connected.');
    });
    this.#producer.on('error', report);
    this.#worker.on('error', report);
  }
}
