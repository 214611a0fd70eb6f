import { writeFile } from 'atomically';
import { Buffer } from 'node:buffer';
import { accessSync, constants, readFileSync } from 'node:fs';
import { UsageError, groupBy, type Edit, type Outcome } from '../model/index.js';
import { systemReason } from '../sources/disk.js';
import { applyEdits } from '../text/edit.js';
import { count } from '../text/wording.js';
import { complain } from './output.js';

/** One fix can uncover another, as when a file parses at last. */
const MOST_ROUNDS = 100;

/** Applies every certain fix, and gives the check of what remains. */
export async function checkAndFix(check: () => Promise<Outcome>): Promise<Outcome> {
  const mended = new Set<string>();
  const givenUp = new Set<string>();
  let outcome = await check();
  for (let round = 0; round < MOST_ROUNDS && !outcome.misconfigured; round++) {
    const byFile = groupBy(outcome.findings, ({ path, fix }) =>
      fix && !givenUp.has(path) ? path : null,
    );
    if (byFile.size === 0) break;
    for (const [path, findings] of byFile) {
      const changed = await mend(
        path,
        findings.flatMap(({ fix }) => fix ?? []),
      );
      (changed ? mended : givenUp).add(path);
    }
    outcome = await check();
  }
  if (mended.size > 0) complain(`fixed ${count(mended.size, 'file')}.`);
  return outcome;
}

async function mend(path: string, edits: readonly Edit[]): Promise<boolean> {
  try {
    const before = readFileSync(path);
    const after = applyEdits(before, edits);
    if (after === null) complain(`${path} was not fixed: it mixes encodings. Save it as UTF-8.`);
    if (after === null || before.equals(after)) return false;
    // An atomic write replaces the file, so it would not notice that the file is read-only.
    accessSync(path, constants.W_OK);
    await writeFile(path, Buffer.from(after));
    return true;
  } catch (error) {
    throw new UsageError(`${path} could not be fixed, and is unchanged: ${systemReason(error)}.`);
  }
}
