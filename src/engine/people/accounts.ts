import type { Account } from '../options.js';

/** The account behind the name and address of a commit's author. */
export function commitAccount(name: string, email: string): Account {
  const login = /^(?:\d+\+)?(.+)@users\.noreply\./.exec(email)?.[1] ?? name;
  return {
    name,
    aliases: [login, email],
    bot: [name, login].some((each) => each.endsWith('[bot]')),
  };
}

/** Those whom a commit message names in its `Co-authored-by` lines. */
export function coAuthorsIn(message: string): Account[] {
  const lines = message.matchAll(/^co-authored-by:([^<\n]{1,200})(?:<([^>\n]{0,300})>)?/gim);
  return Array.from(lines, ([, name = '', email = '']) => ({
    ...commitAccount(name.trim(), email),
    isCoAuthor: true,
  }));
}
