import { isMainThread, Worker } from 'node:worker_threads';
import type { Setup } from './protocol.js';
import { watch } from './watchdog.js';

/** The entry of a worker process, and of the thread in it that enforces the limits. */
export async function run(launcher: string, argument: string): Promise<void> {
  if (!isMainThread) {
    watch(JSON.parse(argument) as Setup);
    return;
  }
  // Ctrl-C and service managers signal the workers too, but the queue still needs them.
  for (const signal of ['SIGTERM', 'SIGINT']) process.on(signal, () => undefined);
  const watchdog = new Worker(launcher, { argv: [argument] });
  (await import('./assignments.js')).takeAssignments((isBusy) => {
    watchdog.postMessage(isBusy);
  });
}
