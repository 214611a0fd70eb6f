import { UsageError, type Outcome } from '../../model/index.js';

/**
 * Throws the faults of a broken configuration. It is for queries whose answer has no place for
 * findings, and would otherwise read as "there are no tasks".
 * @param revision Says where the file is, if not in the working tree: "on the base branch".
 */
export function requireValidConfig({ misconfigured, findings }: Outcome, revision?: string): void {
  if (!misconfigured) return;
  const where = revision === undefined ? '' : ` ${revision}`;
  throw new UsageError(
    findings.map(({ path, line, message }) => `${path}:${line}${where}: ${message}`).join('\n'),
  );
}
