import { join } from 'node:path';
import type { Options } from '../../engine/index.js';
import type { Location, Outcome } from '../../model/index.js';
import { findRepository, relativePath, resolveExisting, type CwdOptions } from '../paths.js';

/** Turns an outcome's paths from `cwd` into paths from the repository's root, as CI systems want. */
export function fromRepositoryRoot(outcome: Outcome, cwd: string): Outcome {
  const from = resolveExisting('.', cwd);
  const root = findRepository(from) ?? from;
  return relocate(outcome, (item) => ({
    ...item,
    path: relativePath(root, join(from, item.path)),
  }));
}

export type Move = <T extends Pick<Location, 'path'>>(item: T) => T;

/** Turns paths within a root into paths from `cwd`. */
export function toCwd(root: string, { cwd, configFile }: Options & CwdOptions): Move {
  const from = resolveExisting('.', cwd);
  return (item) =>
    from === root || item.path === configFile?.path
      ? item
      : { ...item, path: relativePath(from, join(root, item.path)) || '.' };
}

/** Applies `move` to every path that a report shows. */
export function relocate(outcome: Outcome, move: Move): Outcome {
  const moveAt = <T extends { at: Location }>(item: T): T => ({ ...item, at: move(item.at) });
  const lists = outcome.lists.map(({ event, changes, ...list }) => ({
    ...move(list),
    event: event?.from ? { ...event, from: move({ path: event.from }).path } : event,
    changes: changes.map(moveAt),
    requirements: list.requirements.map(moveAt),
    evidence: list.evidence.map((each) => ({
      ...moveAt(each),
      files: each.files.map(({ path, ...file }) =>
        path ? move({ ...file, path }) : { ...file, path },
      ),
    })),
  }));
  return {
    ...outcome,
    lists,
    files: outcome.files.map(move),
    findings: outcome.findings.map(move),
    changes: outcome.changes.map(moveAt),
    suppressions: outcome.suppressions.map(moveAt),
  };
}

/** Joins the outcomes of two checks. */
export function merge(a: Outcome, b: Outcome): Outcome {
  return {
    ...a,
    conclusion: a.conclusion === 'failure' ? a.conclusion : b.conclusion,
    misconfigured: a.misconfigured || b.misconfigured,
    files: [...a.files, ...b.files],
    findings: [...a.findings, ...b.findings],
    notes: [...new Set([...a.notes, ...b.notes])],
  };
}
