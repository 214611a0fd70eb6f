import { unique, type Authorship } from '../../model/index.js';
import type { Account, People } from '../options.js';

/** Asks each question at most once, and about approvals only if there is an agent. */
export function authorshipReader(
  people: People,
): (patterns: readonly string[]) => Promise<Authorship> {
  let authors: Promise<readonly Account[]> | undefined;
  let approvers: Promise<readonly Account[]> | undefined;
  return async (patterns) => {
    const isAgent = ({ name, bot, aliases = [] }: Account): boolean =>
      bot || [name, ...aliases].some((each) => patterns.some((pattern) => fits(each, pattern)));
    const agents = (await (authors ??= people.authors())).filter(isAgent);
    if (agents.length === 0) return { agents: [], approved: false };
    const approved = (await (approvers ??= people.approvers())).some((each) => !isAgent(each));
    return { agents: unique(agents.map(({ name }) => name)), approved };
  };
}

/** `*` is the only wildcard, so that `*[bot]` means what it says. */
function fits(name: string, pattern: string): boolean {
  const text = name.toLowerCase();
  const [first = '', ...parts] = pattern.toLowerCase().split('*');
  const last = parts.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let position = first.length;
  for (const part of parts) {
    const found = text.indexOf(part, position);
    if (found === -1) return false;
    position = found + part.length;
  }
  return text.slice(position).endsWith(last);
}
