import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CONFIG_PATH, CONFIG_PATHS, starterFor, type NeededPreset } from '../engine/index.js';
import { UsageError, type StarterOptions } from '../model/index.js';
import { oneLine } from '../reporters/index.js';
import { systemReason } from '../sources/disk.js';
import { checkPaths } from '../sources/local/check.js';
import { findRepository, relativePath } from '../sources/paths.js';
import { findRoot, rootSnapshot } from '../sources/workspace.js';
import { count, someOf } from '../text/wording.js';
import { AGENTS, type Agent, type AgentName } from './hook/agents.js';
import { settingsWithHook } from './hook/install.js';
import { PASSED, optionsOf, print } from './output.js';
import { WORKFLOW, WORKFLOW_PATH } from './workflow.js';

const MOST_NAMED = 10;

export interface InitFlags extends StarterOptions {
  readonly format: string;
  readonly workflow?: boolean;
  readonly hook?: AgentName;
  readonly force?: boolean;
  readonly config?: string;
}

/**
 * Plans every write before making any, so that a bad option or an existing file leaves nothing half
 * done.
 */
export async function runInit(flags: InitFlags): Promise<number> {
  const addHook = flags.hook && planHook(AGENTS[flags.hook]);
  if (!addHook || flags.workflow || asksForStarter(flags)) await writeStarter(flags);
  addHook?.();
  return PASSED;
}

/** Reads the agent's settings, and returns the step that writes them. */
function planHook(agent: Agent): () => void {
  const cwd = process.cwd();
  const path = relativePath(cwd, join(findRepository(cwd) ?? cwd, agent.settings));
  const settings = settingsWithHook(agent, path);
  return () => {
    if (settings === null) {
      say(`Kept ${path}, which has the hook already.`);
      return;
    }
    write(path, settings, { verb: exists(path) ? 'Added the hook to' : 'Wrote' });
    say(`${agent.title} will run it with npx, so tasklint must be installed in this repository.`);
    if (agent.nextStep) say(agent.nextStep);
  };
}

async function writeStarter(flags: InitFlags): Promise<void> {
  const options = optionsOf(flags);
  const root = findRoot(options.cwd);
  const inRoot = (path: string): string => relativePath(options.cwd, join(root, path));
  const snapshot = rootSnapshot(root, { targets: [] });
  const { files, preset, existing } = await starterFor(snapshot, { ...flags, ...options });

  const starters = Object.keys(files);
  // A team that has its task list already may want only the workflow.
  const hasList = starters.some(exists) || (existing.length > 0 && !asksForStarter(flags));
  const keepsBoard = flags.workflow === true && !flags.force && hasList;
  const planned = new Map(keepsBoard ? [] : Object.entries(files));
  if (flags.workflow) planned.set(inRoot(WORKFLOW_PATH), WORKFLOW);
  const taken = flags.force ? undefined : [...planned.keys()].find(exists);
  if (taken !== undefined)
    throw new UsageError(`${taken} already exists. Use --force to overwrite it.`);

  const others = existing
    .map(({ path, format }) => ({ path: inRoot(path) || '.', format }))
    .filter(({ path }) => !starters.includes(path))
    .map(({ path, format }) => `${path} (${format})`);
  if (others.length > 0) {
    const named = someOf(others, MOST_NAMED);
    say(
      `Found ${count(others.length, 'task list')} already, which tasklint checks${keepsBoard ? '' : ' too'}: ${named}.`,
    );
  }
  const kept = keepsBoard ? starters.find(exists) : undefined;
  if (kept !== undefined) say(`Kept ${kept}, which exists.`);
  for (const [path, text] of planned) write(path, text);

  // A preset that nobody asked for must not change how a list that is kept is checked.
  const needed = keepsBoard && flags.preset === undefined ? null : preset;
  const config = flags.config ?? CONFIG_PATHS.map(inRoot).find(exists) ?? inRoot(CONFIG_PATH);
  if (needed) setPreset(needed, flags.format, config);
  if (flags.workflow) {
    say('In the workflow, replace OWNER with the account that holds your copy of tasklint.');
  }
  // If the preset could not be set, the check's notes would only repeat the advice to set it.
  if (!keepsBoard && needed?.addition !== null) {
    (await checkPaths(starters, optionsOf(flags))).notes.forEach(say);
  }
}

function asksForStarter({ format, path, prefix, category, semantic, preset }: InitFlags): boolean {
  return format !== 'tasklist' || [path, prefix, category, semantic, preset].some(Boolean);
}

function setPreset(
  { name, addition, explanation }: NeededPreset,
  format: string,
  config: string,
): void {
  const setting = `"preset: ${name}" under "${format}:" in ${config}`;
  if (addition === null) say(`Set ${setting}, or the new file is checked under another preset.`);
  else if (exists(config)) write(config, addition, { flag: 'a', verb: 'Added to' });
  else write(config, addition);
  if (explanation !== undefined) say(explanation);
}

function say(sentence: string): void {
  print(oneLine(sentence));
}

/** Also true of a link that leads nowhere, which a write would follow. */
function exists(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch (error) {
    throw new UsageError(`${path} could not be written: ${systemReason(error)}.`);
  }
}

function write(path: string, text: string, { flag = 'w', verb = 'Wrote' } = {}): void {
  try {
    mkdirSync(dirname(resolve(path)), { recursive: true });
    writeFileSync(path, text, { flag });
  } catch (error) {
    throw new UsageError(`${path} could not be written: ${systemReason(error)}.`);
  }
  say(`${verb} ${path}`);
}
