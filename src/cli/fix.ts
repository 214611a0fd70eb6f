import { Buffer } from 'node:buffer';
import { accessSync, constants, readFileSync } from 'node:fs';
import { writeFileSync } from 'atomically';
import { groupBy, UsageError, type Edit, type Outcome } from '../model/index.js';
import { systemReason } from '../sources/disk.js';
import type { ReadListener } from '../sources/local/check.js';
import { applyEdits } from '../text/edit.js';
import { count } from '../text/wording.js';
import { printError } from './output.js';

/** A fix can reveal more to fix, as when it lets a file be parsed. */
const MAX_ROUNDS = 100;

/** `stale`: another program has written the file since it was checked, so the edits do not fit it. */
type Result = 'fixed' | 'unfixable' | 'stale';

/** Applies every certain fix, and returns the outcome for what remains. */
export async function checkAndFix(
  check: (onRead: ReadListener) => Promise<Outcome>,
): Promise<Outcome> {
  const checked = new Map<string, Uint8Array>();
  const remember: ReadListener = (path, bytes) => checked.set(path, bytes);
  const fixed = new Set<string>();
  const unfixable = new Set<string>();
  let outcome = await check(remember);
  for (let round = 0; round < MAX_ROUNDS && !outcome.misconfigured; round++) {
    const byFile = groupBy(outcome.findings, ({ path, fix }) =>
      fix && !unfixable.has(path) ? path : null,
    );
    if (byFile.size === 0) break;
    for (const [path, findings] of byFile) {
      const bytes = checked.get(path);
      const edits = findings.flatMap(({ fix }) => fix ?? []);
      const result = bytes ? fixFile(path, bytes, edits) : 'unfixable';
      if (result === 'fixed') fixed.add(path);
      if (result === 'unfixable') unfixable.add(path);
    }
    // This also reads a stale file anew, so that the next round has edits that fit it.
    outcome = await check(remember);
  }
  if (fixed.size > 0) printError(`fixed ${count(fixed.size, 'file')}.`);
  return outcome;
}

/** @param checked The bytes that the edits were computed from. */
function fixFile(path: string, checked: Uint8Array, edits: readonly Edit[]): Result {
  const edited = applyEdits(checked, edits);
  if (edited === null) printError(`${path} was not fixed: it mixes encodings. Save it as UTF-8.`);
  if (edited === null || Buffer.compare(checked, edited) === 0) return 'unfixable';
  try {
    // An atomic write replaces the file, so it would not notice that the file is read-only.
    accessSync(path, constants.W_OK);
    // Nothing may wait between this comparison and the write, or a save in between would be lost.
    if (!readFileSync(path).equals(checked)) return 'stale';
    writeFileSync(path, Buffer.from(edited), { fsyncWait: false });
    return 'fixed';
  } catch (error) {
    throw new UsageError(`${path} could not be fixed, and is unchanged: ${systemReason(error)}.`);
  }
}
