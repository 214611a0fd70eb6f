import { groupBy, type Files } from '../../../model/index.js';
import { quote } from '../../../text/wording.js';
import { NEWEST } from '../syntax/version.js';
import { defineRule, markerFile, plainFile } from './define.js';

function withRegistry(lists: string): Files {
  return plainFile(
    '# Doing',
    '# Done',
    '<!--',
    `lists: ${lists}`,
    `format: Embridge v${NEWEST}`,
    '-->',
  );
}

const duplicateListTitle = defineRule('duplicate-list-title', {
  description: 'Two lists have the same title.',
  why: 'Tools tell them apart only by their order.',
  severity: 'notice',
  tags: ['structure'],
  examples: {
    wrong: markerFile('# Doing', '- [ ] Log in', '«# Doing»', '- [ ] Log out'),
    right: markerFile('# Doing', '- [ ] Log in', '- [ ] Log out'),
  },
  *check({ board }) {
    for (const [title, [first, ...rest]] of groupBy(board.document.lists, (list) => list.title)) {
      if (!first) continue;
      const message = `the list ${quote(title)} also starts at line ${first.at.line}. Merge the two, or rename one.`;
      yield* rest.map(({ at }) => ({ at, value: title, message }));
    }
  },
});

const duplicateListId = defineRule('duplicate-list-id', {
  description: 'Two lists have the same id.',
  why: 'Tools that sync the file take them for one list.',
  severity: 'warning',
  tags: ['ids'],
  examples: {
    wrong: withRegistry('"Doing" l1, «"Done" l1»'),
    right: withRegistry('"Doing" l1, "Done" l2'),
  },
  *check({ board }) {
    for (const [id, [first, ...rest]] of groupBy(board.document.listIds, ([, { text }]) => text)) {
      if (!first) continue;
      const message = `the id ${quote(id)} also belongs to the list ${quote(first[0].title ?? '')}. Give each list its own.`;
      yield* rest.map(([holder, { at }]) => ({ holder, at, value: id, message }));
    }
  },
});

const unknownRegistryList = defineRule('unknown-registry-list', {
  description: 'The `lists:` line names a list that has no heading.',
  why: 'If the list was renamed, it has lost its id, and tools that sync take it for a new one.',
  severity: 'notice',
  tags: ['links'],
  examples: {
    wrong: withRegistry('«"In progress" l1», "Done" l2'),
    right: withRegistry('"Doing" l1, "Done" l2'),
  },
  *check({ board }) {
    // The heading may be among the lines that could not be read.
    if (board.partial) return;
    const { lists, registry } = board.document;
    const titles = new Set(lists.map(({ title }) => title));
    for (const { title, at } of registry.filter((entry) => !titles.has(entry.title))) {
      const message = `no heading is exactly ${quote(title)}. Correct this entry, or delete it.`;
      yield { at, value: title, message };
    }
  },
});

export const LIST_RULES = [duplicateListTitle, duplicateListId, unknownRegistryList];
