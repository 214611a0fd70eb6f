import type { Edit, Value } from '../../../model/index.js';
import { count, quote } from '../../../text/wording.js';
import { opensWithField } from '../syntax/standard-fields.js';
import { isBefore } from '../syntax/version.js';
import { blankLinesFile, defineRule, markerFile, slipRule } from './define.js';

const NEAR_CHECKBOX = /^ *\[( *[xX] *| *|[^\]])\](?![([]) */u;

function replaceStart({ at }: Value, length: number, text: string): Edit {
  return { at: { ...at, endColumn: at.column + length }, text };
}

const invalidMarker = slipRule('invalid-marker', {
  description: 'A line starts almost like an item.',
  why: 'Tools drop the line, and the fields below it.',
  severity: 'warning',
  tags: ['syntax'],
  examples: { wrong: markerFile('«-[ ] Log in»'), right: markerFile('- [ ] Log in') },
  explain(slip) {
    if (/^-{3,}$/.test(slip.text)) {
      const message =
        'Embridge has no rules or front matter, so this line of dashes is dropped. Delete it, or start a list with "# Title".';
      return { holder: null, message };
    }
    const opening = `${quote(slip.text)} is not read as an item.`;
    const [zeros] = /^0+(?=\d)/.exec(slip.text) ?? [];
    if (zeros && /^\d+\. /.test(slip.text)) {
      const message = `${opening} Write its number without a leading zero.`;
      return { holder: null, message, fix: replaceStart(slip, zeros.length, '') };
    }
    // Without a checkbox or a tab it may be prose, such as "-5 degrees".
    const [found, marker] = /^(-|[1-9]\d*\.)(?:\t\s*|(?=\[[ xX]\] ))/.exec(slip.text) ?? [];
    const fix = found && marker ? replaceStart(slip, found.length, `${marker} `) : undefined;
    return { holder: null, message: `${opening} If it is one, put a space after its marker.`, fix };
  },
});

const unsupportedMarker = slipRule('unsupported-marker', {
  description: 'A checkbox follows `*`, `+` or `1)`.',
  why: 'GitHub shows a task, but Embridge knows only `-` and `1.` as markers.',
  severity: 'warning',
  tags: ['syntax'],
  examples: { wrong: markerFile('«* [ ] Log in»'), right: markerFile('- [ ] Log in') },
  explain(slip) {
    const found = slip.text.slice(0, slip.text.indexOf(' '));
    const marker = found.endsWith(')') ? `${found.slice(0, -1).replace(/^0+\B/, '')}.` : '-';
    return {
      holder: null,
      message: `${quote(slip.text)} has a marker that Embridge does not know. Start it with "${marker}".`,
      fix: replaceStart(slip, found.length, marker),
    };
  },
});

const malformedCheckbox = defineRule('malformed-checkbox', {
  description: 'A title starts with something close to a checkbox.',
  why: 'It is read as part of the title, so the task cannot be ticked off.',
  severity: 'warning',
  tags: ['syntax'],
  examples: { wrong: markerFile('- «[x]Log in»'), right: markerFile('- [x] Log in') },
  *check({ board }) {
    for (const item of board.document.items) {
      const [found, inside] = NEAR_CHECKBOX.exec(item.content.text) ?? [];
      if (item.checkbox || found === undefined || inside === undefined) continue;
      const mark = inside.trim() || ' ';
      const box = `[${mark}]${found === item.content.text ? '' : ' '}`;
      yield {
        holder: item,
        at: item.content.at,
        value: mark,
        message: `${quote(found.trim())} is not read as a checkbox here. Write "[ ]" or "[x]" with one space on each side.`,
        fix: /[ xX]/.test(mark) ? replaceStart(item.content, found.length, box) : undefined,
      };
    }
  },
});

const emptyTitle = defineRule('empty-title', {
  description: 'An item has no title.',
  why: 'Tools show a blank task.',
  severity: 'warning',
  tags: ['fields'],
  examples: { wrong: markerFile('«- [ ]»', 'id: a1'), right: markerFile('- [ ] Log in', 'id: a1') },
  check: ({ board }) =>
    board.document.items
      .filter(({ title }) => title === '')
      .map((item) => ({
        holder: item,
        at: item.at,
        message: 'write a title, or delete the empty item.',
      })),
});

const nonCanonicalIndent = defineRule('non-canonical-indent', {
  description: "A subitem's marker is not under the start of its parent's text.",
  why: "It still nests, but GitHub may show it at another level, and Embridge's validator fails the file.",
  severity: 'notice',
  tags: ['compatibility'],
  examples: {
    wrong: markerFile('1. Log in', '  «- Add the form»'),
    right: markerFile('1. Log in', '   - Add the form'),
  },
  *check({ board }) {
    const { items, version } = board.document;
    for (const item of items) {
      const { parent, indent, at } = item;
      if (!parent?.marker) continue;
      const expected = parent.indent + parent.marker.length;
      if (indent === expected) continue;
      if (indent === parent.indent + 2 && isBefore(version, 1, 1)) continue;
      const message = `the indent is ${indent}. Use ${count(expected, 'space')} to nest it under line ${parent.at.line}.`;
      yield { holder: item, at, message };
    }
  },
});

const metadataAsItem = defineRule('metadata-as-item', {
  description: 'In blank-lines mode, a line of fields follows a blank line.',
  why: 'It becomes a task of its own, and the task above loses the fields.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    wrong: blankLinesFile('Log in', '', '«prio: high»'),
    right: blankLinesFile('Log in', 'prio: high'),
  },
  *check({ board }) {
    for (const { marker, checkbox, title, at } of board.document.items) {
      if (marker || checkbox || !opensWithField(title)) continue;
      const message = `${quote(title)} is read as a new item, not as fields. Put it directly below its item.`;
      yield { at, value: title, message };
    }
  },
});

const missingId = defineRule('missing-id', {
  description: 'A task has no id.',
  why: 'When its title changes, it looks like one task removed and another added.',
  severity: 'off',
  tags: ['ids'],
  examples: { wrong: markerFile('«- [ ] Log in»'), right: markerFile('- [ ] Log in', 'id: a1') },
  check: ({ board }) =>
    board.tasks
      .filter(({ id, unreadable }) => id === null && !unreadable)
      .map(({ item, at }) => ({
        holder: item,
        at,
        message: 'it has no id. Add an "id:" field below it.',
      })),
});

export const ITEM_RULES = [
  invalidMarker,
  unsupportedMarker,
  malformedCheckbox,
  emptyTitle,
  nonCanonicalIndent,
  metadataAsItem,
  missingId,
];
