import type { Account } from '../../engine/index.js';
import type { Repository } from '../api/client.js';
import { authorsOfCommit, type Commit } from './accounts.js';

/** How a commit relates to a base branch. */
export interface Comparison {
  readonly mergeBase: string;
  /** The commit that the base branch is at. */
  readonly tip: string;
  /** How many commits the base branch lacks. */
  readonly commitCount: number;
  /** The ids of those commits, or only of the first 100. */
  readonly commits: readonly string[];
  /** The authors of each of `commits`. */
  readonly commitAuthors: readonly (readonly Account[])[];
}

/**
 * Each request gives 100 commits. More requests would spend too much of the token's hourly budget.
 */
const MOST_REQUESTS = 100;

/**
 * Finds the merge base from the parents of commits, which needs no diff. As git does, it follows
 * both histories, newest commit first, until it is past the oldest commit that only the head has.
 */
export async function compareByHistory(
  repository: Repository,
  base: string,
  head: string,
): Promise<Comparison> {
  const history = new History(repository);
  const [tip] = await Promise.all([history.load(base), history.load(head)]);
  for (let requests = 2; ; requests++) {
    const [inBase, inHead] = [history.ancestry(tip), history.ancestry(head)];
    const onlyInHead = [...inHead].filter((id) => !inBase.has(id));
    const own = history.commits(onlyInHead);
    const next = history.nextToLoad(own);
    // A vendored project's commits can be years old. Once all are fetched, the merge base is known.
    const isGoodEnough = requests === MOST_REQUESTS && own.length === onlyInHead.length;
    if (next === undefined || isGoodEnough) {
      const mergeBase = history.newestOf([...inHead].filter((id) => inBase.has(id)));
      if (mergeBase === undefined) throw new NoCommonAncestor();
      return {
        mergeBase,
        tip,
        commitCount: own.length,
        commits: own.map(({ sha }) => sha),
        commitAuthors: own.map(authorsOfCommit),
      };
    }
    if (requests === MOST_REQUESTS) {
      throw new Error(
        'GitHub would not compare the commits, and they are too far apart to search. Bring the branch up to date',
      );
    }
    await history.load(next);
  }
}

/** Looks like the 404 that GitHub's comparison gives for unrelated histories. */
class NoCommonAncestor extends Error {
  readonly status = 404;
  readonly response = {};

  constructor() {
    super('No common ancestor');
  }
}

/** The part of the commit graph that has been fetched. */
class History {
  readonly #commits = new Map<string, Commit>();

  constructor(private readonly repository: Repository) {}

  /** Fetches a branch's or a commit's newest ancestors. Returns the id of the commit itself. */
  async load(start: string): Promise<string> {
    const { client, at } = this.repository;
    const { data } = await client.rest.repos.listCommits({ ...at, sha: start, per_page: 100 });
    for (const commit of data) this.#commits.set(commit.sha, commit);
    return data[0]?.sha ?? start;
  }

  commits(ids: readonly string[]): Commit[] {
    return ids.flatMap((id) => this.#commits.get(id) ?? []);
  }

  /** A commit and its known ancestors, including the parents that have not been fetched. */
  ancestry(start: string): Set<string> {
    const found = new Set([start]);
    for (const id of found) for (const parent of this.#parentsOf(id)) found.add(parent);
    return found;
  }

  /**
   * The next commit to fetch: an unfetched parent that may lead to more commits that only the head
   * has, or show that one of `own` is in the base after all. Commits older than all of `own` are
   * skipped, as they cannot descend from any.
   */
  nextToLoad(own: readonly Commit[]): string | undefined {
    const [oldest] = own.map(({ sha }) => this.#dateOf(sha)).sort();
    if (oldest === undefined) return undefined;
    return this.#newestFirst([...this.#commits.keys()])
      .filter((id) => this.#dateOf(id) >= oldest)
      .flatMap((id) => this.#parentsOf(id))
      .find((id) => !this.#commits.has(id));
  }

  /** The newest of these commits that is not a parent of another of them. */
  newestOf(ids: readonly string[]): string | undefined {
    const parents = new Set(ids.flatMap((id) => this.#parentsOf(id)));
    return this.#newestFirst(ids.filter((id) => !parents.has(id)))[0];
  }

  #parentsOf(id: string): string[] {
    return this.#commits.get(id)?.parents.map(({ sha }) => sha) ?? [];
  }

  #newestFirst(ids: readonly string[]): string[] {
    return ids.toSorted((a, b) => this.#dateOf(b).localeCompare(this.#dateOf(a)));
  }

  /** In UTC and ISO 8601, so it sorts as text. */
  #dateOf(id: string): string {
    return this.#commits.get(id)?.commit.committer?.date ?? '';
  }
}
