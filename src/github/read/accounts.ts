import type { RestEndpointMethodTypes } from '@octokit/rest';
import { coAuthorsIn, type Account } from '../../engine/index.js';

export type Commit = RestEndpointMethodTypes['repos']['listCommits']['response']['data'][number];

export function accountOf({ login, type }: { login: string; type?: string }): Account {
  return { name: login, bot: type === 'Bot' || login.endsWith('[bot]') };
}

/** A commit's author, and then its co-authors. */
export function authorsOfCommit({ author, commit }: Commit): Account[] {
  const login = author?.login ?? commit.author?.name ?? '';
  return [accountOf({ login, type: author?.type }), ...coAuthorsIn(commit.message)];
}
