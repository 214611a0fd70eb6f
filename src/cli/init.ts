import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CONFIG_PATH, starterFor } from '../engine/index.js';
import { UsageError, type StarterOptions } from '../model/index.js';
import { oneLine } from '../reporters/index.js';
import { systemReason } from '../sources/disk.js';
import { checkPaths } from '../sources/local.js';
import { configSnapshot, relativePath, rootAround } from '../sources/workspace.js';
import { PASSED, optionsOf, print } from './output.js';
import { WORKFLOW, WORKFLOW_PATH } from './workflow.js';

export interface InitFlags extends StarterOptions {
  readonly format: string;
  readonly workflow?: boolean;
  readonly force?: boolean;
  readonly config?: string;
}

/** Settles all that it will write before it writes anything. */
export async function runInit(flags: InitFlags): Promise<number> {
  const options = optionsOf(flags);
  const root = rootAround(options.cwd);
  const inRoot = (path: string): string => relativePath(options.cwd, join(root, path));
  const { files, needs } = await starterFor(configSnapshot(root), { ...flags, ...options });

  const starters = Object.keys(files);
  // A team that has its task list already may want only the workflow.
  const keepsBoard = flags.workflow === true && !flags.force && starters.some(exists);
  const planned = new Map(keepsBoard ? [] : Object.entries(files));
  if (flags.workflow) planned.set(inRoot(WORKFLOW_PATH), WORKFLOW);
  const taken = flags.force ? undefined : [...planned.keys()].find(exists);
  if (taken !== undefined)
    throw new UsageError(`${taken} already exists. Use --force to overwrite it.`);

  const advice: string[] = [];
  const config = flags.config ?? inRoot(CONFIG_PATH);
  if (needs !== null && !exists(config)) planned.set(config, needs);
  else if (needs !== null)
    advice.push(
      `Set "preset: ${flags.preset ?? ''}" under "${flags.format}:" in ${config}, or the new file is checked under another preset.`,
    );
  if (flags.workflow)
    advice.push(
      `In the workflow, replace OWNER with the account that holds your copy of tasklint.`,
    );

  if (keepsBoard) print(oneLine(`Kept ${starters.find(exists) ?? ''}, which exists.`));
  for (const [path, text] of planned) write(path, text);
  // Under another preset, the notes would only repeat the advice.
  const isSettled = !keepsBoard && (needs === null || planned.has(config));
  const notes = isSettled ? (await checkPaths(starters, options)).notes : [];
  for (const sentence of [...advice, ...notes]) print(oneLine(sentence));
  return PASSED;
}

/** Also true of a link that leads nowhere, which a write would follow. */
function exists(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch (error) {
    throw new UsageError(`${path} could not be written: ${systemReason(error)}.`);
  }
}

function write(path: string, text: string): void {
  try {
    mkdirSync(dirname(resolve(path)), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    throw new UsageError(`${path} could not be written: ${systemReason(error)}.`);
  }
  print(oneLine(`Wrote ${path}`));
}
