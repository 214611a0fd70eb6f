import { fork, type ChildProcess } from 'node:child_process';
import { on } from 'node:events';
import { realpathSync } from 'node:fs';
import { constants, getPriority, setPriority } from 'node:os';
import { dirname, join } from 'node:path';
import type { Log, TokenSource } from '../../github/index.js';
import { count } from '../../text/wording.js';
import { SECRETS } from '../settings.js';
import { MEGABYTE, OUT_OF_MEMORY, OUT_OF_TIME } from './protocol.js';
import type { Limits } from '../settings.js';
import type { Assignment, FromWorker, Result, Setup, ToWorker } from './protocol.js';

/** With all its waiting, a review may take this many times its limit of processor time. */
const WALL_CLOCK_FACTOR = 10;
const STDERR_LENGTH = 20_000;

/** A process, not a thread, because a thread that runs out of memory can take the server along. */
export class WorkerProcess {
  readonly #child: ChildProcess;
  /** Aborted when the process ends, with a reason that the check run can show. */
  readonly #end = new AbortController();
  #stderr = '';

  constructor(private readonly limits: Limits) {
    const setup: Setup = { ...limits, parent: process.pid };
    const env = Object.entries(process.env).filter(([name]) => !SECRETS.includes(name));
    const launcher = join(dirname(realpathSync(process.argv[1] ?? '')), 'worker.js');
    this.#child = fork(launcher, [JSON.stringify(setup)], {
      env: Object.fromEntries(env),
      // The heap gets half of the memory limit. The other half is for Node itself and the bytes of
      // files.
      execArgv: [`--max-old-space-size=${Math.floor(limits.megabytes / 2)}`],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    // On a busy machine, answering GitHub in time comes before reviewing.
    const priority = Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL);
    if (this.#child.pid !== undefined) setPriority(this.#child.pid, priority);
    this.#child.stderr?.on('data', (text) => {
      this.#stderr = (this.#stderr + String(text)).slice(-STDERR_LENGTH);
    });
    this.#child.on('error', ({ code = 'an error' }: NodeJS.ErrnoException) => {
      this.stop(this.#reasonFor(code));
    });
    this.#child.on('close', (code, signal) => {
      this.stop(this.#reasonFor(signal ?? `exit code ${code ?? 0}`));
    });
  }

  get hasEnded(): boolean {
    return this.#end.signal.aborted;
  }

  async evaluate(assignment: Assignment, tokens: TokenSource, log: Log): Promise<Result> {
    const seconds = this.limits.seconds * WALL_CLOCK_FACTOR;
    const timer = setTimeout(() => {
      this.stop(`The review was not done after ${seconds} seconds. Run the check again later.`);
    }, seconds * 1000);
    try {
      return await this.#awaitResult(assignment, tokens, log);
    } catch (error) {
      if (!this.hasEnded) throw error;
      if (this.#stderr !== '') log.warn(`A worker's standard error: ${this.#stderr}`);
      return { type: 'failed', reason: String(this.#end.signal.reason) };
    } finally {
      clearTimeout(timer);
    }
  }

  stop(reason?: string): void {
    this.#end.abort(reason);
    this.#child.kill('SIGKILL');
  }

  async #awaitResult(assignment: Assignment, tokens: TokenSource, log: Log): Promise<Result> {
    this.#send({ type: 'assignment', assignment, token: await tokens() });
    const messages = on(this.#child, 'message', { signal: this.#end.signal });
    for await (const [message] of messages as AsyncIterable<[FromWorker]>) {
      if (message.type === 'log') {
        log[message.level](message.message);
      } else if (message.type === 'token-refused') {
        this.#send({ type: 'token', token: await tokens(message.token) });
      } else {
        // Replace a worker that still holds much memory, or the next review could hit the limit.
        if (message.bytes > (this.limits.megabytes / 2) * MEGABYTE) this.stop();
        return message;
      }
    }
    throw new Error('a worker gave no result');
  }

  #send(message: ToWorker): void {
    this.#child.send(message);
  }

  #reasonFor(cause: string): string {
    const { seconds, megabytes } = this.limits;
    if (this.#stderr.includes(OUT_OF_TIME)) {
      return `The review passed its time limit of ${count(seconds, 'second')}. Look for a slow pattern in the configuration, or ask whoever runs the App to raise REVIEW_SECONDS.`;
    }
    if (this.#stderr.includes(OUT_OF_MEMORY)) {
      return `The review passed its memory limit of ${megabytes} MB. Split or ignore the largest task files, or ask whoever runs the App to raise REVIEW_MEMORY_MB.`;
    }
    return `The process that did the review ended (${cause}). Run the check again.`;
  }
}
