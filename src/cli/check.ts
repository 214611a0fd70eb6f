import type { Outcome } from '../model/index.js';
import type { Refs } from '../sources/history.js';
import { checkPaths, reviewRefs } from '../sources/local.js';
import { deliver, optionsOf, type CommonFlags } from './output.js';

export interface CheckFlags extends CommonFlags {
  readonly path?: readonly string[];
  readonly format?: string;
  readonly fix?: boolean;
}

export type DiffFlags = CommonFlags & Refs;

export async function runCheck(paths: readonly string[], flags: CheckFlags): Promise<number> {
  const { path: named = [], format, fix } = flags;
  const options = {
    ...optionsOf(flags),
    format,
    fallbackFormat: named.length > 0 ? 'tasklist' : undefined,
  };
  const check = (): Promise<Outcome> => checkPaths([...paths, ...named], options);
  return deliver(fix ? await (await import('./fix.js')).checkAndFix(check) : await check(), flags);
}

export async function runDiff(flags: DiffFlags): Promise<number> {
  return deliver(
    await reviewRefs({ ...optionsOf(flags), base: flags.base, head: flags.head }),
    flags,
  );
}
