import type { Options } from '../engine/index.js';
import type { FailOn, Outcome } from '../model/index.js';
import { oneLine, printableJson, renderMarkdown } from '../reporters/index.js';
import { renderSarif, renderText, toReport } from '../reporters/index.js';
import { readConfigFile, type Place } from '../sources/workspace.js';

export const PASSED = 0;
export const FAILED = 1;
export const COULD_NOT_RUN = 2;

export const REPORTERS = ['text', 'json', 'sarif', 'markdown'] as const;

export interface CommonFlags {
  readonly reporter: (typeof REPORTERS)[number];
  readonly config?: string;
  readonly failOn?: FailOn;
}

const RENDERERS: Readonly<
  Record<CommonFlags['reporter'], (outcome: Outcome) => string | Promise<string>>
> = {
  text: (outcome) =>
    renderText(outcome, { colour: process.stdout.isTTY && process.stdout.hasColors() }),
  json: (outcome) => printableJson(toReport(outcome)),
  sarif: renderSarif,
  markdown: (outcome) => renderMarkdown(outcome, { title: 'Task lists', graph: true }),
};

export function optionsOf({ config, failOn }: Omit<CommonFlags, 'reporter'>): Options & Place {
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

export function complain(message: string): void {
  process.stderr.write(`tasklint: ${oneLine(message)}\n`);
}

/** Prints the report, and gives the exit code. */
export async function deliver(outcome: Outcome, { reporter }: CommonFlags): Promise<number> {
  if (!outcome.misconfigured || reporter !== 'text') print(await RENDERERS[reporter](outcome));
  if (outcome.misconfigured) return refuseConfig(outcome);
  return outcome.conclusion === 'failure' ? FAILED : PASSED;
}

export function refuseConfig({ findings, notes }: Outcome): number {
  for (const { rule, path, line, column, message } of findings) {
    if (rule === 'config-invalid') complain(`${path}:${line}:${column}: ${message}`);
  }
  notes.forEach(complain);
  return COULD_NOT_RUN;
}
