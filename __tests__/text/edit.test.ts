import { applyEdits } from '../../src/text/edit.js';
import { locate } from '../../src/text/locate.js';
import { readTextFile } from '../../src/text/text-file.js';

/** Replaces a word where a parser would see it. */
function edit(bytes, word, text) {
  const file = readTextFile('a.md', bytes);
  const index = file.lines.findIndex((line) => line.includes(word));
  const start = file.lines[index].indexOf(word);
  return { at: locate(file, index + 1, start, start + word.length), text };
}

const marked = (text, encoding) => Buffer.from(`\ufeff😀${text}`, encoding);

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a BOM', (text) => marked(text, 'utf8')],
  ['UTF-16LE', (text) => marked(text, 'utf16le')],
  ['UTF-16BE', (text) => marked(text, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(`\x80 \x81 \x9f \xe0 ${text}`, 'latin1')],
])('edits to %s keep every other byte', (_, save) => {
  const bytes = save('é one \r\n\r\u00a0two\nend');
  const edits = [edit(bytes, 'two', '2'), edit(bytes, 'one', 'première')];
  expect(applyEdits(bytes, edits)).toEqual(save('é première \r\n\r\u00a02\nend'));
});

test('of edits that overlap, the first is applied', () => {
  const bytes = Buffer.from('abcd');
  const edits = [edit(bytes, 'bc', '2'), edit(bytes, 'ab', '1'), edit(bytes, 'cd', '3')];
  expect(String(applyEdits(bytes, edits))).toBe('13');
});

test('one insertion asked for twice is made once', () => {
  const bytes = Buffer.from('a');
  expect(String(applyEdits(bytes, [edit(bytes, '', '-'), edit(bytes, '', '-')]))).toBe('-a');
});

test('a file with bytes that would be lost is refused', () => {
  const bytes = Buffer.concat([Buffer.from('é a'), Buffer.of(0xff)]);
  expect(applyEdits(bytes, [edit(bytes, 'a', 'b')])).toBeNull();
});

test('text that the encoding cannot hold is refused', () => {
  const bytes = Buffer.from('caf\xe9 todo', 'latin1');
  expect(applyEdits(bytes, [edit(bytes, 'todo', '待办')])).toBeNull();
});

test('a file in another code page is refused', () => {
  const bytes = Buffer.from('\xc7\xe0\xe4\xe0\xf7\xe0 todo', 'latin1');
  const at = { path: 'a.md', line: 1, column: 8, endLine: 1, endColumn: 12 };
  expect(applyEdits(bytes, [{ at, text: 'done' }])).toBeNull();
});
