import type { Rule } from '../../../model/index.js';
import { isDoneWord } from '../../../readers/status.js';
import { quote } from '../../../text/wording.js';
import type { EmbridgeBoard } from '../board.js';
import { namedFields, opensWithField, standardName } from '../parse/standard-fields.js';
import { isBareUrl, type Field, type ListOrItem } from '../parse/tree.js';
import { isBefore } from '../parse/version.js';
import { checkSyntax, checkWith } from './checks.js';
import { markerFile } from './examples.js';

function* fieldsOf({ document }: EmbridgeBoard): Generator<[Field, ListOrItem]> {
  for (const listOrItem of [...document.lists, ...document.items]) {
    for (const field of listOrItem.fields.values()) yield [field, listOrItem];
  }
}

export const repeatedField: Rule<EmbridgeBoard> = {
  id: 'embridge/repeated-field',
  description: 'An item or list has the same field, or a description, twice.',
  why: 'Tools keep one value and drop the other.',
  severity: 'warning',
  tags: ['fields'],
  examples: {
    wrong: markerFile('- [ ] Log in', 'prio: low', '«prio: high»'),
    right: markerFile('- [ ] Log in', 'prio: high'),
  },
  check: checkSyntax('repeated-field', ({ text }) => ({
    message: `${quote(text)} is given more than once. Keep one value.`,
  })),
};

export const conflictingAlias: Rule<EmbridgeBoard> = {
  id: 'embridge/conflicting-alias',
  description: 'Two spellings of one field have different values.',
  why: 'Which value counts depends on the tool.',
  severity: 'warning',
  tags: ['fields'],
  examples: {
    wrong: markerFile('- [ ] Log in', 'prio: low, «priority: high»'),
    right: markerFile('- [ ] Log in', 'prio: high'),
  },
  check: checkWith(function* ({ board }) {
    const earlier = new Map<string, [Field, ListOrItem]>();
    for (const [field, listOrItem] of fieldsOf(board)) {
      const name = standardName(field.key);
      if (!name || name === 'description' || field.value.text === '') continue;
      const [other, otherPlace] = earlier.get(name) ?? [];
      earlier.set(name, [field, listOrItem]);
      if (!other || otherPlace !== listOrItem || other.value.text === field.value.text) continue;
      const message = `${other.key} ${quote(other.value.text)} and ${field.key} ${quote(field.value.text)} are the same field. Keep one.`;
      yield { listOrItem, at: field.at, value: name, message };
    }
  }),
};

export const missingComma: Rule<EmbridgeBoard> = {
  id: 'embridge/missing-comma',
  description: 'A value seems to hold the next field.',
  why: 'Only a comma ends a value, so the next field is lost in it.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    wrong: markerFile('- [ ] Log in', 'prio: «high id: a1»'),
    right: markerFile('- [ ] Log in', 'prio: high, id: a1'),
  },
  check: checkWith(function* ({ board }) {
    // The format's first drafts had no commas. `legacy-version` reports that once for the file.
    if (isBefore(board.document.version, 0, 5)) return;
    for (const [{ key, value, quoted }, listOrItem] of fieldsOf(board)) {
      if (quoted || !value.text.includes(':') || standardName(key) === 'description') continue;
      const parts = value.text.split(/(?<=\S) +(?=[a-z-]+ *:)/i);
      const swallowed = parts.slice(1).find(opensWithField);
      if (swallowed === undefined) continue;
      // With a value of several words, or a key of the author's own, this could be a sentence.
      const isCertain = [`${key}: ${parts[0] ?? ''}`, ...parts.slice(1)].every(
        (pair) => opensWithField(pair) && /^[^:]+: *[^\s"]+$/.test(pair),
      );
      yield {
        listOrItem,
        at: value.at,
        value: value.text,
        message: `${quote(swallowed)} is read as part of ${quote(key)}. Put a comma before it, or the whole value in double quotes.`,
        fix: isCertain ? { at: value.at, text: parts.join(', ') } : undefined,
      };
    }
  }),
};

export const emptyId: Rule<EmbridgeBoard> = {
  id: 'embridge/empty-id',
  description: 'An `id` field has no value.',
  why: 'The task looks identified, but tools cannot follow it.',
  severity: 'warning',
  tags: ['ids'],
  examples: {
    wrong: markerFile('- [ ] Log in', 'prio: high, «id:»'),
    right: markerFile('- [ ] Log in', 'prio: high, id: a1'),
  },
  check: checkWith(function* ({ board }) {
    for (const [{ key, value, at }, listOrItem] of fieldsOf(board)) {
      if (value.text !== '' || standardName(key) !== 'id' || namedFields(listOrItem).has('id'))
        continue;
      yield { listOrItem, at, message: 'the id is empty. Give it a value, or delete the field.' };
    }
  }),
};

export const urlAsField: Rule<EmbridgeBoard> = {
  id: 'embridge/url-as-field',
  description: 'A bare address is read as a field.',
  why: 'Its key is `https`, so tools do not show a link, and a second address replaces it.',
  severity: 'notice',
  tags: ['fields'],
  examples: {
    wrong: markerFile('- [ ] Log in', '«https://example.com/design»'),
    right: markerFile('- [ ] Log in', '  - [Design](https://example.com/design)'),
  },
  check: checkWith(function* ({ board }) {
    for (const [field, listOrItem] of fieldsOf(board)) {
      if (!isBareUrl(field)) continue;
      const message = `this address is read as a field named ${field.key}. Put "link: " before it, or attach it as a subitem "- [label](address)".`;
      yield { listOrItem, at: field.at, value: field.value.text, message };
    }
  }),
};

export const statusCheckboxMismatch: Rule<EmbridgeBoard> = {
  id: 'embridge/status-checkbox-mismatch',
  description: 'The checkbox and the `status` field disagree.',
  why: 'The task is done in one view and open in another.',
  severity: 'notice',
  tags: ['fields'],
  examples: {
    wrong: markerFile('- [ ] Log in', 'status: «done»'),
    right: markerFile('- [x] Log in', 'status: done'),
  },
  check: checkWith(function* ({ board }) {
    for (const { item } of board.tasks) {
      const status = namedFields(item).get('status')?.value;
      if (!status || !item.checkbox) continue;
      const { checked } = item.checkbox;
      const { text, at } = status;
      if (checked ? !/^(?:todo|doing|backlog|ideas)$/i.test(text) : !isDoneWord(text)) continue;
      const message = `the status is ${quote(text)} but the box is ${checked ? 'ticked' : 'not ticked'}. Change one of the two.`;
      yield { listOrItem: item, at, value: text, message };
    }
  }),
};
