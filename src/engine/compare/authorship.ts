import { unique, type Authorship } from '../../model/index.js';
import { matchesAny } from '../../text/wildcard.js';
import type { Account, People } from '../options.js';

export type AuthorshipReader = (
  patterns: readonly string[],
  needs: { readonly authors: boolean; readonly approval: boolean },
) => Promise<Authorship>;

/** Asks each question at most once, and about approvals only for an agent or a rule that needs it. */
export function authorshipReader(people: People): AuthorshipReader {
  let authors: Promise<readonly Account[]> | undefined;
  let approvers: Promise<readonly Account[]> | undefined;
  return async (patterns, needs) => {
    const isAgent = ({ name, bot, aliases = [] }: Account): boolean =>
      bot || [name, ...aliases].some((each) => matchesAny(each, patterns));
    const agents = needs.authors ? (await (authors ??= people.authors())).filter(isAgent) : [];
    if (agents.length === 0 && !needs.approval) return { agents: [], approved: false };
    const approved = (await (approvers ??= people.approvers())).some((each) => !isAgent(each));
    return { agents: unique(agents.map(({ name }) => name)), approved };
  };
}
