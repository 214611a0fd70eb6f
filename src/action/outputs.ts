import { appendFile, mkdir, mkdtemp, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setOutput } from '@actions/core';
import { messageOf, UsageError, type Outcome, type Severity } from '../model/index.js';
import { renderSarif, sarifOverflow, toReport } from '../reporters/index.js';
import { log } from './log.js';

/** The runner drops a larger summary whole. */
export const SUMMARY_BYTES = 1024 * 1024;

export async function writeSummary(markdown: string): Promise<void> {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (!file) return;
  await appendFile(file, markdown).catch((error: unknown) => {
    log.warn(`Could not write the job summary: ${messageOf(error)}`);
  });
}

/** The counts leave out old problems that do not block, and accepted ones. */
export function setOutputs(conclusion: Outcome['conclusion'], outcome: Outcome | null): void {
  const counted =
    outcome?.findings.filter((each) => (each.new && !each.accepted) || each.blocking) ?? [];
  const total = (level: Severity): number =>
    counted.filter(({ severity }) => severity === level).length;
  setOutput('conclusion', conclusion);
  setOutput('errors', total('error'));
  setOutput('warnings', total('warning'));
}

export async function writeReports(outcome: Outcome, sarifFile?: string): Promise<void> {
  // A folder of its own, as a job may run the Action more than once.
  const folder = await mkdtemp(join(process.env.RUNNER_TEMP ?? tmpdir(), 'tasklint-'));
  const reportFile = join(folder, 'report.json');
  await writeFile(reportFile, `${JSON.stringify(toReport(outcome), null, 2)}\n`);
  setOutput('report-file', reportFile);

  if (sarifFile === undefined) return;
  const overflow = sarifOverflow(outcome);
  if (overflow) log.warn(overflow);
  try {
    await mkdir(dirname(sarifFile), { recursive: true });
    await writeFile(sarifFile, await renderSarif(outcome));
  } catch (error) {
    throw new UsageError(`The sarif-file could not be written: ${messageOf(error)}`);
  }
}
