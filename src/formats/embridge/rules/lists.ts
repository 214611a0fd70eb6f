import { danglingNameRule, namedTargets } from '../../../rules/factories/dangling-name.js';
import { repeatedKeyRule } from '../../../rules/factories/repeated-key.js';
import type { EmbridgeBoard } from '../board.js';
import { outsideConflicts } from './checks.js';
import { markerFile, withRegistry } from './examples.js';

export const duplicateListTitle = repeatedKeyRule<EmbridgeBoard>({
  id: 'embridge/duplicate-list-title',
  noun: 'list title',
  hint: 'Merge the two lists, or rename one.',
  why: 'Tools tell the two lists apart only by their order.',
  severity: 'notice',
  tags: ['structure'],
  examples: {
    wrong: markerFile('# Doing', '- [ ] Log in', '«# Doing»', '- [ ] Log out'),
    right: markerFile('# Doing', '- [ ] Log in', '- [ ] Log out'),
  },
  scopes: (board) => [
    outsideConflicts(board, board.document.lists).flatMap(({ title, at }) =>
      title === null ? [] : { text: title, at },
    ),
  ],
});

export const duplicateListId = repeatedKeyRule<EmbridgeBoard>({
  id: 'embridge/duplicate-list-id',
  noun: 'list id',
  hint: 'Give each list its own.',
  why: 'Tools that sync the file take the two lists for one.',
  severity: 'warning',
  examples: {
    wrong: withRegistry('"Doing" l1, «"Done" l1»'),
    right: withRegistry('"Doing" l1, "Done" l2'),
  },
  scopes: (board) => [
    outsideConflicts(board, [...board.document.listIds.values()]).map(({ text, at }) => ({
      text,
      at,
    })),
  ],
});

export const unknownRegistryList = danglingNameRule<EmbridgeBoard>({
  id: 'embridge/unknown-registry-list',
  noun: 'list',
  hint: 'Write the exact title of its heading here, or delete this entry.',
  why: 'If a list on the `lists:` line was renamed, it has lost its id, and tools that sync take it for a new one.',
  severity: 'notice',
  examples: {
    wrong: withRegistry('«"In progress" l1», "Done" l2'),
    right: withRegistry('"Doing" l1, "Done" l2'),
  },
  mentions: ({ document }) => document.registry.map(({ title, at }) => ({ text: title, at })),
  // The heading may be among the lines that could not be read.
  targets: ({ partial, document }) =>
    partial ? null : namedTargets(document.lists.flatMap(({ title }) => title ?? [])),
});
