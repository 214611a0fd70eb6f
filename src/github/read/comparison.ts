import type { RestEndpointMethodTypes } from '@octokit/rest';
import type { Account } from '../../engine/index.js';
import type { Repository } from '../api/client.js';

export type Comparison =
  RestEndpointMethodTypes['repos']['compareCommitsWithBasehead']['response']['data'];

/** The lines of each file that a diff shows in the head, as first and last line of each hunk. */
export type Hunks = ReadonlyMap<string, readonly (readonly [number, number])[]>;

/** `base` is a commit or a branch. Pages hold 100 commits each; only the first holds files. */
export async function compare(
  { client, at }: Repository,
  base: string,
  head: string,
  page = 1,
): Promise<Comparison> {
  const query = { ...at, basehead: `${base}...${head}`, per_page: 100, page };
  return (await client.rest.repos.compareCommitsWithBasehead(query)).data;
}

export function hunksOf({ files = [] }: Comparison): Hunks {
  return new Map(
    files.map(({ filename, patch = '' }) => [
      filename,
      [...patch.matchAll(/(?:^|\n)@@ -\S+ \+(\d+)(?:,(\d+))? @@/g)].map(
        ([, start, length = 1]) => [Number(start), Number(start) + Number(length) - 1] as const,
      ),
    ]),
  );
}

/** Co-authors are left out: accepting a bot's suggestion makes the bot one. */
export function commitAuthorsOf({ commits }: Comparison): Account[] {
  return commits.map(({ author, commit }) =>
    accountOf({ login: author?.login ?? commit.author?.name ?? '', type: author?.type }),
  );
}

export function accountOf({ login, type }: { login: string; type?: string }): Account {
  return { name: login, bot: type === 'Bot' || login.endsWith('[bot]') };
}
