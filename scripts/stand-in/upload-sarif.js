import { existsSync } from 'node:fs';
import { join } from 'node:path';

const MOST_RESULTS = 25_000;
/** The form of the hashes that the step computes from a line's text. */
const LINE_HASH = /^[\da-f]{1,16}:\d+$/;

/**
 * What github/codeql-action/upload-sarif makes of a log: `{ warnings, alerts }`, where an alert is
 * the hash by which code scanning tracks it. The step hashes only files below `checkoutPath`, warns
 * where a result has another hash already, and keeps that one.
 */
export function uploadSarif({ runs: [{ results }] }, checkoutPath) {
  if (results.length > MOST_RESULTS) throw new Error('rejecting SARIF, as it has too many results');
  const warnings = [];
  const alerts = results.map(({ locations: [{ physicalLocation }], partialFingerprints }) => {
    const path = decodeURIComponent(physicalLocation.artifactLocation.uri);
    const given = partialFingerprints?.primaryLocationLineHash;
    if (given && !LINE_HASH.test(given) && existsSync(join(checkoutPath, path))) {
      warnings.push(`Found an inconsistent fingerprint for ${path}.`);
    }
    return given;
  });
  return { warnings, alerts };
}
