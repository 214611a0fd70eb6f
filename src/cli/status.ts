import { UsageError } from '../model/index.js';
import { printableJson } from '../reporters/inert.js';
import type { Overview } from '../reporters/status/overview.js';
import { renderStatusText } from '../reporters/status/text.js';
import { statusOfPaths } from '../sources/local/status.js';
import { exitCodeFor } from './list.js';
import { optionsOf, print, printConfigErrors, terminalSize, usesColour } from './output.js';
import type { CommonFlags } from './output.js';

export interface StatusFlags extends CommonFlags {
  readonly since?: string;
  readonly all?: boolean;
}

export async function runStatus(paths: readonly string[], flags: StatusFlags): Promise<number> {
  const { since } = flags;
  if (since === '') throw new UsageError('--since is empty. Give a span, a date or a tag.');
  const all = flags.all ?? flags.reporter === 'json';
  const status = await statusOfPaths(paths, { ...optionsOf(flags), since, all });
  if (status.outcome.misconfigured) return printConfigErrors(status.outcome);
  print(await render(status, flags));
  return exitCodeFor(status.unread);
}

/** A run loads only the reporter that it uses. */
async function render(overview: Overview, { reporter, all }: StatusFlags): Promise<string> {
  if (reporter === 'json') {
    return printableJson((await import('../reporters/status/json.js')).toStatusReport(overview));
  }
  if (reporter === 'markdown') {
    const { renderStatusMarkdown } = await import('../reporters/status/markdown.js');
    return renderStatusMarkdown(overview, { all });
  }
  return renderStatusText(overview, { ...terminalSize(), colour: usesColour(), all });
}
