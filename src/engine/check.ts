import { unique } from '../model/index.js';
import type { Board, CheckedFile, Finding, Format, Outcome, Snapshot } from '../model/index.js';
import { isInside } from '../text/paths.js';
import { formatNamed } from './config/catalogue.js';
import { ignoredBy, type Config } from './config/config.js';
import { loadConfig, missingConfig, shadowedConfig } from './config/load.js';
import { nestedConfigs } from './config/nested.js';
import { unmatchedEntries } from './config/unmatched.js';
import {
  claimedPaths,
  expectedPaths,
  findBoards,
  openBoard,
  pathsRead,
} from './boards/discovery.js';
import type { OpenBoard } from './boards/discovery.js';
import { notesOnUnread } from './boards/unchecked.js';
import { selecting, type PathTest } from './config/globs.js';
import { adviceOn, inspect, unclaimedFailures } from './findings/inspect.js';
import type { CheckOptions } from './options.js';
import { Revision } from './revisions/revision.js';
import { conclude, configFindings, judge } from './findings/verdict.js';

export interface Survey {
  readonly outcome: Outcome;
  readonly boards: readonly OpenBoard[];
}

/** Validates one revision. With nothing to compare it with, every finding is new. */
export async function check(snapshot: Snapshot, options: CheckOptions = {}): Promise<Outcome> {
  return (await survey(snapshot, options)).outcome;
}

/**
 * A check that also gives the boards it read.
 * @param needsRules Whether to run the rules on a board. A caller that wants only tasks saves that time.
 */
export async function survey(
  snapshot: Snapshot,
  options: CheckOptions,
  needsRules: (board: Board) => boolean = () => true,
): Promise<Survey> {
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
  const boards = await findTargets(revision, config, options);
  const files: CheckedFile[] = [];
  const findings: Finding[] = [];
  const notes: string[] = [];
  for (const open of boards) {
    // If the user names a specification, the task list that cites it is checked.
    const isCited = open.board.files.some(
      ({ file, role }) => role === 'companion' && named.has(file.path),
    );
    const isAsked = isCited ? () => true : isTarget;
    for (const path of open.plan.paths.filter(isAsked)) {
      if (!revision.isLink(path)) files.push({ path, format: open.format.name });
    }
    if (!needsRules(open.board)) continue;
    const inspection = await inspect(open, { revision, config, options });
    // A target was not fully checked if a file that its board needs could not be read.
    const problems = inspection.problems.filter(({ rule, at }) => isAsked(at.path) || rule.isFatal);
    for (const problem of problems) {
      findings.push(judge(problem, { failOn, file: inspection.files.get(problem.at.path) }));
    }
    notes.push(...inspection.notes, ...adviceOn(open, problems));
  }

  const claimed = new Set(claimedPaths(boards).keys());
  for (const failure of unclaimedFailures(revision, claimed)) {
    findings.push(judge(failure, { failOn }));
  }
  notes.push(
    ...shadowedConfig(revision, options),
    ...nestedConfigs(revision, files, options),
    ...(await notesOnUnchecked(revision, { config, configPath: file?.path, boards }, options)),
  );
  return { outcome: await conclude({ files, findings, notes }), boards };
}

interface Found {
  readonly config: Config;
  readonly configPath: string | undefined;
  readonly boards: readonly OpenBoard[];
}

/** Notes on the files that the user may have expected to be checked, and that were not. */
async function notesOnUnchecked(
  revision: Revision,
  { config, configPath, boards }: Found,
  options: CheckOptions,
): Promise<string[]> {
  const { targets = [''], only = [], format } = options;
  const searched = revision.paths.filter(targetTest(options));
  const read = pathsRead(boards);
  const expected = unique([
    ...targets,
    ...only,
    ...(format ? [] : expectedPaths(searched, config)),
  ]).filter((path) => revision.has(path) && !read.has(path) && path !== configPath);
  const named = new Set(expected);
  const unread = format ? [] : searched.filter((path) => !read.has(path) && !named.has(path));
  const remarks = [
    ...(targets.includes('') ? unmatchedEntries(config, revision) : []),
    ...(await notesOnUnread(revision, { boards, unread }, config)),
  ];
  const isSearchEmpty = boards.length === 0 && targets.some((path) => !revision.has(path));
  if (expected.length === 0 && !isSearchEmpty) return remarks;

  const { lookedFor, nearMisses, notRecognised } = await import('./boards/near-misses.js');
  const notes = [...remarks, ...(await notRecognised(revision, expected))];
  if (!isSearchEmpty) return notes;
  if (format) return [...notes, lookedFor([formatNamed(format)])];
  return [lookedFor(), ...notes, ...(await nearMisses(revision, searched, config))];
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
): Promise<OpenBoard[]> {
  const { targets = [] } = options;
  const named = targets.filter((path) => revision.has(path));
  const isTarget = targetTest(options);
  const isIgnored = ignoredBy(config);
  // A path that the user names is checked even if the configuration ignores it, with all its board.
  const unignored = targets.filter(
    (path) => path !== '' && isIgnored(revision.has(path) ? path : `${path}/_`),
  );
  const isUnignored = targetTest({ targets: unignored });
  const candidates = revision.paths.filter(
    (path) => isTarget(path) && (!isIgnored(path) || isUnignored(path)),
  );
  // A format may recognise more files if the configuration has a section for it, so the fallback
  // format gets an empty one.
  const { fallbackFormat } = options;
  const settings = { ...(fallbackFormat && { [fallbackFormat]: {} }), ...config.settings };
  const find = async (paths: readonly string[], format?: Format): Promise<OpenBoard[]> => {
    const forced = new Map(format ? paths.map((path) => [path, format]) : []);
    const ignored = unignored.length > 0 ? (): boolean => false : isIgnored;
    const query = { config: { ...config, settings }, ignored, candidates, forced };
    const boards: OpenBoard[] = [];
    for (const found of await findBoards(revision, query))
      boards.push(await openBoard(found, config));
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
