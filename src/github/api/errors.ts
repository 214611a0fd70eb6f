import { messageOf } from '../../model/index.js';
import { shorten } from '../../text/wording.js';

export type Permission =
  | 'contents: read'
  | 'pull-requests: read'
  | 'pull-requests: write'
  | 'checks: write'
  | 'actions: write';

/** What Octokit adds to the errors of its REST and GraphQL requests. */
interface RequestFailure {
  readonly status?: number;
  readonly response?: { readonly headers?: Record<string, string | undefined> };
  readonly headers?: Record<string, string | undefined>;
  readonly errors?: readonly { readonly type?: string; readonly message: string }[];
}

const QUOTED_LENGTH = 300;

/** A request that failed. The message gives the cause and, where there is one, the fix. */
export class GitHubError extends Error {
  /** The permission that the token seems to lack, if that is the cause. */
  readonly missing: Permission | null;

  /** @param attempt Completes "Could not …". */
  constructor(attempt: string, permission: Permission, cause: unknown) {
    const missing = isRefusal(cause) ? permission : null;
    const hint = missing ? ` Check that the token has the permission ${missing}.` : hintFor(cause);
    super(`Could not ${attempt}: ${causeOf(cause)}.${hint}`, { cause });
    this.missing = missing;
  }
}

/** Runs `work`, and wraps a failure in a `GitHubError` that says what was attempted. */
export async function attempting<T>(
  attempt: string,
  permission: Permission,
  work: () => Promise<T>,
): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof GitHubError ? error : new GitHubError(attempt, permission, error);
  }
}

/** The HTTP status: 500 for a request that got no answer, and 0 for an error of another kind. */
export function statusOf(error: unknown): number {
  return (error as RequestFailure).status ?? 0;
}

export function wasAnswered(error: unknown): boolean {
  return (error as RequestFailure).response !== undefined;
}

export function isRateLimit(error: unknown): boolean {
  return /rate limit/i.test(messageOf(error));
}

/** GitHub refuses to re-run a job while its workflow run is in progress. */
export function isAlreadyRunning(error: unknown): boolean {
  return /already running/i.test(messageOf(error));
}

export async function nullIfNotFound<T>(request: Promise<T>): Promise<T | null> {
  try {
    return await request;
  } catch (error) {
    if (statusOf(error) === 404) return null;
    throw error;
  }
}

/** Whether a permission is missing. A 403 has other causes too, and GitHub may say 404 instead. */
function isRefusal(error: unknown): boolean {
  if (isRateLimit(error) || isAlreadyRunning(error) || /locked/i.test(messageOf(error)))
    return false;
  const { errors = [] } = error as RequestFailure;
  return [403, 404].includes(statusOf(error)) || errors.some(({ type }) => type === 'FORBIDDEN');
}

/** Why a request failed, as part of a sentence. */
export function causeOf(error: unknown): string {
  const { status, response, errors } = error as RequestFailure;
  const message = errors?.[0]?.message ?? messageOf(error);
  const said = shorten(message.replace(/ - https:\S+$/, ''), QUOTED_LENGTH).replace(/\.$/, '');
  if (status === undefined) return said;
  return response ? `GitHub answered ${status} (${said})` : `GitHub was not reached (${said})`;
}

function hintFor(error: unknown): string {
  if (statusOf(error) === 401) return ' Check that the token is valid and has not expired.';
  const { response, headers = response?.headers } = error as RequestFailure;
  const reset = Number(headers?.['x-ratelimit-reset']);
  if (headers?.['x-ratelimit-remaining'] === '0' && reset > 0) {
    return ` Run the check again after ${new Date(reset * 1000).toUTCString()}.`;
  }
  return statusOf(error) >= 500 || isRateLimit(error) ? ' Run the check again later.' : '';
}
