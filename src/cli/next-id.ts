import { oneLine, printableJson } from '../reporters/inert.js';
import { nextIdAt } from '../sources/local/next-id.js';
import { PASSED, optionsOf, print, type CommonFlags } from './output.js';

export interface NextIdFlags extends CommonFlags {
  readonly prefix?: string;
  readonly base?: string;
}

/** Prints only the id, so that a script can use it. */
export async function runNextId(path: string, flags: NextIdFlags): Promise<number> {
  const { prefix, base, reporter } = flags;
  const next = await nextIdAt(path, { ...optionsOf(flags), prefix, base });
  print(reporter === 'json' ? printableJson({ version: 1, ...next }) : oneLine(next.id));
  return PASSED;
}
