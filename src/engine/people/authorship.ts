import { unique, type Authorship, type Policy } from '../../model/index.js';
import { matchesAny } from '../../text/wildcard.js';
import type { Account, People } from '../options.js';

export type AuthorshipReader = (
  policy: Policy,
  needs: { readonly authors: boolean; readonly approval: boolean },
) => Promise<Authorship>;

/** Asks each question at most once, and about approvals only for an agent or a rule that needs it. */
export function authorshipReader(people: People): AuthorshipReader {
  let authors: Promise<readonly Account[]> | undefined;
  let approvers: Promise<readonly Account[]> | undefined;
  return async ({ agents: patterns, countsCoAuthors }, needs) => {
    const isListed = ({ name, aliases = [] }: Account): boolean =>
      [name, ...aliases].some((each) => matchesAny(each, patterns ?? []));
    // Accepting a bot's suggestion makes the bot a co-author, so being one is not enough.
    const isAgent = (account: Account): boolean =>
      account.isCoAuthor ? countsCoAuthors && isListed(account) : account.bot || isListed(account);
    const agents = needs.authors ? (await (authors ??= people.authors())).filter(isAgent) : [];
    if (agents.length === 0 && !needs.approval) return { agents: [], approved: false };
    const approved = (await (approvers ??= people.approvers())).some((each) => !isAgent(each));
    return { agents: unique(agents.map(({ name }) => name)), approved };
  };
}
