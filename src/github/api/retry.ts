import { setTimeout as sleep } from 'node:timers/promises';
import { statusOf, wasAnswered } from './errors.js';

export const RETRIES = 3;
/** For 5xx. The pauses add up to 45 seconds, since GitHub's bursts of them last about 30. */
export const OUTAGE_RETRIES = 7;

export function backoffSeconds(retry: number): number {
  return Math.min(0.5 * 2 ** retry, 15);
}

export function wait(seconds: number): Promise<void> {
  return sleep(seconds * 1000);
}

/**
 * Makes a write that must not happen twice. After a timeout or a 5xx nobody knows whether it
 * happened, so it is repeated only if `findResult` shows that it did not.
 */
export async function writeOnce<T>(
  write: () => Promise<T>,
  findResult: () => Promise<T | undefined>,
): Promise<T> {
  for (let retry = 0; ; retry++) {
    try {
      return await write();
    } catch (error) {
      if (statusOf(error) < 500) throw error;
      await wait(backoffSeconds(retry));
      const result = await findResult();
      if (result !== undefined) return result;
      if (retry >= (wasAnswered(error) ? OUTAGE_RETRIES : RETRIES)) throw error;
    }
  }
}
