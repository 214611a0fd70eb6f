// Real processes on loopback, for the App's tests and its benchmark.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from './root.js';

export const HAS_REDIS = spawnSync('redis-server', ['--version']).status === 0;

/** Gives the first value of a function that is not falsy. */
export async function until(condition, seconds = 90) {
  const deadline = Date.now() + seconds * 1000;
  for (;;) {
    const value = await condition();
    if (value) return value;
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${condition}`);
    await sleep(20);
  }
}

/** A port on which nothing listens. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** `{ pid, parent, megabytes }` for each process that has not ended. */
export function processes() {
  const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss=,stat='], { encoding: 'utf8' });
  return [...table.matchAll(/(\d+) +(\d+) +(\d+) +[^Z\s]/g)].map(([, pid, parent, rss]) => ({
    pid: Number(pid),
    parent: Number(parent),
    megabytes: rss / 1024,
  }));
}

class Server {
  lines = [];
  stderr = '';
  hasEnded = false;

  constructor(program, args, env) {
    this.process = spawn(program, args, { env: { PATH: process.env.PATH, ...env } });
    createInterface(this.process.stdout).on('line', (line) => this.lines.push(line));
    this.process.stderr.on('data', (text) => (this.stderr += text));
    /** The exit code, or the signal. */
    this.ended = once(this.process, 'close').then(([code, signal]) => {
      this.hasEnded = true;
      return code ?? signal;
    });
  }

  async lineWith(text) {
    const find = () => this.lines.find((line) => line.includes(text));
    await until(() => find() ?? this.hasEnded);
    if (find()) return find();
    throw new Error(`Ended without "${text}":\n${this.lines.join('\n')}\n${this.stderr}`);
  }

  stop(signal = 'SIGTERM') {
    this.process.kill(signal);
    return this.ended;
  }
}

/** The built `tasklint serve`. */
export class Instance extends Server {
  constructor(settings, node = process.execPath, cli = join(ROOT, 'dist/cli.js')) {
    super(node, [cli, 'serve'], { PORT: '0', ...settings });
  }

  async listening() {
    this.origin = `http://127.0.0.1:${JSON.parse(await this.lineWith('Listening.')).port}`;
    this.url = `${this.origin}/api/github/webhooks`;
    return this;
  }

  /** The records of the log with this message. */
  logged(message) {
    return this.lines.map((line) => JSON.parse(line)).filter(({ msg }) => msg === message);
  }

  async health() {
    return (await fetch(`${this.origin}/healthz`)).status;
  }

  get workers() {
    return processes().filter(({ parent }) => parent === this.process.pid);
  }
}

/** A Redis that keeps its data from one start to the next, until it is removed. */
export class RedisServer {
  #folder = mkdtempSync(join(tmpdir(), 'redis-'));
  #server;

  get url() {
    return `redis://127.0.0.1:${this.port}`;
  }

  async start() {
    this.port ??= await freePort();
    const place = ['--bind', '127.0.0.1', '--port', this.port, '--dir', this.#folder];
    this.#server = new Server('redis-server', [...place, '--appendonly', 'yes', '--save', '']);
    await this.#server.lineWith('Ready to accept connections');
    return this;
  }

  /** Works on the App's queue, as another instance would. */
  async withQueue(work) {
    const { Queue } = await import('bullmq');
    const queue = new Queue('tasklint', { connection: { url: this.url } });
    try {
      return await work(queue);
    } finally {
      await queue.close();
    }
  }

  isIdle() {
    const count = (queue) => queue.getJobCountByTypes('waiting', 'active', 'delayed');
    return this.withQueue(async (queue) => (await count(queue)) === 0);
  }

  stop() {
    return this.#server.stop();
  }

  async remove() {
    await this.#server.stop('SIGKILL');
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
