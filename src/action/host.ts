import { UsageError } from '../model/index.js';

/** Gitea and Forgejo run Actions, but have neither check runs nor GraphQL. */
export function refuseOtherHosts(apiUrl: string): void {
  const { GITEA_ACTIONS, FORGEJO_ACTIONS } = process.env;
  if (GITEA_ACTIONS || FORGEJO_ACTIONS || /\/api\/v1\/*$/.test(apiUrl)) {
    throw new UsageError(
      'This Action needs GitHub, and does not run on Gitea or Forgejo: check out the repository and run the command "tasklint diff" instead.',
    );
  }
}
