import { Buffer } from 'node:buffer';
import type { Line } from '../parse/lines.js';

const HASH_BASE = 1_000_003;

/**
 * Finds a run of lines, at least this many bytes long, that comes twice, and gives the first line
 * of both copies. A window slides over the lines with a rolling hash, which keeps the work linear.
 */
export function findRepeat(lines: readonly Line[], leastBytes: number): [Line, Line] | null {
  const texts = lines.map(({ text }) => text.trim());
  const codeOf = new Map(texts.map((text, index) => [text, index + 1]));
  if (codeOf.size === texts.length) return null;

  const code = (index: number): number => codeOf.get(texts[index] ?? '') ?? 0;
  const size = (index: number): number => Buffer.byteLength(texts[index] ?? '') + 1;
  const powers = [1];
  const firstSeen = new Map<number, number>();
  let [end, hash, bytes] = [0, 0, 0];

  for (const [start, line] of lines.entries()) {
    // The window's last line end does not count.
    for (; bytes - 1 < leastBytes; end++) {
      if (end === lines.length) return null;
      hash = (Math.imul(hash, HASH_BASE) + code(end)) | 0;
      bytes += size(end);
      powers.push(Math.imul(powers[end] ?? 0, HASH_BASE));
    }
    const earlier = firstSeen.get(hash) ?? start;
    firstSeen.set(hash, earlier);
    const original = lines[earlier];
    const isApart = earlier + (end - start) <= start;
    const isSame = (text: string, offset: number): boolean => text === texts[earlier + offset];
    if (original && isApart && texts.slice(start, end).every(isSame)) return [original, line];
    hash = (hash - Math.imul(code(start), powers[end - start - 1] ?? 0)) | 0;
    bytes -= size(start);
  }
  return null;
}
