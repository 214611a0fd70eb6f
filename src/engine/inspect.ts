import { groupBy, LIMITS } from '../model/index.js';
import type { ChangeContext, ParserProblem, Problem, Rule, Severity } from '../model/index.js';
import type { Suppression, TextFile } from '../model/index.js';
import { fileUnreadable } from '../rules/files.js';
import { UNIVERSAL_RULES } from '../rules/index.js';
import { unreadableProblem } from '../text/text-file.js';
import { rulesCovering, rulesOf } from './catalogue.js';
import type { Config } from './config/config.js';
import type { OpenBoard } from './discovery.js';
import { canReport, levelOf } from './levels.js';
import type { Options } from './options.js';
import type { Revision } from './revision.js';
import { findSuppressions, silencer, suppressionProblems } from './suppressions.js';

/** A problem with its rule and severity settled. */
export interface GradedProblem extends Problem {
  readonly rule: string;
  readonly severity: Severity;
}

export interface Inspection {
  readonly problems: readonly GradedProblem[];
  readonly suppressions: readonly Suppression[];
  readonly files: ReadonlyMap<string, TextFile>;
  readonly notes: readonly string[];
}

export interface InspectionContext {
  readonly revision: Revision;
  readonly config: Config;
  readonly options: Options;
  readonly change?: ChangeContext | null;
  /** Report what suppression comments cover too, and what is doubtful. */
  readonly unsilenced?: boolean;
}

export function asError(problem: ParserProblem): GradedProblem {
  return { ...problem, severity: 'error' };
}

/** Runs the rules on one board. */
export async function inspect(open: OpenBoard, context: InspectionContext): Promise<Inspection> {
  const { revision, options } = context;
  const read = open.parsed ? [...(await revision.read(open.plan.paths)), ...open.board.files] : [];
  const files = new Map(read.map((file) => [file.path, file]));
  const suppressions = [...files.values()].flatMap((file) =>
    findSuppressions(file, open.format, revision.shared.memo),
  );
  const named = suppressions.flatMap(({ rules }) => rules);
  const known = [...(await rulesCovering(named)), ...(options.extraRules ?? [])];
  const problems = [...open.board.problems, ...suppressionProblems(suppressions, known)];

  // A file that cannot be read gets that one finding, and no others.
  const unreadable = new Map<string, ParserProblem>();
  for (const problem of problems)
    if (problem.rule === fileUnreadable.id) unreadable.set(problem.at.path, problem);
  for (const file of files.values()) {
    if (!file.unreadable) continue;
    const { line, reason } = file.unreadable;
    unreadable.set(file.path, unreadableProblem(file.path, line, reason));
  }

  const isSilenced = silencer(context.unsilenced ? [] : suppressions);
  const counts = new Map<string, number>();
  const found: GradedProblem[] = [];
  for (const problem of gradedProblems({ ...open, board: { ...open.board, problems } }, context)) {
    const { path, line } = problem.at;
    if (unreadable.has(path) || isSilenced(problem.rule, problem.at)) continue;
    const count = (counts.get(path) ?? 0) + 1;
    counts.set(path, count);
    found.push(problem);
    if (count <= LIMITS.findingsPerFile) continue;
    const reason = `it passes the limit of ${LIMITS.findingsPerFile} findings a file. The first of them: ${found.find(({ at }) => at.path === path)?.message ?? ''}`;
    unreadable.set(path, unreadableProblem(path, line, reason));
    if (files.size === 1) break;
  }

  const unread = [...unreadable.values()];
  const links = unread.map(({ at }) => at.path).filter((path) => revision.isLink(path));
  const reported = [
    ...unread.filter(({ at }) => !revision.isLink(at.path)).map(asError),
    ...found.filter(({ at }) => !unreadable.has(at.path)),
  ];
  const notes = links.map(
    (path) => `${path} is a symbolic link or a submodule, so it was not checked.`,
  );
  return { problems: reported, suppressions, files, notes };
}

function* gradedProblems(open: OpenBoard, context: InspectionContext): Iterable<GradedProblem> {
  const { config, change = null } = context;
  const { board } = open;
  const parserProblems = groupBy(board.problems, ({ rule }) => rule);
  function* foundBy(rule: Rule): Iterable<Problem> {
    yield* parserProblems.get(rule.id) ?? [];
    yield* rule.check?.({ board, change }) ?? [];
  }
  for (const rule of rulesToRun(open, context)) {
    for (const problem of foundBy(rule)) {
      if (problem.doubtful && !context.unsilenced) continue;
      const severity = levelOf(rule, problem, open, config);
      if (severity !== 'off') yield { ...problem, rule: rule.id, severity };
    }
  }
}

function rulesToRun(
  { formatRules, parsed }: OpenBoard,
  { config, options }: InspectionContext,
): Rule[] {
  const rules = parsed ? [...rulesOf(formatRules), ...(options.extraRules ?? [])] : UNIVERSAL_RULES;
  return rules.filter(
    (rule) => canReport(rule, formatRules, config) && (options.rules?.includes(rule.id) ?? true),
  );
}

/** A file that the source could not give may be a task file, so it cannot be passed over. */
export function unclaimedFailures(
  revision: Revision,
  claimed: ReadonlySet<string>,
): GradedProblem[] {
  return [...revision.failures]
    .filter(([path]) => !claimed.has(path))
    .map(([path, reason]) => asError(unreadableProblem(path, 1, reason)));
}

export function adviceOn(open: OpenBoard, problems: readonly GradedProblem[]): string[] {
  const errors = problems.filter(({ severity }) => severity === 'error').map(({ rule }) => rule);
  const advice = open.parsed ? open.formatRules.advise?.(errors, open.board) : undefined;
  return advice === undefined ? [] : [advice];
}
