import { writeFile } from 'atomically';
import { Buffer } from 'node:buffer';
import { accessSync, constants, readFileSync } from 'node:fs';
import { UsageError, groupBy, type Edit, type Outcome } from '../model/index.js';
import { systemReason } from '../sources/disk.js';
import { applyEdits } from '../text/edit.js';
import { count } from '../text/wording.js';
import { printError } from './output.js';

/** A fix can reveal more to fix, as when it lets a file be parsed. */
const MAX_ROUNDS = 100;

/** Applies every certain fix, and returns the outcome for what remains. */
export async function checkAndFix(check: () => Promise<Outcome>): Promise<Outcome> {
  const fixed = new Set<string>();
  const unfixable = new Set<string>();
  let outcome = await check();
  for (let round = 0; round < MAX_ROUNDS && !outcome.misconfigured; round++) {
    const byFile = groupBy(outcome.findings, ({ path, fix }) =>
      fix && !unfixable.has(path) ? path : null,
    );
    if (byFile.size === 0) break;
    for (const [path, findings] of byFile) {
      const changed = await fixFile(
        path,
        findings.flatMap(({ fix }) => fix ?? []),
      );
      (changed ? fixed : unfixable).add(path);
    }
    outcome = await check();
  }
  if (fixed.size > 0) printError(`fixed ${count(fixed.size, 'file')}.`);
  return outcome;
}

async function fixFile(path: string, edits: readonly Edit[]): Promise<boolean> {
  try {
    const before = readFileSync(path);
    const after = applyEdits(before, edits);
    if (after === null) printError(`${path} was not fixed: it mixes encodings. Save it as UTF-8.`);
    if (after === null || before.equals(after)) return false;
    // An atomic write replaces the file, so it would not notice that the file is read-only.
    accessSync(path, constants.W_OK);
    await writeFile(path, Buffer.from(after));
    return true;
  } catch (error) {
    throw new UsageError(`${path} could not be fixed, and is unchanged: ${systemReason(error)}.`);
  }
}
