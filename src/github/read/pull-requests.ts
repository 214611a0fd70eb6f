import type { Repository } from '../api/client.js';
import { attempting } from '../api/errors.js';

/** Each open pull request with its newest commit. With `base`, only those into that branch. */
export function openPullRequests(
  { client, at }: Repository,
  base?: string,
): Promise<{ number: number; head: string }[]> {
  const query = { ...at, base, state: 'open', per_page: 100 } as const;
  return attempting('list the pull requests', 'pull-requests: read', () =>
    client.paginate(client.rest.pulls.list, query, ({ data }) =>
      data.map(({ number, head }) => ({ number, head: head.sha })),
    ),
  );
}
