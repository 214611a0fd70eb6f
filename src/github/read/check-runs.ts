import type { RestEndpointMethodTypes } from '@octokit/rest';
import type { Repository } from '../api/client.js';

type Listing = RestEndpointMethodTypes['checks']['listForRef'];

/** Every check run of this name on a commit, not only the newest. */
export function checkRunsNamed(
  { client, at }: Repository,
  name: string,
  commit: string,
  filters?: Pick<Listing['parameters'], 'app_id' | 'status'>,
): Promise<Listing['response']['data']['check_runs']> {
  const query = { ...at, ...filters, ref: commit, check_name: name, per_page: 100 };
  return client.paginate(client.rest.checks.listForRef, { ...query, filter: 'all' });
}
