import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { check, FORMATS, listTasks, review } from '../../src/engine/index.js';
import { groupBy, nameOf } from '../../src/model/index.js';
import { applyEdits } from '../../src/text/edit.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

// Jest on Node 20 fails to link dynamic imports that overlap, so here they take turns.
let lastImport = Promise.resolve();
for (const { load } of FORMATS) {
  for (const [part, importPart] of Object.entries(load)) {
    load[part] = () => (lastImport = lastImport.then(importPart));
  }
}

/** A snapshot of `{ path: text or bytes }`. */
export function snapshotOf(files) {
  const bytes = (path) => Buffer.from(files[path]);
  const id = (path) => createHash('sha1').update(bytes(path)).digest('hex');
  return {
    list: async () => Object.keys(files).map((path) => ({ path, kind: 'file', id: id(path) })),
    read: async (paths) => new Map(paths.map((path) => [path, bytes(path)])),
  };
}

export const checkFiles = (files, options = {}) => check(snapshotOf(files), options);

/**
 * Besides the engine's options: `tip` (files), `description`, `authors` and `approvers` (logins), and
 * `others`, each `{ head, base, isStacked }`, which are named pull request #1, #2 and so on.
 */
export function reviewFiles(
  base,
  head,
  { tip, description, others, authors, approvers = [], ...options } = {},
) {
  const accounts = (names) => async () =>
    names.map((name) => ({ name, bot: name.endsWith('[bot]') }));
  const people = authors && { authors: accounts(authors), approvers: accounts(approvers) };
  const otherChange = (other, index) => ({
    name: `pull request #${index + 1}`,
    base: snapshotOf(other.base ?? base),
    head: snapshotOf(other.head),
    isStacked: other.isStacked ?? false,
  });
  return review(
    {
      base: snapshotOf(base),
      head: snapshotOf(head),
      tip: tip && snapshotOf(tip),
      people,
      description,
      others: others && (async () => ({ changes: others.map(otherChange), notes: [] })),
    },
    options,
  );
}

export async function tasksOf(files, options = {}) {
  const { tasks } = await listTasks(snapshotOf(files), options);
  return tasks.map(({ task }) => task);
}

/** `rule path:line:column` for each finding. */
export const marks = ({ findings }) =>
  findings.map(({ rule, path, line, column }) => `${rule} ${path}:${line}:${column}`);

/** `status SSH0001: Planned → Review` for each change. */
export const changesOf = ({ changes }) =>
  changes.map(({ kind, field, before, after, from, to }) => {
    const what = kind === 'detail' ? field : kind;
    return `${what} ${nameOf(after ?? before)}: ${from ?? 'none'} → ${to ?? 'none'}`;
  });

/** The files after one round of fixes. Text stays text, and bytes stay bytes. */
export async function fixFiles(files, options = {}) {
  return withFixes(files, (await checkFiles(files, options)).findings);
}

export function withFixes(files, findings) {
  const edits = groupBy(
    findings.flatMap(({ fix }) => fix ?? []),
    ({ at }) => at.path,
  );
  const fixed = { ...files };
  for (const [path, own] of edits) {
    const bytes = Buffer.from(applyEdits(Buffer.from(files[path]), own));
    fixed[path] = typeof files[path] === 'string' ? bytes.toString() : bytes;
  }
  return fixed;
}

/** Every file below a folder, as text where it is UTF-8. */
export function readFolder(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  const paths = entries.filter((entry) => entry.isFile()).map((e) => join(e.parentPath, e.name));
  return Object.fromEntries(
    paths.map((path) => {
      const bytes = readFileSync(path);
      const text = bytes.toString();
      const name = relative(folder, path).replaceAll('\\', '/');
      return [name, bytes.equals(Buffer.from(text)) ? text : bytes];
    }),
  );
}

export const fixture = (name) => readFolder(join(ROOT, 'fixtures', name));
