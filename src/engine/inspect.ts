import { LIMITS } from '../model/index.js';
import type { ChangeContext, Fault, Problem, Rule, Severity } from '../model/index.js';
import type { Suppression, TextFile } from '../model/index.js';
import { fileUnreadable } from '../rules/files.js';
import { UNIVERSAL_RULES } from '../rules/index.js';
import { unreadableFault } from '../text/text-file.js';
import { RULES, rulesOf } from './catalogue.js';
import type { Config } from './config/config.js';
import type { OpenBoard } from './discovery.js';
import { canReport, levelOf } from './levels.js';
import type { Options } from './options.js';
import type { Revision } from './revision.js';
import { findSuppressions, silencer, suppressionFaults } from './suppressions.js';

/** A problem with its rule and severity settled. */
export interface Violation extends Problem {
  readonly rule: string;
  readonly severity: Severity;
}

export interface Inspection {
  readonly violations: readonly Violation[];
  readonly suppressions: readonly Suppression[];
  readonly files: ReadonlyMap<string, TextFile>;
  readonly notes: readonly string[];
}

export interface Setting {
  readonly revision: Revision;
  readonly config: Config;
  readonly options: Options;
  readonly change?: ChangeContext | null;
  /** Report what suppression comments cover too, and what is doubtful. */
  readonly unsilenced?: boolean;
}

export function asError(fault: Fault): Violation {
  return { ...fault, severity: 'error' };
}

/** Runs the rules on one board. */
export async function inspect(open: OpenBoard, setting: Setting): Promise<Inspection> {
  const { revision, options } = setting;
  const read = open.parsed ? [...(await revision.read(open.plan.paths)), ...open.board.files] : [];
  const files = new Map(read.map((file) => [file.path, file]));
  const suppressions = [...files.values()].flatMap((file) =>
    findSuppressions(file, open.format, revision.shared.memo),
  );
  const known = [...RULES, ...(options.extraRules ?? [])];
  const faults = [...open.board.faults, ...suppressionFaults(suppressions, known)];

  // What stops a file from being read is all that is said of it.
  const stops = new Map<string, Fault>();
  for (const fault of faults) if (fault.rule === fileUnreadable.id) stops.set(fault.at.path, fault);
  for (const { path, unreadable } of files.values()) {
    if (unreadable) stops.set(path, unreadableFault(path, unreadable.line, unreadable.reason));
  }

  const isSilenced = silencer(setting.unsilenced ? [] : suppressions);
  const counts = new Map<string, number>();
  const found: Violation[] = [];
  for (const violation of violationsOf({ ...open, board: { ...open.board, faults } }, setting)) {
    const { path, line } = violation.at;
    if (stops.has(path) || isSilenced(violation.rule, violation.at)) continue;
    const count = (counts.get(path) ?? 0) + 1;
    counts.set(path, count);
    found.push(violation);
    if (count <= LIMITS.findingsPerFile) continue;
    const reason = `it passes the limit of ${LIMITS.findingsPerFile} findings a file. The first of them: ${found.find(({ at }) => at.path === path)?.message ?? ''}`;
    stops.set(path, unreadableFault(path, line, reason));
    if (files.size === 1) break;
  }

  const unread = [...stops.values()];
  const links = unread.map(({ at }) => at.path).filter((path) => revision.isLink(path));
  const violations = [
    ...unread.filter(({ at }) => !revision.isLink(at.path)).map(asError),
    ...found.filter(({ at }) => !stops.has(at.path)),
  ];
  const notes = links.map(
    (path) => `${path} is a symbolic link or a submodule, so it was not checked.`,
  );
  return { violations, suppressions, files, notes };
}

function* violationsOf(open: OpenBoard, setting: Setting): Iterable<Violation> {
  const { config, change = null } = setting;
  for (const rule of rulesToRun(open, setting)) {
    for (const problem of rule.check({ board: open.board, change })) {
      if (problem.doubtful && !setting.unsilenced) continue;
      const severity = open.parsed
        ? levelOf(rule, problem, open, config)
        : levelOf(
            rule,
            problem,
            { ...open, format: { ...open.format, levelOf: undefined } },
            config,
          );
      if (severity !== 'off') yield { ...problem, rule: rule.id, severity };
    }
  }
}

function rulesToRun({ format, parsed }: OpenBoard, { config, options }: Setting): Rule[] {
  const rules = parsed ? [...rulesOf(format), ...(options.extraRules ?? [])] : UNIVERSAL_RULES;
  return rules.filter(
    (rule) => canReport(rule, format, config) && (options.rules?.includes(rule.id) ?? true),
  );
}

/** A file that the source could not give may be a task file, so it cannot be passed over. */
export function unclaimedFailures(revision: Revision, claimed: ReadonlySet<string>): Violation[] {
  return [...revision.failures]
    .filter(([path]) => !claimed.has(path))
    .map(([path, reason]) => asError(unreadableFault(path, 1, reason)));
}

export function adviceOn(open: OpenBoard, violations: readonly Violation[]): string[] {
  const errors = violations.filter(({ severity }) => severity === 'error').map(({ rule }) => rule);
  const advice = open.parsed ? open.format.advise?.(errors, open.board) : undefined;
  return advice === undefined ? [] : [advice];
}
