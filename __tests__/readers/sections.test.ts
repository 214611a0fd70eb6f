import { readLabelledLine, readStatusLine } from '../../src/readers/labelled-lines.js';
import { readSections, within } from '../../src/readers/sections.js';
import { fileOf } from '../text/markdown/whole-text.js';

const sectionsOf = (...lines) =>
  readSections(fileOf(lines.join('\n')), (compute, input) => compute(input));

test('a section takes in deeper headings, and ends before the blank lines above the next', () => {
  const sections = sectionsOf('# A', '## B', '### C', 'text', '', '## D', '```', '# code', '```');
  expect(
    sections.map(({ heading, line, endLine, parent }) => [
      ...[heading.content.text, line, endLine],
      parent?.heading.content.text,
    ]),
  ).toEqual([
    ['A', 1, 9, undefined],
    ['B', 2, 4, 'A'],
    ['C', 3, 4, 'B'],
    ['D', 6, 9, 'A'],
  ]);
  expect(within(sections[1], sections)).toEqual(sections.slice(1, 3));
});

test.each([
  'Depends on: Phase 2',
  '**Depends on**: Phase 2',
  '**Depends on:** Phase 2',
  '**Depends on: Phase 2**',
  '- __Depends On:__   Phase 2  ',
  '> *Depends on*：Phase 2',
])('%s is a label and its value', (line) => {
  const { label, text, at } = readLabelledLine(fileOf(line), 1);
  expect([label, text]).toEqual(['dependson', 'Phase 2']);
  expect(line.slice(at.column - 1, at.endColumn - 1)).toBe('Phase 2');
});

test.each([
  ['# Log in\n\nStatus: done', 'done', 3],
  ['# Log in\n\n- **Status:** ✅ Done (64 tests)', '✅ Done (64 tests)', 3],
  ['# Log in\n\n## Status\n\n<!-- one word -->\nIn review', 'In review', 6],
  ['# Log in\n\n## Status: done', 'done', 3],
  ['## Status\n\n**Current status:** done', 'done', 3],
  ['---\nstatus: todo\n---\nStatus: done', 'done', 4],
  ['```\nStatus: todo\n```\nStatus: done', 'done', 4],
])('the status of %j is %s', (text, status, line) => {
  expect(readStatusLine(fileOf(text))).toMatchObject({ text: status, at: { line } });
});

test.each([
  ['an empty section', '## Status\n\n## Story\n\ndone'],
  ['an empty label', 'Status:\nOwner: Ada'],
  ['a heading that only starts with the word', '## Status codes\n\n200'],
  ['a line far down', `${'text\n\n'.repeat(20)}Status: done`],
])('%s gives no status', (_, text) => {
  expect(readStatusLine(fileOf(text))).toBeNull();
});
