import { messageOf, unique } from '../../model/index.js';
import { listOf } from '../../text/wording.js';
import { GitHubError } from '../api/errors.js';
import type { Log } from '../api/log.js';

/** Missing permissions are normal for a fork, so they share one log line and no warning. */
export function reportFailures(failures: readonly unknown[], log: Log): void {
  const missing = failures.flatMap((failure) => {
    if (failure instanceof GitHubError && failure.missing) return [failure.missing];
    log.warn(messageOf(failure));
    return [];
  });
  if (missing.length === 0) return;
  log.info(
    `Not everything was posted, as the token lacks ${listOf(unique(missing).sort(), 'and')}. That is normal for a fork or Dependabot, and the verdict is the same.`,
  );
}
