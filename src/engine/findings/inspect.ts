import { LIMITS, ownFiles, type RuleContext } from '../../model/index.js';
import type {
  ChangeContext,
  ParserProblem,
  Problem,
  QuirkKind,
  Rule,
  Severity,
  Suppression,
  TextFile,
} from '../../model/index.js';
import { fileUnreadable } from '../../rules/files.js';
import { unreadableProblem } from '../../text/text-file.js';
import type { OpenBoard } from '../boards/discovery.js';
import { BoardSettings } from '../config/board-settings.js';
import { rulesCovering } from '../config/catalogue.js';
import type { Config } from '../config/config.js';
import type { Options } from '../options.js';
import type { Revision } from '../revisions/revision.js';
import { withOnePerTask, withoutSummarised } from './overlaps.js';
import { rulesToRun, unsilencedProblems } from './run-rules.js';
import { findSuppressions } from './suppressions/find.js';

const NOT_UTF8: readonly QuirkKind[] = ['windows-1252', 'stray-byte'];

/** A problem with its rule and severity settled. */
export interface GradedProblem extends Problem {
  readonly rule: Rule;
  readonly severity: Severity;
}

export interface SilencedError {
  readonly problem: GradedProblem;
  readonly by: readonly Suppression[];
}

export interface Inspection {
  readonly problems: readonly GradedProblem[];
  readonly silenced: readonly SilencedError[];
  readonly suppressions: readonly Suppression[];
  readonly files: ReadonlyMap<string, TextFile>;
  readonly notes: readonly string[];
}

export interface InspectionContext {
  readonly revision: Revision;
  readonly config: Config;
  /** By default, those for the board's own files. */
  readonly settings?: BoardSettings;
  readonly options: Options;
  readonly change?: ChangeContext | null;
  readonly origins?: RuleContext['origins'];
  /** The base of a review, where a silenced or unreported problem still makes a finding old. */
  readonly isBaseline?: boolean;
}

export function asError(rule: Rule, problem: Problem): GradedProblem {
  return { ...problem, rule, severity: 'error' };
}

/** Runs the rules on one board. */
export async function inspect(open: OpenBoard, context: InspectionContext): Promise<Inspection> {
  const { revision, options } = context;
  const files = new Map(ownFiles(open.board).map((file) => [file.path, file]));
  const suppressions = [...files.values()].flatMap((file) =>
    findSuppressions(file, open.format, revision.cache.memo),
  );
  const named = suppressions.flatMap(({ rules }) => rules);
  const known =
    named.length > 0 ? [...(await rulesCovering(named)), ...(options.extraRules ?? [])] : [];
  const settings = context.settings ?? new BoardSettings(context.config, open.board);
  const rules = await rulesToRun(open, settings, context);
  const silenced: SilencedError[] = [];
  const inForce = { rules, settings, suppressions, known };

  // A file that cannot be read gets that one finding, and no others.
  const unreadable = unreadableFiles(open, files);
  const counts = new Map<string, number>();
  const found: GradedProblem[] = [];
  for (const problem of unsilencedProblems(open, context, inForce, silenced)) {
    const { path, line } = problem.at;
    if (unreadable.has(path)) continue;
    const count = (counts.get(path) ?? 0) + 1;
    counts.set(path, count);
    found.push(problem);
    if (count <= LIMITS.findingsPerFile) continue;
    const reason = `it passes the limit of ${LIMITS.findingsPerFile} findings a file. The first of them: ${found.find(({ at }) => at.path === path)?.message ?? ''}`;
    unreadable.set(path, unreadableProblem(path, line, reason));
    if (files.size === 1) break;
  }

  const links = [...unreadable.keys()].filter((path) => revision.isLink(path));
  const inReadableFiles = found.filter(({ at }) => !unreadable.has(at.path));
  // The baseline keeps all of a task's problems, so that fixing the reported one does not make the
  // next one count as new.
  const onePerTask = context.isBaseline ? [] : (open.formatRules.onePerTask ?? []);
  const problems = [
    ...[...unreadable.values()]
      .filter(({ at }) => !revision.isLink(at.path))
      .map((problem) => asError(fileUnreadable, problem)),
    ...withOnePerTask(withoutSummarised(inReadableFiles, rules), onePerTask),
  ];
  const notes = links.map(linkNote);
  return {
    problems,
    silenced,
    suppressions,
    files,
    notes: [...notes, ...encodingNotes(files, found)],
  };
}

export function linkNote(path: string): string {
  return `${path} is a symbolic link or a submodule, so it was not checked.`;
}

/** Windows-1252 is a guess, since other Latin code pages look the same. Says so if no rule did. */
function encodingNotes(
  files: ReadonlyMap<string, TextFile>,
  problems: readonly GradedProblem[],
): string[] {
  const isReported = (path: string): boolean =>
    problems.some(({ rule, at }) => at.path === path && rule.reportsEncoding);
  return [...files.values()]
    .filter(({ quirks }) => quirks.some(({ kind }) => NOT_UTF8.includes(kind)))
    .filter(({ path }) => !isReported(path))
    .map(({ path }) => `${path} is not UTF-8, so some letters may be misread. Save it as UTF-8.`);
}

function unreadableFiles(
  { board }: OpenBoard,
  files: ReadonlyMap<string, TextFile>,
): Map<string, ParserProblem> {
  const problems = [
    ...board.problems.filter(({ rule }) => rule === fileUnreadable.id),
    ...[...files.values()].flatMap(({ path, unreadable }) =>
      unreadable ? unreadableProblem(path, unreadable.line, unreadable.reason) : [],
    ),
  ];
  return new Map(problems.map((problem) => [problem.at.path, problem]));
}

/** A file that the source could not give may be a task file, so it cannot be passed over. */
export function unclaimedFailures(
  revision: Revision,
  claimed: ReadonlySet<string>,
): GradedProblem[] {
  return [...revision.failures]
    .filter(([path]) => !claimed.has(path))
    .map(([path, reason]) => asError(fileUnreadable, unreadableProblem(path, 1, reason)));
}

export function adviceOn(open: OpenBoard, problems: readonly GradedProblem[]): string[] {
  const errors = problems.filter(({ severity }) => severity === 'error').map(({ rule }) => rule.id);
  const advice = open.parsed ? open.formatRules.advise?.(errors, open.board) : undefined;
  return advice === undefined ? [] : [advice];
}
