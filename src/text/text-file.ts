import { isUtf8 } from 'node:buffer';
import { LimitError, LIMITS } from '../model/index.js';
import type { ParserProblem, FileContent, Quirk, TextFile } from '../model/index.js';
import { decode, detectEncoding, type Encoding } from './encoding.js';
import { startOf } from './locate.js';

const NO_BREAK_SPACES = /[\u00a0\u2007\u202f]/g;
/**
 * A no-break space beside a marker or at the edge of a line, where it changes how the line is read.
 * In prose it is harmless.
 */
const STRUCTURAL_NO_BREAK_SPACE = /(?:^ *|[-:#|\]*])[\u00a0\u2007\u202f]|[\u00a0\u2007\u202f]$/;
const LFS_POINTER = /^version https:\/\/git-lfs\S+\n(?:.+\n)*?oid sha256:/;

/** The one place where bytes become text, whichever source they came from. */
export function readTextFile(path: string, content: FileContent): TextFile {
  if ('failure' in content) return unreadableFile(path, '', content.failure);

  const kept = content.subarray(0, LIMITS.fileBytes);
  const encoding = detectEncoding(kept);
  const raw = decode(kept, encoding ?? 'utf-8');
  const unified = raw.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n');
  const text = withPlainSpaces(unified);

  if (content.length > LIMITS.fileBytes) {
    const megabytes = LIMITS.fileBytes / 1024 / 1024;
    const reason = `it passes the file size limit of ${megabytes} MB. Split it.`;
    return { ...unreadableFile(path, text, reason), cut: true };
  }
  if (text.includes('\0')) {
    // Without its NUL bytes, UTF-16 that lacks a BOM can still be recognised as a task file.
    const reason = 'it holds binary content. Save it as UTF-8 text.';
    return unreadableFile(
      path,
      text.replaceAll('\0', ''),
      reason,
      lineAt(text, text.indexOf('\0')),
    );
  }
  if (encoding === null) {
    const reason = 'it is not UTF-8, and its encoding could not be detected. Save it as UTF-8.';
    return unreadableFile(path, text, reason, lineAt(text, text.indexOf('\ufffd')));
  }
  if (text.length < 1024 && LFS_POINTER.test(text)) {
    return unreadableFile(path, '', 'it is a Git LFS pointer. Keep task files in git itself.');
  }

  const lines = text.split('\n', LIMITS.linesPerFile + 2);
  if (lines.length > 1 && lines.at(-1) === '') lines.pop();
  if (lines.length > LIMITS.linesPerFile) {
    const reason = `it passes the limit of ${LIMITS.linesPerFile} lines a file. Split it.`;
    return unreadableFile(path, text, reason, LIMITS.linesPerFile + 1);
  }
  const long = lines.findIndex((line) => line.length > LIMITS.lineLength);
  if (long !== -1) {
    const reason = `this line passes the line length limit of ${LIMITS.lineLength} characters. Shorten it.`;
    return unreadableFile(path, text, reason, long + 1);
  }
  const file = {
    path,
    text,
    lines,
    quirks: [...quirksOf(kept, raw, encoding), ...(text === unified ? [] : noBreakSpaces(unified))],
    unreadable: null,
  };
  return text === unified ? file : { ...file, savedLines: unified.split('\n') };
}

export function withPlainSpaces(text: string): string {
  return text.replace(NO_BREAK_SPACES, ' ');
}

export function unreadableFile(path: string, text: string, reason: string, line = 1): TextFile {
  return { path, text, lines: [''], quirks: [], unreadable: { reason, line } };
}

function quirksOf(bytes: Uint8Array, raw: string, encoding: Encoding): Quirk[] {
  const offsets: [Quirk['kind'], number][] = [
    ['utf-16le', encoding === 'utf-16le' ? 0 : -1],
    ['utf-16be', encoding === 'utf-16be' ? 0 : -1],
    ['windows-1252', encoding === 'windows-1252' ? raw.search(/[^\0-\x7f]/) : -1],
    ['stray-byte', encoding === 'utf-8' && !isUtf8(bytes) ? raw.indexOf('\ufffd') : -1],
    ['bom', encoding === 'utf-8' && raw.startsWith('\ufeff') ? 0 : -1],
    ['crlf', raw.indexOf('\r\n')],
    ['cr', raw.search(/\r(?!\n)/)],
  ];
  return offsets
    .filter(([, offset]) => offset !== -1)
    .map(([kind, offset]) => ({ kind, lines: [lineAt(raw, offset)] }));
}

function noBreakSpaces(text: string): Quirk[] {
  const lines = text
    .split('\n')
    .flatMap((line, index) => (STRUCTURAL_NO_BREAK_SPACE.test(line) ? index + 1 : []));
  return lines.length > 0 ? [{ kind: 'no-break-space', lines }] : [];
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

export function unreadableProblem(path: string, line: number, reason: string): ParserProblem {
  return {
    rule: 'file-unreadable',
    at: startOf(path, line),
    message: `The file was not checked: ${reason}`,
  };
}

/** The problem for a limit that stopped a parser. Any other error is thrown again. */
export function limitProblem(thrown: unknown): ParserProblem {
  if (!(thrown instanceof LimitError)) throw thrown;
  return unreadableProblem(thrown.path, thrown.line, thrown.message);
}
