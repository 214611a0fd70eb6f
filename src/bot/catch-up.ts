import type { Octokit } from '@octokit/rest';
import type { Logger } from 'pino';
import { statusOf } from '../github/index.js';
import { messageOf } from '../model/index.js';
import { mayNeedWork } from './events.js';

/** GitHub redelivers nothing older. */
const MAX_AGE_MS = 3 * 24 * 60 * 60 * 1000;
const MAX_DELIVERIES = 10_000;

/** Asks GitHub to redeliver failed webhooks, which it does not do by itself. Never rejects. */
export async function catchUp(client: Octokit, logger: Logger, stop: AbortSignal): Promise<void> {
  try {
    let redelivered = 0;
    for (const [delivery, id] of await missedDeliveries(client, stop)) {
      try {
        await client.rest.apps.redeliverWebhookDelivery({ delivery_id: id });
        redelivered++;
      } catch (error) {
        // Any other error would hit the remaining requests too, so stop.
        if (![400, 404, 422].includes(statusOf(error))) throw error;
        logger.warn({ delivery, reason: messageOf(error) }, 'GitHub would not redeliver.');
      }
      if (stop.aborted) return;
    }
    logger.info({ redelivered }, 'Caught up.');
  } catch (error) {
    const hint = [401, 404].includes(statusOf(error))
      ? ' Check APP_ID, the private key and GITHUB_API_URL.'
      : '';
    logger.error({ reason: messageOf(error) }, `Could not catch up on missed deliveries.${hint}`);
  }
}

/** `[delivery, id of a failed attempt]` for each delivery that never succeeded, oldest first. */
async function missedDeliveries(client: Octokit, stop: AbortSignal): Promise<[string, number][]> {
  const failed = new Map<string, number>();
  const arrived = new Set<string>();
  const since = Date.now() - MAX_AGE_MS;
  let seen = 0;
  const pages = client.paginate.iterator(client.rest.apps.listWebhookDeliveries, { per_page: 100 });
  for await (const { data } of pages) {
    if (stop.aborted) return [];
    const recent = data.filter(({ delivered_at: time }) => Date.parse(time) > since);
    for (const { id, guid, event, action, status_code: status } of recent) {
      if (status >= 200 && status < 300) arrived.add(guid);
      else if (mayNeedWork(event, action)) failed.set(guid, id);
    }
    seen += data.length;
    if (recent.length < data.length || seen >= MAX_DELIVERIES) break;
  }
  return [...failed].filter(([guid]) => !arrived.has(guid)).reverse();
}
