import type { CheckedFile, Finding, Format, Outcome, Snapshot } from '../model/index.js';
import { isInside } from '../text/paths.js';
import { formatNamed } from './catalogue.js';
import { ignoredBy, type Config } from './config/config.js';
import { loadConfig, missingConfig } from './config/load.js';
import { claimedPaths, expectedPaths, findBoards, openBoard, pathsRead } from './discovery.js';
import type { FoundBoard, OpenBoard } from './discovery.js';
import { selecting, type PathTest } from './globs.js';
import { adviceOn, inspect, unclaimedFailures } from './inspect.js';
import type { CheckOptions } from './options.js';
import { Revision } from './revision.js';
import { conclude, configFindings, judge } from './verdict.js';

export interface Survey {
  readonly outcome: Outcome;
  readonly boards: readonly OpenBoard[];
}

/** Validates one revision. With nothing to compare it with, every finding is new. */
export async function check(snapshot: Snapshot, options: CheckOptions = {}): Promise<Outcome> {
  return (await survey(snapshot, options)).outcome;
}

/** A check that also gives the boards it read. */
export async function survey(snapshot: Snapshot, options: CheckOptions): Promise<Survey> {
  const revision = await Revision.open(snapshot);
  const { config, file, problems: found } = await loadConfig(revision, options);
  const problems = file ? found : missingConfig(options);
  if (problems.length > 0) {
    const findings = configFindings({ problems, file });
    return { outcome: await conclude({ findings, misconfigured: true }), boards: [] };
  }

  const isTarget = targetTest(options);
  const named = new Set([...(options.targets ?? []), ...(options.only ?? [])]);
  const failOn = options.failOn ?? config.failOn;
  const boards: OpenBoard[] = [];
  const files: CheckedFile[] = [];
  const findings: Finding[] = [];
  const notes: string[] = [];
  for (const each of await findTargets(revision, config, options)) {
    const open = await openBoard(each, config);
    const inspection = await inspect(open, { revision, config, options });
    // Naming a specification asks for the list that cites it.
    const isAsked = open.plan.companions?.some((path) => named.has(path)) ? () => true : isTarget;
    // A target was not fully checked if a file that its board needs could not be read.
    const problems = inspection.problems.filter(
      ({ rule, at }) => isAsked(at.path) || rule === 'file-unreadable',
    );
    boards.push(open);
    for (const path of open.plan.paths.filter(isAsked)) {
      if (!revision.isLink(path)) files.push({ path, format: open.format.name });
    }
    for (const problem of problems) {
      findings.push(judge(problem, { failOn, file: inspection.files.get(problem.at.path) }));
    }
    notes.push(...inspection.notes, ...adviceOn(open, problems));
  }

  const claimed = new Set(claimedPaths(boards).keys());
  for (const failure of unclaimedFailures(revision, claimed)) {
    findings.push(judge(failure, { failOn }));
  }
  const read = pathsRead(boards);
  const expected = options.format ? [] : expectedPaths(revision.paths, config).filter(isTarget);
  for (const path of new Set([...named, ...expected])) {
    if (!revision.has(path) || read.has(path) || path === file?.path) continue;
    notes.push(notRecognised(path));
  }
  return { outcome: await conclude({ files, findings, notes }), boards };
}

export function notRecognised(path: string): string {
  return `${path} is not recognised as a task file, so it was not checked. If it is one, give its format under "files" in the configuration.`;
}

function targetTest({ targets = [''], only }: CheckOptions): PathTest {
  const named = new Set(targets);
  const isSelected = selecting(only);
  return (path) =>
    isSelected(path) && (named.has(path) || targets.some((folder) => isInside(path, folder)));
}

async function findTargets(
  revision: Revision,
  config: Config,
  options: CheckOptions,
): Promise<FoundBoard[]> {
  const { targets = [] } = options;
  const named = targets.filter((path) => revision.has(path));
  const isTarget = targetTest(options);
  const isIgnored = ignoredBy(config);
  // Naming what is ignored lifts that, also for the rest of its board.
  const lifted = targets.filter(
    (path) => path !== '' && isIgnored(revision.has(path) ? path : `${path}/_`),
  );
  const isLifted = targetTest({ targets: lifted });
  const candidates = revision.paths.filter(
    (path) => isTarget(path) && (!isIgnored(path) || isLifted(path)),
  );
  // Naming a fallback says that the format is in use, as a section of the configuration would.
  const { fallbackFormat } = options;
  const settings = { ...(fallbackFormat && { [fallbackFormat]: {} }), ...config.settings };
  const find = async (paths: readonly string[], format?: Format): Promise<FoundBoard[]> => {
    const forced = new Map(format ? paths.map((path) => [path, format]) : []);
    const ignored = lifted.length > 0 ? (): boolean => false : isIgnored;
    const query = { config: { ...config, settings }, ignored, candidates, forced };
    const boards = await findBoards(revision, query);
    const wanted = new Set(candidates);
    return boards.filter((board) => [...pathsRead([board])].some((path) => wanted.has(path)));
  };

  if (options.format !== undefined) {
    const format = formatNamed(options.format);
    return (await find(named, format)).filter((board) => board.format === format);
  }
  const boards = await find([]);
  const read = pathsRead(boards);
  const unclaimed = named.filter((path) => !read.has(path));
  return fallbackFormat === undefined || unclaimed.length === 0
    ? boards
    : find(unclaimed, formatNamed(fallbackFormat));
}
