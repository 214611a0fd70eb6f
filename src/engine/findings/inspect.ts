import { groupBy, LIMITS, ownFiles, type RuleContext } from '../../model/index.js';
import type {
  ChangeContext,
  ParserProblem,
  Policy,
  Problem,
  QuirkKind,
  Rule,
  Severity,
  Suppression,
  TextFile,
} from '../../model/index.js';
import { fileUnreadable, suppressionUnused } from '../../rules/files.js';
import { unreadableProblem } from '../../text/text-file.js';
import type { OpenBoard } from '../boards/discovery.js';
import { BoardSettings } from '../config/board-settings.js';
import { rulesCovering, rulesOf, universalRules } from '../config/catalogue.js';
import type { Config, RuleSettings } from '../config/config.js';
import { canReport, levelOf } from '../config/levels.js';
import type { Options } from '../options.js';
import type { Revision } from '../revisions/revision.js';
import { withOnePerTask, withoutSummarised } from './overlaps.js';
import { findSuppressions } from './suppressions/find.js';
import { invalidSuppressions, unusedSuppressions } from './suppressions/problems.js';
import { Silencer } from './suppressions/silencer.js';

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
    findSuppressions(file, open.format, revision.shared.memo),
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
  // The base keeps them all, so that mending one problem does not make the next one new.
  const onePerTask = context.isBaseline ? [] : (open.formatRules.onePerTask ?? []);
  const problems = [
    ...[...unreadable.values()]
      .filter(({ at }) => !revision.isLink(at.path))
      .map((problem) => asError(fileUnreadable, problem)),
    ...withOnePerTask(withoutSummarised(inReadableFiles, rules), onePerTask),
  ];
  const notes = links.map(
    (path) => `${path} is a symbolic link or a submodule, so it was not checked.`,
  );
  return {
    problems,
    silenced,
    suppressions,
    files,
    notes: [...notes, ...encodingNotes(files, found)],
  };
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

interface RulesInForce {
  readonly rules: readonly Rule[];
  readonly settings: BoardSettings;
  readonly suppressions: readonly Suppression[];
  /** Enough rules to look up the ids that the suppressions name. */
  readonly known: readonly Rule[];
}

/** @param silenced Receives the errors that a suppression hides. */
function* unsilencedProblems(
  open: OpenBoard,
  context: InspectionContext,
  { rules, settings, suppressions, known }: RulesInForce,
  silenced: SilencedError[],
): Iterable<GradedProblem> {
  const { options, change = null, origins, isBaseline = false } = context;
  const { board } = open;
  const parserProblems = groupBy(
    [...board.problems, ...invalidSuppressions(suppressions, known)],
    ({ rule }) => rule,
  );
  const silencer = new Silencer(suppressions);
  function* graded(
    rule: Rule,
    under: RuleSettings,
    problems: Iterable<Problem> = [],
  ): Iterable<GradedProblem> {
    for (const problem of problems) {
      if (problem.baselineOnly && !isBaseline) continue;
      const severity = levelOf(rule, problem, open, under);
      if (severity === 'off') continue;
      // Ids start again in each feature, so an id alone would not say which task is meant.
      const message = board.isFeature ? `[${board.name}] ${problem.message}` : problem.message;
      yield { ...problem, message, rule, severity };
    }
  }
  function* unsilenced(
    rule: Rule,
    find: (policy: Policy) => Iterable<Problem> | undefined,
  ): Iterable<GradedProblem> {
    for (const problem of settings.strictest((under) => graded(rule, under, find(under.policy)))) {
      const by = silencer.silencing(rule, problem.at);
      if (by.length === 0 || isBaseline) yield problem;
      else if (problem.severity === 'error') silenced.push({ problem, by });
    }
  }

  for (const rule of rules) {
    yield* unsilenced(rule, () => parserProblems.get(rule.id));
    yield* unsilenced(rule, (policy) => rule.check?.({ board, change, origins, policy }));
  }
  // Whether a suppression is needed shows only when every rule has seen the whole board.
  if (options.rules === undefined && !board.partial) {
    const unused = unusedSuppressions(silencer.unused, known);
    yield* unsilenced(suppressionUnused, () => unused);
  }
}

async function rulesToRun(
  { formatRules, parsed }: OpenBoard,
  settings: BoardSettings,
  { options, change }: InspectionContext,
): Promise<Rule[]> {
  const universal = await universalRules(Boolean(change));
  const rules = parsed
    ? [...rulesOf(formatRules, universal), ...(options.extraRules ?? [])]
    : universal;
  return rules.filter(
    (rule) =>
      settings.all.some((each) => canReport(rule, formatRules, each)) &&
      (options.rules?.includes(rule.id) ?? true),
  );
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
