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
const STALL_DETECTION = { lockDuration: 10_000, stalledInterval: 2000, maxStalledCount: ATTEMPTS };
/** How long a job is deferred when its repository has no free slot. */
const DEFERRAL_MS = 5000;

/** A queue that instances share, and that outlives them. */
export class RedisQueue implements Queue {
  readonly #redis: Redis;
  readonly #producer: Producer;
  readonly #worker: Worker;
  readonly #slots: Slots;
  /** The jobs that wait for a slot, by repository and id. */
  readonly #deferred = new Map<string, Map<string | undefined, Stored>>();
  /** The calls of `#replaceIfSuperseded` that are still under way. */
  #followUps: Promise<void> = Promise.resolve();

  constructor(
    url: string,
    concurrency: number,
    private readonly handler: Handler,
    private readonly logger: Logger,
  ) {
    const retryStrategy = (): number => RECONNECT_MS;
    // While Redis is down, adding a job must fail at once. The worker's connection waits instead.
    this.#redis = new Redis(url, {
      retryStrategy,
      enableOfflineQueue: false,
      commandTimeout: COMMAND_MS,
    });
    this.#producer = new Producer(NAME, { connection: this.#redis, skipVersionCheck: true });
    this.#slots = new Slots(concurrency);
    this.#worker = new Worker(NAME, (stored, token) => this.#process(stored, token), {
      ...STALL_DETECTION,
      connection: { url, retryStrategy },
      concurrency,
      autorun: false,
      runRetryDelay: RECONNECT_MS,
      settings: { backoffStrategy: retryDelayMs },
    });
    this.#worker.on('failed', (stored) => {
      this.#followUps = this.#followUps
        .then(() => this.#replaceIfSuperseded(stored?.id))
        .catch((error: unknown) => {
          this.logger.warn({ reason: messageOf(error) }, 'A failed job keeps its pause.');
        });
    });
    this.#logOutages();
  }

  start(onAvailable: () => void): void {
    this.#redis.on('ready', onAvailable);
    if (this.#isConnected) onAvailable();
    this.#worker.run().catch((error: unknown) => this.#worker.emit('error', error as Error));
  }

  add(job: Job): Promise<void> {
    return this.#store(job, { reschedule: true });
  }

  isAvailable(): Promise<boolean> {
    return this.#redis.ping().then(Boolean, () => false);
  }

  /** Finishes the running jobs. The waiting ones stay in Redis. */
  async close(): Promise<void> {
    const closed = this.#worker.close(!this.#isConnected);
    await this.#slots.idle();
    // If Redis is down, BullMQ waits for ever to record results. Unrecorded jobs just run again.
    await Promise.race([closed.then(() => this.#followUps), sleep(COMMAND_MS)]);
    this.#redis.disconnect();
  }

  get #isConnected(): boolean {
    return this.#redis.status === 'ready';
  }

  /** @param ifPaused What happens to a job with the same key that is waiting out a pause. */
  async #store(job: Job, ifPaused: { reschedule: true } | { replace: true }): Promise<void> {
    if (!this.#isConnected) throw new Error('Redis cannot be reached.');
    await this.#producer.add(job.subject.kind, job, {
      deduplication: { id: keyOf(job), keepLastIfActive: true, ...ifPaused },
      attempts: ATTEMPTS,
      backoff: { type: 'custom' },
      removeOnComplete: true,
      removeOnFail: true,
    });
  }

  /**
   * BullMQ holds back a job that was added during an attempt until the older job has no attempts
   * left, pauses included. This puts the newer job in the failed one's place at once.
   */
  async #replaceIfSuperseded(id = ''): Promise<void> {
    const failed = await this.#producer.getJob(id);
    if (!failed?.deduplicationId) return;
    // BullMQ has no method that reads the held job.
    const held = await this.#redis.hget(
      this.#producer.toKey(`dn:${failed.deduplicationId}`),
      'data',
    );
    if (held === null) return;
    const { begunOn } = parseJob(failed.data);
    await this.#store({ ...parseJob(JSON.parse(held)), begunOn }, { replace: true });
  }

  async #process(stored: Stored, token?: string): Promise<void> {
    const job = this.#read(stored);
    const { repository } = job;
    try {
      if (!this.#slots.hasRoomFor(repository)) {
        await stored.moveToDelayed(Date.now() + DEFERRAL_MS, token);
        const jobs = this.#deferred.get(repository) ?? new Map<string | undefined, Stored>();
        this.#deferred.set(repository, jobs.set(stored.id, stored));
        throw new DelayedError();
      }
      // The job is saved through the producer. The connection of `stored` would hold up the review
      // while Redis is down.
      const save = async (changed: Job): Promise<void> => {
        await (await this.#producer.getJob(stored.id ?? ''))?.updateData(changed);
      };
      const attempt = { job, survivesCrash: true, save, add: this.add.bind(this) };
      await this.#slots.hold(repository, this.handler(attempt));
    } finally {
      if (this.#slots.hasRoomFor(repository)) await this.#resumeDeferred(repository);
    }
  }

  /** Throws to have the job retried: during an upgrade, a newer instance may understand it. */
  #read(stored: Stored): Job {
    try {
      return parseJob(stored.data);
    } catch (error) {
      this.logger.error({ reason: messageOf(error) }, 'A job is not one that this release reads.');
      throw error;
    }
  }

  /** Resumes the first job that is still deferred. Another instance may have taken some. */
  async #resumeDeferred(repository: string): Promise<void> {
    const jobs = this.#deferred.get(repository);
    for (const [id, stored] of jobs ?? []) {
      jobs?.delete(id);
      if (jobs?.size === 0) this.#deferred.delete(repository);
      const wasDeferred = await stored.promote().then(
        () => true,
        () => false,
      );
      if (wasDeferred) return;
    }
  }

  /** Every connection repeats its error at each try, so an outage is logged once. */
  #logOutages(): void {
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
