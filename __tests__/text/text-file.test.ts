import { LIMITS } from '../../src/model/index.js';
import { readTextFile } from '../../src/text/text-file.js';

const read = (content) => readTextFile('a.md', Buffer.from(content));
const TEXT = '# Tasks\n- Café “menu”\n';
const utf16 = Buffer.from(`\ufeff${TEXT}`, 'utf16le');

test.each([
  ['UTF-8', TEXT, []],
  ['no final newline', TEXT.trimEnd(), []],
  ['a BOM', `\ufeff${TEXT}`, ['bom 1']],
  ['mixed line ends', TEXT.replace(/\n$/, '\r\n'), ['crlf 2']],
  ['CR', TEXT.replaceAll('\n', '\r'), ['cr 1']],
  ['UTF-16LE', utf16, ['utf-16le 1']],
  ['UTF-16BE', Buffer.from(utf16).swap16(), ['utf-16be 1']],
  ['Windows-1252', Buffer.from('# Tasks\n- Caf\xe9 \x93menu\x94\n', 'latin1'), ['windows-1252 2']],
  ['a no-break space after a marker', TEXT.replace('- ', '-\u00a0'), ['no-break-space 2']],
  ['two no-break spaces', TEXT.replace(/(?<=[#-]) /g, '\u00a0'), ['no-break-space 1,2']],
  ['a no-break space in prose', TEXT.replace('é ', 'é\u202f'), []],
])('%s gives the same lines', (_, content, quirks) => {
  const file = read(content);
  expect(file.lines).toEqual(['# Tasks', '- Café “menu”']);
  expect(file.quirks.map(({ kind, lines }) => `${kind} ${lines}`)).toEqual(quirks);
});

test('one stray byte does not garble a UTF-8 file', () => {
  expect(read(Buffer.concat([Buffer.from('é'), Buffer.of(0xff)])).text).toBe('é\ufffd');
});

test('an empty file has one line', () => {
  expect(read('')).toMatchObject({ lines: [''], unreadable: null });
});

test.each([
  ['binary content', 'a\nb\0', 2],
  ['Git LFS pointer', 'version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 9\n', 1],
  ['line length limit', `a\r\n${'b'.repeat(LIMITS.lineLength + 1)}`, 2],
  ['limit of 1000000 lines', '\n'.repeat(LIMITS.linesPerFile + 1), LIMITS.linesPerFile + 1],
  ['file size limit', 'a\n'.repeat(LIMITS.fileBytes / 2 + 1), 1],
])('a file is unreadable for its %s', (cause, content, line) => {
  expect(read(content).unreadable).toEqual({ reason: expect.stringContaining(cause), line });
});

test('a file at the limits is read', () => {
  const text = `${'a'.repeat(LIMITS.lineLength)}\n`.repeat(110).slice(0, LIMITS.fileBytes);
  expect(read(text).unreadable).toBeNull();
  expect(read('\n'.repeat(LIMITS.linesPerFile)).lines).toHaveLength(LIMITS.linesPerFile);
});

test('UTF-16 without a BOM is unreadable, and can still be recognised', () => {
  const file = read(Buffer.from('# Tasks', 'utf16le'));
  expect(file).toMatchObject({ text: '# Tasks', unreadable: { line: 1 } });
});

test("a source's failure is the reason", () => {
  const { unreadable } = readTextFile('a.md', { failure: 'it is a link.' });
  expect(unreadable).toEqual({ reason: 'it is a link.', line: 1 });
});
