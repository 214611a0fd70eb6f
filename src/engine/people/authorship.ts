import { unique, type Authorship, type Policy } from '../../model/index.js';
import { matchesAny } from '../../text/wildcard.js';
import type { Account, People } from '../options.js';

export type AuthorshipReader = (
  policy: Pick<Policy, 'agents' | 'countsCoAuthors'>,
  needs: { readonly authors: boolean; readonly approval: boolean },
) => Promise<Authorship>;

/** Asks each question at most once, and about approvals only for an agent or a rule that needs it. */
export function authorshipReader(people: People): AuthorshipReader {
  let authors: Promise<readonly Account[]> | undefined;
  let approvers: Promise<readonly Account[]> | undefined;
  return async (policy, needs) => {
    const patterns = policy.agents ?? [];
    // Accepting a bot's suggestion makes the bot a co-author, so a co-author counts only if
    // `policy.agents` lists it.
    const counts = (account: Account): boolean =>
      account.isCoAuthor
        ? policy.countsCoAuthors && isListed(account, patterns)
        : isAgent(account, patterns);
    const agents = needs.authors ? (await (authors ??= people.authors())).filter(counts) : [];
    if (agents.length === 0 && !needs.approval) return { agents: [], approved: false };
    const approved = (await (approvers ??= people.approvers())).some(
      (each) => !isAgent(each, patterns),
    );
    return { agents: unique(agents.map(({ name }) => name)), approved };
  };
}

/** @param patterns Those of `policy.agents`. */
export function isAgent(account: Account, patterns: readonly string[]): boolean {
  return account.bot || isListed(account, patterns);
}

function isListed({ name, aliases = [] }: Account, patterns: readonly string[]): boolean {
  return [name, ...aliases].some((each) => matchesAny(each, patterns));
}
