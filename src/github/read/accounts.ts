import type { RestEndpointMethodTypes } from '@octokit/rest';
import type { Account } from '../../engine/index.js';

export type Commit = RestEndpointMethodTypes['repos']['listCommits']['response']['data'][number];

export function accountOf({ login, type }: { login: string; type?: string }): Account {
  return { name: login, bot: type === 'Bot' || login.endsWith('[bot]') };
}

/** Co-authors are left out: accepting a bot's suggestion makes the bot one. */
export function authorOf({ author, commit }: Commit): Account {
  return accountOf({ login: author?.login ?? commit.author?.name ?? '', type: author?.type });
}
