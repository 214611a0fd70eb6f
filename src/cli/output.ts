import type { Options } from '../engine/index.js';
import type { FailOn, Outcome } from '../model/index.js';
import { oneLine, printableJson } from '../reporters/inert.js';
import { renderFindings } from '../reporters/text-findings.js';
import { fromRepositoryRoot } from '../sources/local/outcomes.js';
import type { CwdOptions } from '../sources/paths.js';
import { readConfigFile } from '../sources/workspace.js';
import { limitWarnings, onlyErrors } from './findings.js';

export const PASSED = 0;
export const FAILED = 1;
export const COULD_NOT_RUN = 2;

const PIPE_SIZE = { width: 120, height: 40 };

export const REPORTERS = ['text', 'json', 'sarif', 'markdown', 'github', 'gitlab'] as const;

export interface CommonFlags {
  readonly reporter: (typeof REPORTERS)[number];
  readonly config?: string;
  readonly failOn?: FailOn;
}

/** The flags of the commands that give a verdict. */
export interface ReportFlags extends CommonFlags {
  readonly quiet?: boolean;
  readonly maxWarnings?: number;
}

/** A run loads only the reporter that it uses. */
async function render(outcome: Outcome, reporter: CommonFlags['reporter']): Promise<string> {
  switch (reporter) {
    case 'text': {
      const options = { colour: usesColour() };
      if (!outcome.compared) return renderFindings(outcome, options);
      return (await import('../reporters/text.js')).renderText(outcome, options);
    }
    case 'json':
      return printableJson((await import('../reporters/report.js')).toReport(outcome));
    case 'sarif':
      return (await import('../reporters/sarif.js')).renderSarif(outcome);
    case 'markdown': {
      const { renderMarkdown } = await import('../reporters/markdown/index.js');
      return renderMarkdown(fromRepositoryRoot(outcome, process.cwd()), {
        title: 'Task lists',
        graph: true,
      });
    }
    case 'github': {
      const { renderGitHub } = await import('../reporters/github.js');
      return renderGitHub(fromRepositoryRoot(outcome, process.cwd()), { colour: usesColour() });
    }
    case 'gitlab': {
      const { renderGitLab } = await import('../reporters/gitlab.js');
      return renderGitLab(fromRepositoryRoot(outcome, process.cwd()));
    }
  }
}

/** As in Node itself, `FORCE_COLOR` overrides `NO_COLOR`. With neither, a terminal gets colour. */
export function usesColour(): boolean {
  const { FORCE_COLOR, NO_COLOR } = process.env;
  if (FORCE_COLOR !== undefined) return !['0', 'false'].includes(FORCE_COLOR);
  return !NO_COLOR && process.stdout.isTTY && process.stdout.hasColors();
}

/** `COLUMNS` and `LINES` override the terminal's size, and give one to a pipe. */
export function terminalSize(): { width: number; height: number } {
  const { env, stdout } = process;
  const first = (...sizes: number[]): number | undefined => sizes.find((size) => size >= 1);
  return {
    width: first(parseInt(env.COLUMNS ?? '', 10), stdout.columns) ?? PIPE_SIZE.width,
    height: first(parseInt(env.LINES ?? '', 10), stdout.rows) ?? PIPE_SIZE.height,
  };
}

export function optionsOf({ config, failOn }: Omit<CommonFlags, 'reporter'>): Options & CwdOptions {
  const cwd = process.cwd();
  return {
    cwd,
    failOn,
    configFile: config === undefined ? undefined : readConfigFile(config, cwd),
  };
}

export function print(text: string): void {
  if (text !== '') process.stdout.write(`${text}\n`);
}

export function printError(message: string): void {
  process.stderr.write(`tasklint: ${oneLine(message)}\n`);
}

/** Prints the report, and returns the exit code. */
export async function printOutcome(found: Outcome, flags: ReportFlags): Promise<number> {
  const { reporter, quiet, maxWarnings } = flags;
  const limited = limitWarnings(found, maxWarnings);
  const outcome = quiet ? onlyErrors(limited) : limited;
  if (outcome.misconfigured) {
    if (reporter !== 'text') print(await render(outcome, reporter));
    return printConfigErrors(outcome);
  }
  // Print no verdict: "no problems" would be untrue if warnings are hidden.
  const isSilent = quiet && outcome.findings.length === 0 && ['text', 'github'].includes(reporter);
  if (isSilent) outcome.notes.forEach(printError);
  else print(await render(outcome, reporter));
  return outcome.conclusion === 'failure' ? FAILED : PASSED;
}

export function printConfigErrors({ findings, notes }: Outcome): number {
  for (const { rule, path, line, column, message } of findings) {
    if (rule === 'config-invalid') printError(`${path}:${line}:${column}: ${message}`);
  }
  notes.forEach(printError);
  return COULD_NOT_RUN;
}
