import { join } from 'node:path';
import type { Options } from '../../engine/index.js';
import type { Location, Outcome } from '../../model/index.js';
import { findRepository, relativePath, resolveExisting, type CwdOptions } from '../paths.js';

/** Turns an outcome's paths from `cwd` into paths from the repository's root, as CI systems want. */
export function fromRepositoryRoot(outcome: Outcome, cwd: string): Outcome {
  const from = resolveExisting('.', cwd);
  const root = findRepository(from) ?? from;
  return relocate(outcome, (placed) => ({
    ...placed,
    path: relativePath(root, join(from, placed.path)),
  }));
}

type Move = <T extends Pick<Location, 'path'>>(placed: T) => T;

/** Turns paths within a root into paths from `cwd`. */
export function toCwd(root: string, { cwd, configFile }: Options & CwdOptions): Move {
  const from = resolveExisting('.', cwd);
  return (placed) =>
    from === root || placed.path === configFile?.path
      ? placed
      : { ...placed, path: relativePath(from, join(root, placed.path)) };
}

export function relocate(outcome: Outcome, move: Move): Outcome {
  return {
    ...outcome,
    files: outcome.files.map(move),
    findings: outcome.findings.map(move),
    changes: outcome.changes.map((change) => ({ ...change, at: move(change.at) })),
    suppressions: outcome.suppressions.map((each) => ({ ...each, at: move(each.at) })),
  };
}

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
