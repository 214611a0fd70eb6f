import type { Repository } from '../api/client.js';
import { attempting } from '../api/errors.js';
import { checkRunsNamed } from '../read/check-runs.js';
import { originOf } from './external-id.js';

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
export function cancelAbandoned(repository: Repository, runs: Runs): Promise<void> {
  const { client, at } = repository;
  const unfinished = { app_id: runs.appId, status: 'in_progress' } as const;
  return attempting('end an interrupted check run', 'checks: write', async () => {
    for (const run of await checkRunsNamed(repository, runs.name, runs.head, unfinished)) {
      // Another pull request may have the same commit, and be under review now.
      if (originOf(run.external_id)?.pullRequest !== runs.pullRequest) continue;
      const ending = { status: 'completed', conclusion: 'cancelled', output: OUTPUT } as const;
      await client.rest.checks.update({ ...at, check_run_id: run.id, ...ending });
    }
  });
}
