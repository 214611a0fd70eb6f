import type { Repository } from '../api/client.js';
import { attempting } from '../api/errors.js';

interface Runs {
  readonly appId: number;
  readonly name: string;
  readonly head: string;
  readonly pullRequest: number | null;
}

const OUTPUT = {
  title: 'interrupted',
  summary: 'This review was cut off before it had a result. A newer check run takes its place.',
};

/** Ends an App's unfinished check runs. The caller must know that nobody is working on them. */
export function cancelAbandoned({ client, at }: Repository, runs: Runs): Promise<void> {
  const query = {
    ...at,
    ref: runs.head,
    app_id: runs.appId,
    check_name: runs.name,
    status: 'in_progress',
    filter: 'all',
    per_page: 100,
  } as const;
  return attempting('end an interrupted check run', 'checks: write', async () => {
    for (const run of await client.paginate(client.rest.checks.listForRef, query)) {
      // Another pull request may have the same commit, and be under review now.
      if (!run.external_id?.startsWith(`${runs.pullRequest ?? ''}:`)) continue;
      const ending = { status: 'completed', conclusion: 'cancelled', output: OUTPUT } as const;
      await client.rest.checks.update({ ...at, check_run_id: run.id, ...ending });
    }
  });
}
