import { Buffer, isUtf8 } from 'node:buffer';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

// Windows-1252 is Latin-1 apart from 0x80 to 0x9F. Node cannot encode it, and some releases decode
// it as Latin-1.
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function detectEncoding(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (isUtf8(bytes)) return 'utf-8';
  // One stray byte in a UTF-8 file should not garble every accent in it.
  const text = asBuffer(bytes).toString('utf8');
  const sound = text.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0;
  const broken = text.match(/\ufffd/g)?.length ?? 0;
  return sound >= broken || text.startsWith('\ufeff') ? 'utf-8' : 'windows-1252';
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
