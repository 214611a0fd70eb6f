import { Buffer, isUtf8 } from 'node:buffer';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

// Windows-1252 is Latin-1 apart from 0x80 to 0x9F. Node cannot encode it, and some releases decode
// it as Latin-1.
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/**
 * A text that has runs of invalid bytes counts as UTF-8 only if it has this many valid non-ASCII
 * characters for each invalid one.
 */
const UTF8_MAJORITY = 3;
/** The share of a Windows-1252 text's non-ASCII characters that may look like another script. */
const IMPLAUSIBLE_SHARE = 1 / 3;

const WESTERN_LETTERS = /^[À-ÖØ-öø-ÿŠšŒœŽžŸ]+$/;
const WESTERN_PUNCTUATION = /[\u00a0\u00ad€£¥¢„“”‘’«»¿¡…–—•·°ºª§©®™±×÷µ¼½¾²³´]/g;

/**
 * The encoding of a file. Null for a code page other than Windows-1252, such as Shift-JIS, GBK or
 * KOI8-R: a short list has too little text to tell those apart, and a wrong guess would go
 * unnoticed.
 */
export function detectEncoding(bytes: Uint8Array): Encoding | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (isUtf8(bytes) || isMostlyUtf8(decode(bytes, 'utf-8'))) return 'utf-8';
  return isWestern(decode(bytes, 'windows-1252')) ? 'windows-1252' : null;
}

/**
 * Whether a text is UTF-8 apart from a few invalid bytes. Reading it all as Windows-1252 for the
 * sake of those would garble every accent.
 */
function isMostlyUtf8(text: string): boolean {
  const valid = text.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0;
  const invalid = text.match(/\ufffd/g)?.length ?? 0;
  // Some byte pairs of an Asian code page are valid UTF-8 by chance, among runs that are not.
  const majority = text.includes('\ufffd\ufffd') ? UTF8_MAJORITY : 1;
  return valid >= invalid * majority || text.startsWith('\ufeff');
}

/**
 * Western text has an accent here and there, among ASCII letters. Another script that is read as
 * Windows-1252 gives whole words of accented letters and rare symbols.
 */
function isWestern(text: string): boolean {
  let [total, implausible] = [0, 0];
  for (const { 0: run, index } of text.matchAll(/[^\0-\x7f]+/g)) {
    const touchesWord = /[a-z]/i.test(text.charAt(index - 1) + text.charAt(index + run.length));
    total += run.length;
    if (!isWesternRun(run, touchesWord)) implausible += run.length;
  }
  return implausible <= total * IMPLAUSIBLE_SHARE;
}

/** A run of non-ASCII characters: punctuation, a lone letter or sign, or a few accents in a word. */
function isWesternRun(run: string, touchesWord: boolean): boolean {
  const letters = run.replace(WESTERN_PUNCTUATION, '');
  if (letters === '') return new Set(run).size <= 3;
  if (!touchesWord) return run.length === 1;
  return WESTERN_LETTERS.test(letters) && letters.length <= 3 && run.length <= letters.length + 2;
}

/** Keeps the BOM and the line ends. */
export function decode(bytes: Uint8Array, encoding: Encoding): string {
  const buffer = asBuffer(bytes);
  switch (encoding) {
    case 'utf-8':
      return buffer.toString('utf8');
    case 'utf-16le':
      return buffer.toString('utf16le');
    case 'utf-16be':
      return Buffer.from(buffer.subarray(0, buffer.length & ~1))
        .swap16()
        .toString('utf16le');
    case 'windows-1252':
      return buffer
        .toString('latin1')
        .replace(/[\x80-\x9f]/g, (high) => WINDOWS_1252_HIGH.charAt(high.charCodeAt(0) - 0x80));
  }
}

export function encode(text: string, encoding: Encoding): Uint8Array {
  switch (encoding) {
    case 'utf-8':
      return Buffer.from(text, 'utf8');
    case 'utf-16le':
      return Buffer.from(text, 'utf16le');
    case 'utf-16be':
      return Buffer.from(text, 'utf16le').swap16();
    case 'windows-1252': {
      const toByte = (high: string): string =>
        String.fromCharCode(0x80 + WINDOWS_1252_HIGH.indexOf(high));
      return Buffer.from(text.replace(new RegExp(`[${WINDOWS_1252_HIGH}]`, 'g'), toByte), 'latin1');
    }
  }
}

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
