import { UsageError, type Outcome } from '../model/index.js';
import { checkContent, checkPaths, type ReadListener } from '../sources/local/check.js';
import { optionsOf, printOutcome, type ReportFlags } from './output.js';

export interface CheckFlags extends ReportFlags {
  readonly path?: readonly string[];
  readonly format?: string;
  readonly fix?: boolean;
  readonly tracked?: boolean;
  readonly stdinFilename?: string;
}

export async function runCheck(paths: readonly string[], flags: CheckFlags): Promise<number> {
  const { path: named = [], format, fix, tracked, stdinFilename } = flags;
  const options = {
    ...optionsOf(flags),
    format,
    tracked,
    fallbackFormat: named.length > 0 ? 'tasklist' : undefined,
  };
  const all = [...paths, ...named];
  if (stdinFilename !== undefined) {
    if (fix || all.some((path) => path !== '-')) {
      throw new UsageError(
        '--stdin-filename checks standard input, so it takes no paths or --fix.',
      );
    }
    const { buffer } = await import('node:stream/consumers');
    const content = await buffer(process.stdin);
    return printOutcome(await checkContent(stdinFilename, content, options), flags);
  }
  if (all.includes('-')) {
    throw new UsageError('To check standard input, name its file with --stdin-filename.');
  }
  const check = (onRead?: ReadListener): Promise<Outcome> => checkPaths(all, options, onRead);
  const outcome = fix ? await (await import('./fix.js')).checkAndFix(check) : await check();
  return printOutcome(outcome, flags);
}
