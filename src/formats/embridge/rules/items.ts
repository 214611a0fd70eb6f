import type { Edit, Rule, Value } from '../../../model/index.js';
import { readBox } from '../../../readers/boxes/line.js';
import { almostBoxRule } from '../../../rules/factories/almost-box.js';
import { missingFieldRule } from '../../../rules/factories/missing-field.js';
import { withoutEscapes } from '../../../text/escapes.js';
import { count, quote } from '../../../text/wording.js';
import type { EmbridgeBoard } from '../board.js';
import { opensWithField } from '../parse/standard-fields.js';
import { isBefore } from '../parse/version.js';
import { checkSyntax, checkWith, outsideConflicts } from './checks.js';
import { blankLinesFile, markerFile } from './examples.js';

function replaceStart({ at }: Value, length: number, text: string): Edit {
  return { at: { ...at, endColumn: at.column + length }, text };
}

export const invalidMarker: Rule<EmbridgeBoard> = {
  id: 'embridge/invalid-marker',
  description: 'A line starts almost like an item.',
  why: 'Tools drop the line, and the fields below it.',
  severity: 'warning',
  tags: ['syntax'],
  examples: { wrong: markerFile('«-[ ] Log in»'), right: markerFile('- [ ] Log in') },
  check: checkSyntax('invalid-marker', (problem) => {
    if (/^-{3,}$/.test(problem.text)) {
      const message =
        'Embridge has no rules or front matter, so this line of dashes is dropped. Delete it, or start a list with "# Title".';
      return { listOrItem: null, message };
    }
    const opening = `${quote(problem.text)} is not read as an item.`;
    const [zeros] = /^0+(?=\d)/.exec(problem.text) ?? [];
    if (zeros && /^\d+\. /.test(problem.text)) {
      const message = `${opening} Write its number without a leading zero.`;
      return { listOrItem: null, message, fix: replaceStart(problem, zeros.length, '') };
    }
    // Without a checkbox or a tab it may be prose, such as "-5 degrees".
    const [found, marker] = /^(-|[1-9]\d*\.)(?:\t\s*|(?=\[[ xX]\] ))/.exec(problem.text) ?? [];
    const fix = found && marker ? replaceStart(problem, found.length, `${marker} `) : undefined;
    return {
      listOrItem: null,
      message: `${opening} If it is one, put a space after its marker.`,
      fix,
    };
  }),
};

export const unsupportedMarker: Rule<EmbridgeBoard> = {
  id: 'embridge/unsupported-marker',
  description: 'An item starts with `*`, `+` or `1)`.',
  why: 'GitHub shows a task, but Embridge knows only `-` and `1.` as markers.',
  severity: 'warning',
  tags: ['syntax', 'compatibility'],
  examples: { wrong: markerFile('«* [ ] Log in»'), right: markerFile('- [ ] Log in') },
  check: checkSyntax('unsupported-marker', (problem) => {
    const found = problem.text.slice(0, problem.text.indexOf(' '));
    const marker = found.endsWith(')') ? `${found.slice(0, -1).replace(/^0+\B/, '')}.` : '-';
    return {
      listOrItem: null,
      message: `${quote(problem.text)} has a marker that Embridge does not know. Start it with "${marker}".`,
      fix: replaceStart(problem, found.length, marker),
    };
  }),
};

export const malformedCheckbox = almostBoxRule<EmbridgeBoard>({
  id: 'embridge/malformed-checkbox',
  tool: "Embridge's parser",
  why: 'It is read as part of the title, so the task cannot be ticked off.',
  severity: 'warning',
  examples: { wrong: markerFile('- «[x]Log in»'), right: markerFile('- [x] Log in') },
  *find(board) {
    for (const item of outsideConflicts(board, board.document.items)) {
      const { checkbox, content, title } = item;
      const task = board.taskOf.get(item);
      if (checkbox) {
        const proper = withoutEscapes(checkbox.text);
        if (proper === checkbox.text) continue;
        yield { task, at: checkbox.at, value: proper, opening: checkbox, correction: { proper } };
        continue;
      }
      const box = readBox(board.file, content.at.line, content.at.endColumn - 1 - title.length);
      if (!box || box.starred) continue;
      // Extra spaces before the box are enough to make it text, so the fix replaces them too.
      const opening = { ...box.opening, at: { ...box.opening.at, column: content.at.column } };
      const correction = /[ xX]/.test(box.mark)
        ? { proper: `[${box.mark}]${box.content.text === '' ? '' : ' '}` }
        : { hint: 'Write "[ ]" or "[x]", with one space on each side.' };
      yield { task, at: content.at, value: box.mark, opening, correction };
    }
  },
});

export const emptyTitle: Rule<EmbridgeBoard> = {
  id: 'embridge/empty-title',
  description: 'An item has no title.',
  why: 'Tools show a blank task.',
  severity: 'warning',
  tags: ['fields'],
  examples: { wrong: markerFile('«- [ ]»', 'id: a1'), right: markerFile('- [ ] Log in', 'id: a1') },
  check: checkWith(({ board }) =>
    board.document.items
      .filter(({ title }) => title === '')
      .map((item) => ({
        listOrItem: item,
        at: item.at,
        message: 'write a title, or delete the empty item.',
      })),
  ),
};

export const nonCanonicalIndent: Rule<EmbridgeBoard> = {
  id: 'embridge/non-canonical-indent',
  description: "A subitem's marker is not under the start of its parent's text.",
  why: "It still nests, but GitHub may show it at another level, and Embridge's validator fails the file.",
  severity: 'notice',
  tags: ['compatibility'],
  examples: {
    wrong: markerFile('1. Log in', '  «- Add the form»'),
    right: markerFile('1. Log in', '   - Add the form'),
  },
  check: checkWith(function* ({ board }) {
    const { items, version } = board.document;
    for (const item of items) {
      const { parent, indent, at } = item;
      if (!parent?.marker) continue;
      const expected = parent.indent + parent.marker.length;
      if (indent === expected) continue;
      if (indent === parent.indent + 2 && isBefore(version, 1, 1)) continue;
      const message = `the indent is ${indent}. Use ${count(expected, 'space')} to nest it under line ${parent.at.line}.`;
      yield { listOrItem: item, at, message };
    }
  }),
};

export const metadataAsItem: Rule<EmbridgeBoard> = {
  id: 'embridge/metadata-as-item',
  description: 'In blank-lines mode, a line of fields follows a blank line.',
  why: 'It becomes a task of its own, and the task above loses the fields.',
  severity: 'warning',
  tags: ['syntax'],
  examples: {
    wrong: blankLinesFile('Log in', '', '«prio: high»'),
    right: blankLinesFile('Log in', 'prio: high'),
  },
  check: checkWith(function* ({ board }) {
    for (const { marker, checkbox, title, at } of board.document.items) {
      if (marker || checkbox || !opensWithField(title)) continue;
      const message = `${quote(title)} is read as a new item, not as fields. Put it directly below its item.`;
      yield { at, value: title, message };
    }
  }),
};

export const missingId = missingFieldRule<EmbridgeBoard>({
  id: 'embridge/missing-id',
  field: 'id',
  why: 'When its title changes, it can look like one task removed and another added.',
  severity: 'off',
  examples: { wrong: markerFile('«- [ ] Log in»'), right: markerFile('- [ ] Log in', 'id: a1') },
  absence: ({ id, at }) => (id ? null : { at, hint: 'Add an "id:" field below it.' }),
});
