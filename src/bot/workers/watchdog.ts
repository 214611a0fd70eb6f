import { writeSync } from 'node:fs';
import { parentPort } from 'node:worker_threads';
import { MEGABYTE, OUT_OF_MEMORY, OUT_OF_TIME, type Setup } from './protocol.js';

const INTERVAL_MS = 100;
const STANDARD_ERROR = 2;

/**
 * Ends the process when a review passes a limit, or the server has died. It has a thread of its
 * own, since a regular expression can hold the main one for ever.
 */
export function watch({ seconds, megabytes, parent }: Setup): void {
  let deadline = Infinity;
  parentPort?.on('message', (isBusy: boolean) => {
    deadline = isBusy ? processorSeconds() + seconds : Infinity;
  });
  setInterval(() => {
    if (process.ppid !== parent) die();
    if (processorSeconds() > deadline) die(OUT_OF_TIME);
    // V8's own limit leaves out the bytes of files.
    if (process.memoryUsage.rss() > megabytes * MEGABYTE) die(OUT_OF_MEMORY);
  }, INTERVAL_MS);
}

function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function die(reason?: string): void {
  try {
    if (reason) writeSync(STANDARD_ERROR, reason);
  } finally {
    process.kill(process.pid, 'SIGKILL');
  }
}
