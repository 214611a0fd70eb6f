import type { WantedFiles } from '../../../engine/index.js';
import { unique, type Snapshot } from '../../../model/index.js';
import { bytesOfText, GRAPHQL_BYTES } from '../blobs.js';
import type { OtherPull } from './list.js';
import { queryBlobs, type Query } from './query.js';

// Anyone can open a pull request, so what they can make us fetch is bounded: one query finds the
// files, and at most two fetch their text.
const MOST_FILES = 250;
const TEXT_QUERIES = 2;
const BYTES_PER_QUERY = 4_000_000;

interface Blob {
  readonly oid: string;
  readonly byteSize: number;
}

/** A file in a pull request's base and head. A side that lacks the file has no blob. */
interface FileVersions {
  readonly path: string;
  readonly base?: Blob;
  readonly head?: Blob;
}

/** Each snapshot holds only the wanted files that the pull request changes. */
interface PullChange {
  readonly pull: OtherPull;
  readonly base: Snapshot;
  readonly head: Snapshot;
}

/** Fetches both versions of the wanted files. `skipped` are the pull requests not read in full. */
export async function readChangedFiles(
  query: Query,
  pulls: readonly OtherPull[],
  wanted: WantedFiles,
): Promise<{ changes: PullChange[]; skipped: OtherPull[] }> {
  const paths = new Map(pulls.map((pull) => [pull, wantedPaths(pull, wanted)]));
  const found = await findVersions(query, paths);
  const contents = await fetchContents(query, [...found.values()].flat().flatMap(blobsOf));

  const changes: PullChange[] = [];
  const skipped: OtherPull[] = [];
  for (const pull of pulls) {
    const files = found.get(pull);
    // With only one version of a file, all its tasks would look added or removed.
    const whole = (files ?? []).filter((file) =>
      blobsOf(file).every(({ oid }) => contents.has(oid)),
    );
    if (whole.length !== files?.length) skipped.push(pull);
    if (whole.length === 0) continue;
    const snapshot = (side: 'base' | 'head'): Snapshot => snapshotOf(whole, side, contents);
    changes.push({ pull, base: snapshot('base'), head: snapshot('head') });
  }
  return { changes, skipped };
}

/** Where GitHub has not listed every file, the files that the reviewed change edits are tried too. */
function wantedPaths(
  { paths, hasMorePaths, base, head }: OtherPull,
  wanted: WantedFiles,
): string[] {
  if (base === head) return [];
  return unique([...paths.filter(wanted.includes), ...(hasMorePaths ? wanted.changed : [])]);
}

/** Takes the smallest pull requests first, so that a huge one cannot crowd out the others. */
async function findVersions(
  query: Query,
  paths: ReadonlyMap<OtherPull, readonly string[]>,
): Promise<Map<OtherPull, FileVersions[]>> {
  let total = 0;
  const chosen = [...paths]
    .sort(([, a], [, b]) => a.length - b.length)
    .filter(([, own]) => (total += own.length) <= MOST_FILES);
  const expressions = chosen.flatMap(([{ base, head }, own]) =>
    own.flatMap((path) => [`${base}:${path}`, `${head}:${path}`]),
  );
  const lookUp = { name: 'OtherFiles', fields: 'byteSize' };
  const blobs = await queryBlobs<Blob>(query, lookUp, unique(expressions));
  return new Map(
    chosen.map(([pull, own]) => {
      const files = own.map((path) => ({
        path,
        base: blobs.get(`${pull.base}:${path}`),
        head: blobs.get(`${pull.head}:${path}`),
      }));
      return [pull, files.filter(({ base, head }) => base?.oid !== head?.oid)];
    }),
  );
}

function blobsOf({ base, head }: FileVersions): Blob[] {
  return [base, head].filter((blob) => blob !== undefined);
}

/** The bytes of as many blobs as fit the bounds, smallest first, by id. */
async function fetchContents(
  query: Query,
  blobs: readonly Blob[],
): Promise<Map<string, Uint8Array>> {
  const pending = [...new Map(blobs.map((blob) => [blob.oid, blob])).values()]
    .filter(({ byteSize }) => byteSize <= GRAPHQL_BYTES)
    .sort((a, b) => a.byteSize - b.byteSize);
  const batches = Array.from({ length: TEXT_QUERIES }, () => {
    let bytes = 0;
    const fitting = pending.filter(({ byteSize }) => (bytes += byteSize) <= BYTES_PER_QUERY);
    return pending.splice(0, Math.min(fitting.length, MOST_FILES)).map(({ oid }) => oid);
  });
  const lookUp = { name: 'OtherTexts', fields: 'text' };
  const answers = await Promise.all(
    batches.map((ids) => queryBlobs<{ oid: string; text: string | null }>(query, lookUp, ids)),
  );
  const contents = new Map<string, Uint8Array>();
  for (const [id, { text }] of answers.flatMap((answer) => [...answer])) {
    const bytes = text !== null && bytesOfText(text, id);
    if (bytes) contents.set(id, bytes);
  }
  return contents;
}

function snapshotOf(
  files: readonly FileVersions[],
  side: 'base' | 'head',
  contents: ReadonlyMap<string, Uint8Array>,
): Snapshot {
  const present = files.flatMap(({ path, [side]: blob }) => {
    const bytes = blob && contents.get(blob.oid);
    return bytes ? { path, id: blob.oid, bytes } : [];
  });
  return {
    list: () => Promise.resolve(present.map(({ path, id }) => ({ path, kind: 'file', id }))),
    read: () => Promise.resolve(new Map(present.map(({ path, bytes }) => [path, bytes]))),
  };
}
